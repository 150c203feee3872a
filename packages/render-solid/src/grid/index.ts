// `@rowbound/render-solid/grid`: the grid as a Solid component.

export { grids } from "./grid.tsx";
