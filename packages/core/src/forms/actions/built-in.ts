import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { ActionName } from "../api/definition.ts";
import { showDifferences } from "../dialogs/differences.ts";
import type { Context } from "../runtime/context.ts";
import type { Command } from "./action.ts";
import { deleteRow } from "./delete.ts";
import { addEmptyRow, startEditing } from "./insert.ts";

/** A built-in action, on the datasource and the row of a place. */
export function commandFor(name: ActionName, context: Context): Command {
  const { source, form } = context;
  const canInsert = () => source.state.canInsert && !context.readOnly();
  const step = (label: Command["label"], to: "first" | "previous" | "next" | "last"): Command => ({
    label,
    iconOnly: true,
    enabled() {
      const { position, count, counting } = source.state;
      return to === "first" || to === "previous" ? position > 0 : counting || position < count - 1;
    },
    // Not awaited by the button, so that quick presses are not ignored.
    run: () => void context.track(() => source[to]()),
  });
  const commands: Record<ActionName, () => Command> = {
    first: () => step(message("form.first", "First"), "first"),
    previous: () => step(message("form.previous", "Previous"), "previous"),
    next: () => step(message("form.next", "Next"), "next"),
    last: () => step(message("form.last", "Last"), "last"),
    new: () => ({
      label: message("form.new", "New"),
      shortcut: "Alt+N",
      enabled: canInsert,
      run: () => startEditing(context, addEmptyRow(source)),
    }),
    duplicate: () => ({
      label: message("form.duplicate", "Duplicate"),
      enabled: () => canInsert() && context.row() !== undefined,
      async run() {
        const row = context.row();
        if (row) startEditing(context, await source.duplicate(row));
      },
    }),
    delete: () => ({
      label: message("form.delete", "Delete"),
      enabled() {
        const status = context.row()?.state.status;
        return (
          !context.readOnly() && (status === "new" || (!!status && status !== "deleted" && source.state.canDelete))
        );
      },
      run: () => deleteRow(context),
    }),
    undo: () => ({
      label: message("form.undo", "Undo"),
      shortcut: "Control+Z",
      iconOnly: true,
      enabled: () => source.state.canUndo,
      run: () => context.accept(source.undo()),
    }),
    redo: () => ({
      label: message("form.redo", "Redo"),
      shortcut: "Control+Y",
      iconOnly: true,
      enabled: () => source.state.canRedo,
      run: () => context.accept(source.redo()),
    }),
    reset: () => ({
      label: message("form.reset", "Reset"),
      enabled: () => source.state.dirty || context.session.attempted.value,
      run: () => form.reset(),
    }),
    refresh: () => ({ label: message("form.refresh", "Refresh"), run: () => source.refresh() }),
    differences: () => ({
      label: message("form.changes", "Changes"),
      enabled: () => source.state.dirty,
      run: () => showDifferences(context),
    }),
    save: () => ({
      label: message("form.save", "Save"),
      shortcut: "Control+S",
      variant: "primary",
      enabled: () => source.state.dirty || context.session.submission !== undefined,
      run: () => form.save(),
    }),
    close: () => ({ label: message("form.close", "Close"), run: () => form.requestClose() }),
  };
  if (Object.hasOwn(commands, name)) return { icon: name, ...commands[name]() };
  throw new RowboundError("unknown-action", `no action \`${name}\`${suggest(name, Object.keys(commands))}`);
}
