import type { Row } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import { signal } from "../../rules/live.ts";
import { readIsoMoment, secondsOf, shiftMoment, writeOffset } from "../../values/iso-time.ts";
import { message } from "../../values/message.ts";
import { offsetAt } from "../../values/time-zone.ts";
import { button, type Command } from "../actions/action.ts";
import type { InputState, InputView, Picker } from "../api/field-views.ts";
import { pickInterval } from "../dialogs/interval.ts";
import type { FieldBinding } from "./binding.ts";
import { isNumeric } from "./widget.ts";

const PICKERS: Partial<Record<ColumnInfo["type"], Picker["type"]>> = {
  date: "date",
  time: "time",
  timetz: "time",
  datetime: "datetime-local",
  instant: "datetime-local",
};

export function inputView(binding: FieldBinding, widget: string): InputView {
  const { column, context, node } = binding;
  const numeric = isNumeric(column);
  const pickerType = PICKERS[column.type];
  const { timeZone } = context.form.locale;
  const revealed = signal<Row | undefined>(undefined);
  const isRevealed = () => revealed.value !== undefined && revealed.value === context.row();
  const reveal = (): Command => ({
    get label() {
      const params = { field: binding.label };
      return isRevealed() ? message("form.hide", "Hide {field}", params) : message("form.show", "Show {field}", params);
    },
    get icon() {
      return isRevealed() ? "hide" : "show";
    },
    run: () => (revealed.value = isRevealed() ? undefined : context.row()),
  });
  const command = widget === "password" ? reveal() : column.type === "interval" ? intervalPicker(binding) : undefined;
  const actions = command && !context.compact ? [button(context, Object.assign(command, { iconOnly: true }))] : [];
  const inputMode: InputState["inputMode"] =
    widget === "email" || widget === "url"
      ? widget
      : !numeric
        ? "text"
        : column.type === "integer"
          ? "numeric"
          : "decimal";
  const input = (text: string) => binding.edit((field) => field.input(text));

  return context.view<InputView>({
    kind: "input",
    widget,
    state(common) {
      const state = binding.state(common);
      const text = binding.focused.value && !state.readOnly ? (binding.field?.state.editText ?? "") : state.text;
      const picker = pickerType && {
        type: pickerType,
        value: state.invalid ? "" : pickerValue(column, state.value, timeZone),
        label: context.say(message("form.pick", "Pick {field}", { field: state.label })),
      };
      return {
        ...state,
        text,
        // A control of one line would drop the line breaks of a stored text as soon as it is edited.
        multiline: widget === "longText" || widget === "json" || (widget !== "password" && /[\r\n]/.test(text)),
        secret: widget === "password" && !isRevealed(),
        align: numeric ? "end" : "start",
        inputMode,
        autocomplete: node.autocomplete,
        picker: state.readOnly ? undefined : picker,
        actions,
        children: actions,
      };
    },
    methods: {
      set: binding.set,
      input,
      pick(value) {
        const { value: before } = binding.field?.state ?? {};
        // As typed text, so that a time which the clocks skip or repeat gets its issue.
        input(value && column.type === "timetz" ? value + offsetFor(before, timeZone) : value);
        binding.field?.finish();
      },
    },
    react: binding.react,
  });
}

function intervalPicker(binding: FieldBinding): Command {
  return {
    get label() {
      return message("form.pick", "Pick {field}", { field: binding.label });
    },
    icon: "time",
    visible: () => !binding.readOnly,
    async run() {
      const { field } = binding;
      const picked = await pickInterval(binding.context, binding.label, field?.state.value);
      if (picked !== undefined) binding.edit((target) => target.set(picked), field);
    },
  };
}

/** Pickers know nothing finer than seconds, and no zones. */
function pickerValue({ type }: ColumnInfo, value: unknown, timeZone: string): string {
  if (typeof value !== "string") return "";
  if (type === "time" || type === "timetz") return /^\d\d:\d\d:\d\d/.exec(value)?.[0].replace(/:00$/, "") ?? "";
  const read = readIsoMoment(value);
  if (!read?.ok) return "";
  const local = type === "instant" ? shiftMoment(read.value, offsetAt(secondsOf(read.value), timeZone)) : read.value;
  if (!local) return "";
  return type === "date" ? local.date : `${local.date}T${local.time.slice(0, 8).replace(/:00$/, "")}`;
}

/** A picked time keeps the offset that the field had, and else takes the user's own. */
function offsetFor(before: unknown, timeZone: string): string {
  const kept = typeof before === "string" ? /[+-][\d:]+$/.exec(before)?.[0] : undefined;
  return kept ?? writeOffset(offsetAt(Math.floor(Date.now() / 1000), timeZone));
}
