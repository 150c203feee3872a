// `@rowbound/render-dom/grid`: the grid in plain DOM.

export { grids } from "./grid.ts";
