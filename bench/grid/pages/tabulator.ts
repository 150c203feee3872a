import "tabulator-tables/dist/css/tabulator.min.css";
import { EditModule, Tabulator } from "tabulator-tables";
import { COLUMNS } from "../../harness/rows.ts";
import { enter } from "./page.ts";

Tabulator.registerModule([EditModule]);

enter({
  scroller: ".tabulator-tableholder",
  show: (data, element) =>
    new Tabulator(element, {
      data,
      columns: ["id", ...COLUMNS].map((field) => ({ field, title: field, width: 120, editor: "input" })),
      height: 720,
      rowHeight: 32,
    }),
});
