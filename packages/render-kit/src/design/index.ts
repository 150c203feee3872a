// `@rowbound/render-kit/internal/design`: what the browser renderers of design mode share.

export { codeParts } from "./code.ts";
export { outlineParts } from "./outline.ts";
export { designStyles } from "./styles.ts";
