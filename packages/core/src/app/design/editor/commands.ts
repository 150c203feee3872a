import type { Command } from "../../../forms/actions/action.ts";
import { message } from "../../../values/message.ts";
import type { LaidOutForm } from "../../api/definition.ts";
import {
  canPutInTab,
  nextSlot,
  putInGroup,
  putInTab,
  selectedHolder,
  setOptions,
  ungroup,
} from "../definition/edits.ts";
import { rangeOf } from "../definition/tree.ts";
import { ICONS } from "./icons.ts";
import type { Workbench } from "./workbench.ts";

export function setHidden(bench: Workbench, hidden: boolean): void {
  const item = bench.subject;
  bench.apply(setOptions(bench.selection, { visible: hidden ? false : undefined }), () =>
    hidden
      ? message("design.hid", "Hid {item}.", { item })
      : message("design.showed", "No longer hiding {item}.", { item }),
  );
}

export function dissolve(bench: Workbench): void {
  const item = bench.subject;
  bench.apply(ungroup(bench.selection), () => message("design.ungrouped", "Ungrouped {item}.", { item }));
}

/** The designer's toolbar. `rename` puts the focus where a new group or tab is named. */
export function commandsFor(bench: Workbench, original: LaidOutForm, rename: () => void): Command[] {
  const { say } = bench.setup;
  const step = (by: -1 | 1) => ({
    iconOnly: true,
    enabled: () => nextSlot(bench.selection, by) !== undefined,
    run: () => bench.step(by),
  });
  return [
    { label: message("design.up", "Move up"), icon: "asc", shortcut: "Alt+ArrowUp", ...step(-1) },
    { label: message("design.down", "Move down"), icon: "desc", shortcut: "Alt+ArrowDown", ...step(1) },
    {
      label: message("design.put-in-group", "Put in group"),
      icon: ICONS.group,
      run() {
        const item = bench.subject;
        const next = putInGroup(bench.selection, say(message("design.new-group", "New group")));
        bench.apply(next, () => message("design.grouped", "Put {item} in a new group.", { item }));
        rename();
      },
    },
    {
      label: message("design.put-in-tab", "Put in tab"),
      icon: ICONS.tab,
      enabled: () => canPutInTab(bench.selection),
      run() {
        const item = bench.subject;
        const next = putInTab(bench.selection, say(message("design.new-tab", "New tab")));
        bench.apply(next, () => message("design.tabbed", "Put {item} in a new tab.", { item }));
        rename();
      },
    },
    {
      label: message("design.ungroup", "Ungroup"),
      icon: ICONS.ungroup,
      enabled: () => selectedHolder(bench.selection) !== undefined,
      run: () => dissolve(bench),
    },
    {
      label: message("form.undo", "Undo"),
      icon: "undo",
      iconOnly: true,
      shortcut: "Control+Z",
      enabled: () => bench.canUndo,
      run: () => bench.undo(),
    },
    {
      label: message("form.redo", "Redo"),
      icon: "redo",
      iconOnly: true,
      shortcut: "Control+Y",
      enabled: () => bench.canRedo,
      run: () => bench.redo(),
    },
    {
      label: message("design.start-over", "Start over"),
      icon: "reset",
      enabled: () => bench.differsFrom(original),
      run: () =>
        bench.apply({ form: original, range: rangeOf([0]) }, () =>
          message("design.started-over", "The form is as it was generated."),
        ),
    },
  ];
}
