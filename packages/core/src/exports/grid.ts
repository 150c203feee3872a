export type {
  Arrangement,
  GridColumn,
  GridExtension,
  GridFilter,
  GridOptions,
  TotalKind,
} from "../grid/api/options.ts";
export type {
  CellAddress,
  GridCell,
  GridColumnState,
  GridLine,
  GridQuery,
  GridSelection,
  GridState,
  GridSurroundings,
  GridView,
  GridViewport,
} from "../grid/api/view.ts";
export { type GridForm, type OpenGridOptions, openGrid } from "../grid/open-grid.ts";
export { grid, gridOf, gridPlugin, gridProps, isGrid } from "../grid/plugin.ts";
