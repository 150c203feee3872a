// `@rowbound/render-headless/app`: drives an application in a test, and the scenarios that every renderer of one passes.

export { driveApp, type HeadlessAppUi } from "./drive-app.ts";
export { type MemoryHistory, memoryHistory } from "./history.ts";
export { appScenarios } from "./scenarios/index.ts";
export type { AppScenario, AppTabReading, AppUi, MountApp } from "./ui.ts";
