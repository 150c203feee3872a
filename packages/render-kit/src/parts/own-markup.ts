import { RowboundError } from "@rowbound/core";
import { type FieldView, type InputView, isView } from "@rowbound/core/renderer";
import { boundPart, checkedPart } from "../widgets/check.ts";
import { isEditable } from "../widgets/field.ts";
import { pickedPart } from "../widgets/file.ts";
import type { Part } from "./part.ts";
import { textPart } from "./text-binding.ts";

/** An element of the page's own that edits a field. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

type Follow = () => unknown;

/** For a control whose `value` is one of a few strings, or has a format of its own. */
function valuePart(follow: Follow, read: () => string, send: (value: string) => void): Part<Control> {
  const write = (control: Control) => {
    if (control.type === "radio") (control as HTMLInputElement).checked = control.value === read();
    else if (control.value !== read()) control.value = read();
  };
  return boundPart(follow, write, (control) => send(control.value));
}

/** `type="number"` and `type="range"` read and write `1.5` in every locale. */
function numberPart(view: InputView, follow: Follow): Part<HTMLInputElement> {
  const read = () => String(view.state.value ?? "");
  let sent: string | undefined;
  return {
    update() {
      follow();
      return (input) => {
        if (read() !== sent) input.value = read();
        sent = read();
      };
    },
    on: {
      input(_, { value, validity }) {
        // The browser keeps text that is no number to itself. Something must stand for it, to block the save.
        if (validity.badInput) view.input("?");
        else if (value === "") view.input("");
        else view.set(typeof view.state.value === "string" || String(Number(value)) !== value ? value : Number(value));
        sent = read();
      },
    },
  };
}

function bindingFor(view: FieldView, control: Control, follow: Follow): Part<never> {
  const { type } = control;
  const picks = type === "radio" || type === "select-one";
  if (isView(view, "check") && type === "checkbox") return checkedPart(view, follow);
  if (isView(view, "file") && type === "file") return pickedPart(view);
  if (isView(view, "choice") && picks) return valuePart(follow, () => view.state.selected ?? "", view.choose);
  if (picks) {
    const send = (value: string) => {
      const flag = isView(view, "check") && value !== "" ? value === "true" : undefined;
      const number = typeof view.state.value !== "string" && /^-?\d+$/.test(value) && !isText(view);
      view.set(flag ?? (value === "" ? null : number ? Number(value) : value));
    };
    return valuePart(follow, () => String(view.state.value ?? ""), send);
  }
  if (isView(view, "input") && /^(date|time|datetime-local)$/.test(type)) {
    const send = (value: string) => (view.state.picker ? view.pick(value) : view.input(value));
    return valuePart(follow, () => view.state.picker?.value ?? view.state.text, send);
  }
  if (isView(view, "input") && /^(number|range)$/.test(type) && !isText(view)) return numberPart(view, follow);
  if ((isView(view, "input") || isView(view, "combo")) && !/^(checkbox|file|select-multiple)$/.test(type))
    return textPart(view, follow);
  throw new RowboundError(
    "wrong-control",
    `A control of type "${type}" cannot edit \`${view.name}\`, whose widget is \`${view.widget}\`. Change the control, or give the field another widget.`,
  );
}

function isText(view: FieldView): boolean {
  return isView(view, "input") && view.widget !== "number" && view.widget !== "money";
}

/** Binds a control of the page's own to a field: its value, whether it can be edited, and whether it is valid. */
export function controlParts(view: FieldView, control: Control, follow: Follow): Part<Control>[] {
  const canBeReadOnly = !/^(checkbox|radio|file|range|color|select-.*)$/.test(control.type);
  const marks: Part<Control> = {
    update() {
      follow();
      return (element) => {
        const { state } = view;
        element.setCustomValidity(state.issues.find(({ severity }) => severity === "error")?.message ?? "");
        const flag = (name: string, on: boolean) =>
          on ? element.setAttribute(name, "true") : element.removeAttribute(name);
        flag("aria-invalid", state.invalid);
        flag("data-dirty", state.dirty);
        if (control.type !== "radio") flag("aria-required", state.required);
        // What the markup itself locks stays locked.
        element.toggleAttribute("disabled", disabled || (canBeReadOnly ? !state.enabled : !isEditable(state)));
        element.toggleAttribute("readonly", readOnly || (canBeReadOnly && state.readOnly));
      };
    },
  };
  const [disabled, readOnly] = [control.hasAttribute("disabled"), control.hasAttribute("readonly")];
  return [bindingFor(view, control, follow) as Part<Control>, marks];
}
