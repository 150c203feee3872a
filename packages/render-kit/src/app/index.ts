// `@rowbound/render-kit/internal/app`: the behaviour and styles of an application's menu, tabs and status line.

export { hashHistory } from "./history.ts";
export type { AppHost } from "./host.ts";
export { entryParts, menuParts } from "./menu.ts";
export { appParts } from "./shell.ts";
export { appStyles } from "./styles.ts";
export { screenParts, tabParts } from "./tabs.ts";
