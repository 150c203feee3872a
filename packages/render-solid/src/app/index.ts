// `@rowbound/render-solid/app`: an application as Solid components.

export { Application, type ApplicationProps } from "./application.tsx";
