import type { LiveRow } from "../../data/rows/row.ts";
import { generateLayout } from "../../forms/definition/generate.ts";
import { registeredForm } from "../../forms/definition/registry.ts";
import { openDialog } from "../../forms/dialogs/dialog.ts";
import { rowName } from "../../forms/fields/naming.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { message } from "../../values/message.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";

/** Shows a row in its table's form. What is changed there is pending in the grid's own unit of work. */
export async function openRow(grid: Grid, row: LiveRow): Promise<unknown> {
  const { options, source, context } = grid;
  if (options.onOpen) return options.onOpen(row);
  // The form's details follow the cursor.
  if (!(await source.moveTo(row))) return undefined;
  const { db, table } = source;
  const isTable = table.source === table.tableName;
  const registered = isTable ? registeredForm(db, table, options.form) : undefined;
  const children = registered?.layout ?? generateLayout(db, table);
  const binding = { source, fields: registered?.fields ?? context.fields, readOnly: () => grid.locked };
  const body = (dialog: Context) => [dialog.within(binding).show({ type: "group", children })];
  return openDialog(
    { title: rowName(row), size: "large", body, buttons: [], dismiss: message("form.close", "Close") },
    context,
  );
}

/** Does what the Open button of the column's lookup does. */
export async function openRelated({ context }: Grid, row: LiveRow, { node }: Column): Promise<void> {
  const place = context.within({ row: () => row });
  const [open] = place.field({ ...node, widget: "lookup", buttons: ["open"] }).state.actions;
  await open?.run().finally(() => place.close());
}
