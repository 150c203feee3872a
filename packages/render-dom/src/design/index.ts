// `@rowbound/render-dom/design`: design mode in plain DOM.

export { designer } from "./designer.ts";
