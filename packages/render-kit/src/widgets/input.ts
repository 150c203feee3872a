import type { InputView } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { textPart } from "../parts/text-binding.ts";
import { isEditable, textAttributes } from "./field.ts";

const PROSE = ["text", "longText"];
/** These read from left to right in any language. */
const CODE = ["email", "url", "json"];

/** An `<input>` or a `<textarea>`, and for dates and times the button that opens the platform's picker. */
export function inputParts(host: Host, view: InputView) {
  const state = host.follow(view);
  // A `<textarea>` stays while it has the focus, though its last line break is deleted.
  const [held, setHeld] = host.signal(false);
  const isMultiline = () => state().multiline || held();
  let native: HTMLInputElement | undefined;
  const showPicker = () => Boolean(view.state.picker) && isEditable(view.state) && native?.showPicker?.();

  const control: Part = {
    attributes() {
      const { secret, inputMode, autocomplete, align, compact } = state();
      const multiline = isMultiline();
      return {
        ...textAttributes(host, view, state()),
        // Never `number` or `email`: those hide or change text that they cannot read.
        type: multiline ? undefined : secret ? "password" : "text",
        rows: multiline ? (compact ? 1 : 3) : undefined,
        name: view.name,
        inputmode: inputMode === "text" ? undefined : inputMode,
        autocomplete: autocomplete ?? "off",
        spellcheck: PROSE.includes(view.widget) ? undefined : "false",
        autocapitalize: PROSE.includes(view.widget) ? undefined : "off",
        dir: CODE.includes(view.widget) ? "ltr" : undefined,
        "data-align": align,
      };
    },
    on: {
      keydown: onKeys({ "Alt+ArrowDown": showPicker }),
      focus: () => setHeld(view.state.multiline),
      blur: () => setHeld(false),
    },
  };
  const pickerButton: Part = {
    // The text takes any date, and Alt+Down opens the picker, so the button need not slow Tab down.
    attributes: () => ({
      type: "button",
      class: "rb-button",
      tabindex: -1,
      title: state().picker?.label,
      "aria-label": state().picker?.label,
      "data-icon-only": true,
    }),
    on: { click: showPicker },
  };
  const picker: Part<HTMLInputElement> = {
    attributes: () => ({ class: "rb-picker", type: state().picker?.type, tabindex: -1, "aria-hidden": true }),
    update() {
      const value = state().picker?.value ?? "";
      return (element) => {
        native = element;
        if (element.value !== value) element.value = value;
      };
    },
    on: { change: (_, element) => view.pick(element.value) },
  };
  return {
    isMultiline,
    pickerIcon: () => (isEditable(state()) ? state().picker?.type : undefined),
    control: [control, textPart(view, state)],
    pickerButton,
    picker,
  };
}
