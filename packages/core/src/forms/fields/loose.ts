import type { Issue } from "../../rules/issue.ts";
import type { Signal } from "../../rules/live.ts";
import type { InputView } from "../api/field-views.ts";
import type { Context } from "../runtime/context.ts";
import { matches } from "../runtime/gestures.ts";
import { blankState, showing } from "./binding.ts";

/** A text box that belongs to no row, as in a prompt or a search. */
export function looseInputView(context: Context, text: Signal<string>, check?: () => Issue | undefined): InputView {
  const input = (typed: unknown) => {
    text.value = String(typed ?? "");
  };
  return context.view<InputView>({
    kind: "input",
    widget: "text",
    state: (common) => ({
      ...blankState(context, common),
      ...showing([check?.() ?? []].flat()),
      placeholder: context.compact ? common.label : "",
      value: text.value,
      text: text.value,
      multiline: false,
      secret: false,
      align: "start",
      inputMode: "text",
      autocomplete: "off",
      picker: undefined,
    }),
    methods: { set: input, input, pick: input },
    // Its typing is not in the form's history, so the keys that undo are left to the control.
    react: (gesture) =>
      gesture.type === "key" && ["Control+Z", "Control+Shift+Z", "Control+Y"].some((keys) => matches(keys, gesture))
        ? false
        : undefined,
  });
}
