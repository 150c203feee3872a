// `@rowbound/render-headless/grid`: a grid with no browser.

export { grids, type HeadlessGrid } from "./plugin.ts";
export type { CellReading, GridReading, GridScope } from "./ui.ts";
