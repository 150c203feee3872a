import { button } from "../../forms/actions/action.ts";
import type { Words } from "../../forms/api/definition.ts";
import type { ToolbarView } from "../../forms/api/layout-views.ts";
import type { View } from "../../forms/api/view.ts";
import { looseInputView } from "../../forms/fields/loose.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { matches } from "../../forms/runtime/gestures.ts";
import { isField } from "../../forms/runtime/tree.ts";
import { signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";

export interface Panel {
  readonly view: View;
  open(at?: string): void;
  toggle(): void;
}

/** A strip of controls above the cells. Enter in a field submits it, and Escape closes it. */
export function panel(
  grid: Grid,
  context: Context,
  label: Words,
  submit: (backwards: boolean) => unknown,
  build: (place: Context) => () => readonly View[],
): Panel {
  const place = context.within(undefined, { label });
  const isOpen = signal(false);
  const close = () => {
    isOpen.value = false;
    grid.focus();
  };
  const content = build(place);
  const closer = button(place, { label: message("form.close", "Close"), icon: "remove", iconOnly: true, run: close });
  const view = place.view<ToolbarView>({
    kind: "toolbar",
    widget: "grid-panel",
    state: () => ({ visible: isOpen.value, children: isOpen.value ? [...content(), closer] : [] }),
    methods: {},
    react(gesture, target) {
      if (gesture.type !== "key") return undefined;
      if (matches("Escape", gesture)) close();
      else if (gesture.key === "Enter" && target.kind === "input") submit(Boolean(gesture.shift));
      else return undefined;
      return true;
    },
  });
  const open = (at?: string) => {
    isOpen.value = true;
    context.form.focus(
      content()
        .filter(isField)
        .at(at === "last" ? -1 : 0) ?? view,
    );
  };
  return { view, open, toggle: () => (isOpen.value ? close() : open()) };
}

/** Find next and previous. */
export function findPanel(grid: Grid, context: Context): Panel & { step(backwards: boolean): void } {
  const text = signal("");
  const label = message("grid.find", "Find");
  const find = (backwards: boolean) => grid.view.find(text.value, { backwards });
  const shown = panel(grid, context, label, find, (place) => {
    const step = (words: Words, icon: string) =>
      button(place, {
        label: words,
        icon,
        iconOnly: true,
        enabled: () => text.value !== "",
        run: () => find(icon === "asc"),
      });
    const views = [
      looseInputView(place.within({ compact: true }, { label }), text),
      step(message("grid.find-previous", "Find previous"), "asc"),
      step(message("grid.find-next", "Find next"), "desc"),
    ];
    return () => views;
  });
  return { ...shown, step: (backwards) => void (text.value === "" ? shown.open() : find(backwards)) };
}
