import { type ColumnInfo, RowboundError } from "@rowbound/core";
import { type FieldView, type Form, type InputView, isView } from "@rowbound/core/renderer";
import { boundPart } from "../parts/bound.ts";
import type { Part } from "../parts/part.ts";
import { textPart } from "../parts/text-binding.ts";
import { checkedPart } from "./check.ts";
import { isEditable } from "./field.ts";
import { pickedPart } from "./file.ts";

/** An element of the page's own that edits a field. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

type Item = Pick<ColumnInfo, "type" | "choices">;

type Follow = () => unknown;

/** For a control whose `value` is one of a few strings, or has a format of its own. */
function valuePart(follow: Follow, read: () => string, send: (value: string) => void): Part<Control> {
  const write = (control: Control) => {
    if (control.type === "radio") (control as HTMLInputElement).checked = control.value === read();
    else if (control.value !== read()) control.value = read();
  };
  return boundPart(follow, write, (control) => send(control.value));
}

/** The value that a control's `value` attribute stands for. One that does not fit is left to become an issue. */
function valueFor({ type, choices }: Item, text: string): unknown {
  if (text === "") return null;
  if (choices) return choices.find((choice) => String(choice) === text) ?? text;
  if (type === "boolean") return text === "true" ? true : text === "false" ? false : text;
  if (type === "integer" && /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text))) return BigInt(text);
  return (type === "integer" || type === "float") && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** `type="number"` and `type="range"` read and write `1.5` in every locale. */
function numberPart(view: InputView, column: ColumnInfo, follow: Follow): Part<HTMLInputElement> {
  const read = () => String(view.state.value ?? "");
  let shown: string | undefined;
  let sending = false;
  return {
    update() {
      follow();
      return (input) => {
        // What a person types reads back in another form: `2.0` as `2.00`.
        if (!sending && read() !== shown) input.value = read();
        shown = read();
      };
    },
    on: {
      input(_, { value, validity }) {
        sending = true;
        // The browser keeps text that is no number to itself. Something must stand for it, to block the save.
        if (validity.badInput) view.input("?");
        else view.set(valueFor(column, value));
        sending = false;
        shown = read();
      },
    },
  };
}

/** `<select multiple>`. Items that it has no option for are kept, and so is the order of those that stay. */
function listPart(view: FieldView, element: Item, follow: Follow): Part<HTMLSelectElement> {
  const items = (): readonly unknown[] => (Array.isArray(view.state.value) ? view.state.value : []);
  const write = (select: HTMLSelectElement) => {
    const held = items().map(String);
    for (const option of select.options) option.selected = held.includes(option.value);
  };
  return boundPart(follow, write, (select) => {
    const options = [...select.options];
    const kept = items().filter((item) => options.find(({ value }) => value === String(item))?.selected !== false);
    const added = options.filter(({ selected, value }) => selected && !kept.map(String).includes(value));
    view.set([...kept, ...added.map(({ value }) => valueFor(element, value))]);
  });
}

function bindingFor(view: FieldView, column: ColumnInfo, { type }: Control, follow: Follow): Part<never> {
  if (isView(view, "check") && type === "checkbox") return checkedPart(view, follow);
  if (isView(view, "file") && type === "file") return pickedPart(view);
  if (type === "select-multiple" && column.type === "array") {
    return listPart(view, column.element ?? { type: "text" }, follow);
  }
  if (type === "radio" || type === "select-one") {
    const read = () => String((view.state.value === undefined ? column.defaultValue : view.state.value) ?? "");
    return valuePart(follow, read, (value) => view.set(valueFor(column, value)));
  }
  if (isView(view, "input") && /^(date|time|datetime-local)$/.test(type)) {
    const send = (value: string) => (view.state.picker ? view.pick(value) : view.input(value));
    const read = () => view.state.picker?.value ?? String(view.state.value ?? "");
    return valuePart(follow, read, send);
  }
  if (isView(view, "input") && /^(number|range)$/.test(type)) return numberPart(view, column, follow);
  if ((isView(view, "input") || isView(view, "combo")) && !/^(checkbox|file|select-multiple)$/.test(type))
    return textPart(view, follow);
  throw new RowboundError(
    "wrong-control",
    `A control of type "${type}" cannot edit \`${view.name}\`, whose widget is \`${view.widget}\`. Change the control, or give the field another widget.`,
  );
}

/** Binds a control of the page's own to a field: its value, whether it can be edited, and whether it is valid. */
export function controlParts(form: Form, view: FieldView, control: Control, follow: Follow): Part<Control>[] {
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
  return [bindingFor(view, form.source.table.column(view.name ?? ""), control, follow) as Part<Control>, marks];
}
