// `@rowbound/render-kit/internal/grid`: a grid's behaviour in a browser.

export { gridParts } from "./parts.ts";
export { gridStyles } from "./styles.ts";
