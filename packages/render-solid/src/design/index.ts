// `@rowbound/render-solid/design`: design mode in Solid.

export { designer } from "./designer.tsx";
