export type { AddressHistory, App, AppMenu, AppSettings, AppState, AppTab, MenuEntry } from "../app/api/app.ts";
export type { AppDefinition, AppPlugin, MenuItem, Screen, ScreenContext } from "../app/api/definition.ts";
export { generateMenu } from "../app/definition/generate.ts";
export { appAction, defineApp, formScreen, gridScreen, screen, submenu, tableScreen } from "../app/definition/items.ts";
export { openApp, prepareApp } from "../app/open-app.ts";
export type { AppOptions } from "../app/runtime/app.ts";
export { settingsScreen } from "../app/settings/screen.ts";
