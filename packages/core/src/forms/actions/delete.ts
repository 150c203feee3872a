import type { DeleteEffect } from "../../data/api/row.ts";
import { tryDeleteHook } from "../../data/editing/deletion.ts";
import { sourceOf } from "../../data/source/source.ts";
import { type Message, message } from "../../values/message.ts";
import type { Context } from "../runtime/context.ts";

/** Marks the row for deletion. That can be undone, so the person is asked only when other rows are affected. */
export async function deleteRow(context: Context): Promise<void> {
  const row = context.row();
  if (!row) return;
  const effects = row.isNew ? [] : (await row.deleteEffects()).filter(({ count }) => count > 0);
  // There is no point in asking about a deletion that a hook forbids.
  if (effects.length > 0 && !(await tryDeleteHook(sourceOf(context.source).own(row))).ok) return;
  const blocking = effects.filter(({ effect }) => effect === "block");
  const lines = (list: readonly DeleteEffect[]) => list.map((effect) => context.say(describe(effect))).join("\n");
  const name = row.state.label;
  if (blocking.length > 0) {
    const title = message("form.cannot-delete", "{name} cannot be deleted", { name });
    return context.form.dialogs.message(lines(blocking), { title });
  }
  const title = message("form.delete-question", "Delete {name}?", { name });
  const options = { title, ok: message("form.delete", "Delete"), danger: true };
  if (effects.length === 0 || (await context.form.dialogs.confirm(lines(effects), options))) {
    context.accept(row.delete());
  }
}

function describe({ table, count, effect }: DeleteEffect): Message {
  const params = { table: table.label, count };
  if (effect === "delete") return message("form.effect-delete", "Rows of {table} that go with it: {count}", params);
  if (effect === "unlink")
    return message("form.effect-unlink", "Rows of {table} that lose their link: {count}", params);
  return message("form.effect-block", "Rows of {table} that still refer to it: {count}", params);
}
