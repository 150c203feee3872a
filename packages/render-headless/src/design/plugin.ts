import type { DropSide, OutlineView, View } from "@rowbound/core/renderer";
import type { HeadlessPlugin, StepTools } from "../plugin.ts";
import { refusal } from "../screen.ts";
import type { Ui } from "../ui.ts";

/** What a person does in the outline of design mode. Where several items have a label, it names the first. */
export interface DesignSteps {
  /** Clicks an item, and then with Shift held the one at the other end of the selection. */
  selectItem(label: string, through?: string): Promise<void>;
  /** Drags an item, with whatever is selected together with it. A drop that is not allowed changes nothing. */
  dragItem(label: string, side: Exclude<DropSide, "end">, target: string): Promise<void>;
  /** A line for each item, two spaces in for each level, with `*` after the selected ones and hidden ones in brackets. */
  outline(): readonly string[];
}

/** A mounted form in which design mode can be used. */
export type DesignUi = Ui & DesignSteps;

const isOutline = (view: View): view is OutlineView => view.kind === "outline";

function linesOf(view: View): string[] {
  const items = isOutline(view) ? view.state.items : [];
  return items.map(
    ({ label, level, hidden, selected }) =>
      "  ".repeat(level - 1) + (hidden ? `(${label})` : label) + (selected ? "*" : ""),
  );
}

function steps({ form, focus, act }: StepTools): DesignSteps {
  const search = (view: View): OutlineView[] => (isOutline(view) ? [view] : view.state.children.flatMap(search));
  function outline(): OutlineView {
    const [view] = form.state.dialogs.slice(-1).flatMap(search);
    if (!view) throw refusal("design mode is not on show");
    return view;
  }
  function indexOf(label: string): number {
    const index = outline().state.items.findIndex((item) => item.label === label);
    if (index < 0) throw refusal(`the outline has no item "${label}"`);
    return index;
  }
  return {
    selectItem: (label, through) =>
      act(() => {
        focus(outline());
        outline().select(indexOf(label));
        if (through !== undefined) outline().select(indexOf(through), true);
      }),
    dragItem: (label, side, target) =>
      act(() => {
        const [view, index] = [outline(), indexOf(label)];
        focus(view);
        if (!view.state.items[index]?.selected) view.select(index);
        view.drop(indexOf(target), side);
      }),
    outline: () => linesOf(outline()),
  };
}

/** Adds the steps of design mode to `drive`. */
export const designer: HeadlessPlugin<DesignSteps> = {
  widgets: { outline: { print: (view) => linesOf(view).join("\n") } },
  steps,
};
