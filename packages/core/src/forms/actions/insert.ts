import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { sourceOf } from "../../data/source/source.ts";
import { batch } from "../../rules/live.ts";
import type { Context } from "../runtime/context.ts";
import { firstField } from "../runtime/places.ts";

/** Adds a row for a person to fill in. Gives nothing if that is refused, which the form hears of as an event. */
export function addEmptyRow(datasource: Datasource): LiveRow | undefined {
  const source = sourceOf(datasource);
  const insert = () => {
    const row = source.own(source.insert());
    // A check box that needs a value starts unchecked, since that is what a person sees in it.
    for (const { name, type } of row.table.columns) {
      const state = type === "boolean" ? row.field(name).state : undefined;
      if (state?.required && !state.readOnly && state.value === undefined) row.set(name, false);
    }
    return row;
  };
  return batch(() => {
    // Inside the datasource's batch, an insert would not heed the policy for leaving a changed row.
    const row = (source.options.onLeave ?? "keep") === "keep" ? source.batch(insert) : insert();
    // Nobody has had a chance to satisfy the validators yet.
    row.checks.disarm();
    return row.present ? row : undefined;
  });
}

/** Puts the focus into the first field of a new row that the database does not fill itself. */
export function startEditing(context: Context, row: Row | undefined): void {
  const view = row && firstField(context.outermost, (place) => place.row() === row && place.column !== undefined);
  if (view) context.form.focus(view);
}
