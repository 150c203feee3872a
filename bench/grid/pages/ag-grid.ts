import { ClientSideRowModelModule, createGrid, ModuleRegistry, TextEditorModule } from "ag-grid-community";
import { COLUMNS } from "../../harness/rows.ts";
import { enter } from "./page.ts";

ModuleRegistry.registerModules([ClientSideRowModelModule, TextEditorModule]);

enter({
  scroller: ".ag-grid-viewport, .ag-body-viewport",
  show: (rowData, element) =>
    createGrid(element, {
      rowData,
      columnDefs: ["id", ...COLUMNS].map((field) => ({ field, width: 120, editable: true, cellDataType: false })),
      rowHeight: 32,
      animateRows: false,
    }),
});
