// `@rowbound/io/grid`: import and export in a grid's menu. The code that reads and writes files loads on first use.

export { type GridExportOptions, gridExport } from "./export-menu.ts";
export { gridImport } from "./import-item.ts";
