import type { Conflict, ConflictSide } from "../../data/api/saving.ts";
import { textOf } from "../../data/shape/column-values.ts";
import { watch } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { Command } from "../actions/action.ts";
import { fieldName, rowName, sideText } from "../fields/naming.ts";
import { textView } from "../layout/text.ts";
import type { Context } from "../runtime/context.ts";
import { openDialog } from "./dialog.ts";
import { type Line, sheetView } from "./sheet.ts";

/** Shows mine and theirs side by side, and says whether every conflict was settled. */
export async function settleConflicts(owner: Context): Promise<boolean> {
  const { source } = owner;
  if (source.state.conflicts.length === 0) return false;
  const all = (keep: ConflictSide) => () => {
    source.batch(() => {
      for (const conflict of source.state.conflicts) conflict.resolve(keep);
    });
    return true;
  };
  const title = message("form.conflicts", "Conflicts");
  const explanation = message(
    "form.conflicts-text",
    "Someone else changed these while you were editing. Choose what to keep.",
  );
  const headings = [
    message("form.row", "Row"),
    message("form.field", "Field"),
    message("form.before", "Before"),
    message("form.mine", "Mine"),
    message("form.theirs", "Theirs"),
  ];
  const body = (context: Context, finish: (settled: boolean) => void) => {
    const left = () => source.state.conflicts.length;
    context.onClose(watch(left, (count) => count === 0 && finish(true)));
    const lines = () => source.state.conflicts.flatMap((conflict) => linesOf(context, conflict));
    return [textView(context.within(), () => explanation), sheetView(context.within(), title, headings, lines)];
  };
  const buttons = [
    { label: message("form.keep-all-mine", "Keep all mine"), answer: all("mine") },
    { label: message("form.take-all-theirs", "Take all theirs"), answer: all("theirs") },
  ];
  return (await openDialog({ title, size: "large", body, buttons }, owner)) ?? false;
}

function linesOf(context: Context, { row, kind, fields }: Conflict): Line[] {
  const commands = (column?: string): Command[] => {
    const resolve = (keep: ConflictSide) => () =>
      context.source.state.conflicts.find((conflict) => conflict.row === row)?.resolve(keep, column);
    return [
      { label: message("form.keep-mine", "Keep mine"), run: resolve("mine") },
      { label: message("form.take-theirs", "Take theirs"), run: resolve("theirs") },
    ];
  };
  const deleted = context.say(message("form.status-deleted", "Deleted"));
  const changed = context.say(message("form.changed", "Changed"));
  const mineIsDeleted = row.state.status === "deleted";
  if (fields.length === 0) {
    const sides = [mineIsDeleted ? deleted : changed, kind === "gone" ? deleted : changed];
    return [{ key: row.id, texts: [rowName(row), "", "", ...sides], commands: commands() }];
  }
  return fields.map(({ column, base, mine, theirs }) => {
    const info = row.table.column(column);
    const text = (value: unknown) => sideText(context, row, column, value, textOf(info, value, context.form.locale));
    return {
      key: `${row.id} ${column}`,
      texts: [
        rowName(row),
        fieldName(context, row, column),
        text(base),
        mineIsDeleted ? deleted : text(mine),
        text(theirs),
      ],
      commands: commands(mineIsDeleted ? undefined : column),
    };
  });
}
