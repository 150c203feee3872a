import { button } from "../../forms/actions/action.ts";
import type { Words } from "../../forms/api/definition.ts";
import type { Option } from "../../forms/api/field-views.ts";
import type { View } from "../../forms/api/view.ts";
import { looseInputView } from "../../forms/fields/loose.ts";
import { looseSelect } from "../../forms/fields/loose-choices.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { errorIssue } from "../../rules/issue.ts";
import { batch, derive, type Signal, signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import { accept } from "../../values/parsed.ts";
import type { Grid } from "../grid.ts";
import { type Panel, panel } from "../tools/panel.ts";
import { columnFilter, operatorsFor, readOperand } from "./operators.ts";

/** Until something on offer is chosen, it holds the first option. */
function select(context: Context, label: Words, options: () => readonly Option[], chosen: Signal<string>): View {
  const get = () => (options().find(({ key }) => key === chosen.value) ?? options()[0])?.key ?? "";
  return looseSelect(context, { label, options, get, set: (key) => (chosen.value = key) });
}

/** Builds one filter at a time from a column, a condition that suits its type, and values. `open` takes a column. */
export function filterPanel(grid: Grid, context: Context): Panel {
  const { columns, source, criteria } = grid;
  const { locale } = source.db;
  const [key, code, offer, first, second] = [signal(""), signal(""), signal(""), signal(""), signal("")];
  const tried = signal(false);
  const usable = () => columns.all.filter((column) => !column.secret && (column.def.queryable || grid.rows.small));
  const column = derive(() => usable().find((other) => other.key === key.value) ?? usable()[0]);
  const operators = derive(() => (column.value ? operatorsFor(source, column.value) : []));
  const operator = derive(() => operators.value.find(({ words }) => words.code === code.value) ?? operators.value[0]);
  const offers = derive(() => (column.value?.offers() ?? []).map((one) => ({ ...one, key: String(one.value) })));

  const operand = (text: Signal<string>) => {
    const chosen = offers.value.find((one) => one.key === offer.value) ?? offers.value[0];
    if (chosen) return accept({ value: chosen.value, text: chosen.label });
    return column.value && readOperand(column.value, text.value, locale);
  };
  const inputs = () => [first, second].slice(0, operator.value?.operands);

  function add(): void {
    const operands = inputs().flatMap((text) => {
      const read = operand(text);
      return read?.ok ? read.value : [];
    });
    tried.value = operands.length < inputs().length;
    if (tried.value || !column.value || !operator.value) return;
    const [a = { value: null, text: "" }, b = a] = operands;
    const filter = columnFilter(column.value, operator.value.filter(a, b), operator.value.words, operands, locale);
    batch(() => {
      criteria.add(filter);
      first.value = "";
      second.value = "";
    });
  }

  const shown = panel(grid, context, message("grid.filters", "Filters"), add, (place) => {
    const input = (label: Words, text: Signal<string>) =>
      looseInputView(place.within(undefined, { label }), text, () => {
        const read = tried.value ? operand(text) : undefined;
        return read?.ok === false ? errorIssue(read.problem, locale) : undefined;
      });
    const value = message("grid.value", "Value");
    const conditions = () => operators.value.map(({ words }) => ({ key: words.code, label: place.say(words) }));
    const fixed = [
      select(place, message("grid.column", "Column"), () => usable().map(({ key, label }) => ({ key, label })), key),
      select(place, message("grid.condition", "Condition"), conditions, code),
    ];
    const offered = select(place, value, () => offers.value.map(({ key, label }) => ({ key, label })), offer);
    const typed = [input(value, first), input(message("grid.and", "And"), second)];
    const apply = button(place, { label: message("grid.add-filter", "Add filter"), variant: "primary", run: add });
    return (): View[] => [...fixed, ...(offers.value.length > 0 ? [offered] : typed).slice(0, inputs().length), apply];
  });
  return {
    ...shown,
    open(at) {
      if (at !== undefined) key.value = at;
      shown.open(at === undefined ? undefined : "last");
    },
  };
}
