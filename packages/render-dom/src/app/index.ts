// `@rowbound/render-dom/app`: an application in plain DOM.

export { type MountAppOptions, mountApp } from "./mount-app.ts";
