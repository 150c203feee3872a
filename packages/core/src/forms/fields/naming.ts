/** How rows, fields and values read away from their controls, as in a dialog or the status line. */
import type { Row } from "../../data/api/row.ts";
import { labelOfValue } from "../../data/rows/label.ts";
import { LiveRow } from "../../data/rows/row.ts";
import type { Context } from "../runtime/context.ts";
import { optionsFor, valueText } from "./display.ts";

export function rowName(row: Row): string {
  const { label } = row.state;
  if (label.startsWith(row.table.label)) return label;
  // A key reads on from its table's name, as in "Invoice 7". A name does not.
  return `${row.table.label}${/^\d*$/.test(label) ? "" : ":"} ${label}`.trim();
}

export function fieldName(context: Context, row: Row, column: string): string {
  const info = row.table.column(column);
  const { label } = optionsFor(context, info);
  return (typeof label !== "function" && context.say(label)) || info.label;
}

/** How one side of a difference or a conflict reads. A foreign key reads as the row that it refers to. */
export function sideText(context: Context, row: Row, column: string, value: unknown, plain: string): string {
  const label = row instanceof LiveRow ? labelOfValue(row, row.table.column(column), value) : undefined;
  return valueText(context, row.table.column(column), value, label ?? plain);
}
