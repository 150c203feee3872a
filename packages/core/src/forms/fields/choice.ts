import { isPlain } from "../../changes/same.ts";
import type { Choice, Field } from "../../data/api/row.ts";
import { LiveRow } from "../../data/rows/row.ts";
import { isEmpty, matchKey, sameValue, textOf } from "../../data/shape/column-values.ts";
import type { Outcome } from "../../rules/issue.ts";
import { derive, signal, watch } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { CheckView, ChoiceView, Option } from "../api/field-views.ts";
import type { FieldBinding } from "./binding.ts";

export function checkView(binding: FieldBinding, widget: string): CheckView {
  const { context, column, node } = binding;
  const threeState = node.threeState ?? column.nullable;
  const view: CheckView = context.view<CheckView>({
    kind: "check",
    widget,
    state(common) {
      const value = binding.effective;
      const unset = isEmpty(value) && !threeState;
      return { ...binding.state(common), checked: typeof value === "boolean" ? value : unset ? false : null };
    },
    methods: {
      set: binding.set,
      toggle() {
        const { checked, required } = view.state;
        binding.set(checked === false && threeState && !required ? null : !checked);
      },
    },
    react: binding.react,
  });
  return view;
}

interface Offer extends Option {
  readonly value: unknown;
  take(field: Field): Outcome | undefined;
}

/** A select lists this many rows at a time. Its last option lists the next. */
const PAGE = 500;

export function choiceView(binding: FieldBinding, widget: string): ChoiceView {
  const { context, column, node } = binding;
  const given = column.foreignKey && !node.options ? rowOffers(binding) : () => valueOffers(binding);
  const offered = derive(given);
  const listed = derive((): { offers: readonly Offer[]; selected: Offer | undefined } => {
    const state = binding.field?.state;
    const value = binding.effective;
    const text = state?.label ?? state?.text ?? "";
    const isBlank = (isEmpty(value) || value === "") && text === "";
    const match = offered.value.find((offer) =>
      isEmpty(value) && !isBlank
        ? offer.label === text
        : offer.value !== undefined && sameValue(column, offer.value, value ?? null),
    );
    // A stored value that is not on offer is shown as it is, and kept.
    const stray =
      match || isBlank
        ? undefined
        : { key: optionKey(value ?? text), label: text || optionKey(value), value, take: () => undefined };
    const clearable = state?.required === false && column.nullable && !offered.value.some((offer) => offer.key === "");
    const blank: Offer | undefined =
      clearable || (isBlank && !match && widget === "select" && !offered.value.some((offer) => offer.key === ""))
        ? {
            key: "",
            label: widget === "select" ? "" : context.say(message("form.none", "None")),
            value: null,
            take: (field) => field.input(""),
          }
        : undefined;
    return { offers: [blank ?? [], offered.value, stray ?? []].flat(), selected: match ?? stray ?? blank };
  });
  return context.view<ChoiceView>({
    kind: "choice",
    widget,
    state(common) {
      const { offers, selected } = listed.value;
      const options = offers.map(({ key, label }) => ({ key, label }));
      return { ...binding.state(common), text: selected?.label ?? "", options, selected: selected?.key };
    },
    methods: {
      set: binding.set,
      choose: (key) => binding.edit((field) => listed.value.offers.find((offer) => offer.key === key)?.take(field)),
    },
    react: binding.react,
  });
}

function valueOffers({ context, column, node }: FieldBinding): Offer[] {
  const options = node.options ?? column.choices ?? (column.type === "boolean" ? [true, false] : []);
  return options.map((option) => {
    const value = typeof option === "object" ? option.value : option;
    const label = typeof option === "object" ? context.say(option.label) : textOf(column, value, context.form.locale);
    return { key: optionKey(value ?? ""), label, value, take: (field) => field.set(value) };
  });
}

/** Read again for each row, and when the fields that narrow them change. */
function rowOffers(binding: FieldBinding): () => Offer[] {
  const { context, column } = binding;
  const listed = signal<{ choices: readonly Choice[]; next?: number }>({ choices: [] });
  const key = column.foreignKey?.references.at(-1) ?? "";
  let latest = 0;
  const load = (field: Field | undefined, offset = 0) =>
    void context.track(async () => {
      const turn = ++latest;
      const found = (await field?.lookup?.search("", { offset, limit: PAGE + 1 })) ?? [];
      if (turn !== latest) return;
      const more = found.filter(({ row }) => !row.isNew).length > PAGE;
      const choices = [...(offset > 0 ? listed.peek().choices : []), ...(more ? found.slice(0, -1) : found)];
      listed.value = { choices, next: more ? offset + PAGE : undefined };
    });
  const needs = () => {
    const { field } = binding;
    const where = field?.row instanceof LiveRow ? field.row.table.column(column.name).rules.lookup?.where : undefined;
    if (typeof where === "function") context.resolve(where);
    return { field };
  };
  context.onClose(watch(needs, ({ field }) => load(field)));
  return () => {
    const { choices, next } = listed.value;
    const offers = choices.map(
      ({ row }): Offer => ({
        key: row.isNew ? row.id : String(row.get(key)),
        label: row.state.label,
        value: row.get(key),
        take: (field) => field.lookup?.choose(row),
      }),
    );
    const label = context.say(message("form.list-more", "List more…"));
    return next ? [...offers, { key: "$more", label, value: undefined, take: (field) => load(field, next) }] : offers;
  };
}

/** The options of a JSON column may be objects, which all have the same string. */
function optionKey(value: unknown): string {
  return isPlain(value) || Array.isArray(value) ? matchKey([value]) : String(value);
}
