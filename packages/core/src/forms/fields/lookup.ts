import type { Choice, Row, SearchOptions } from "../../data/api/row.ts";
import { batch } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import type { ComboView } from "../api/field-views.ts";
import { relatedButtons } from "../dialogs/related.ts";
import { type FieldBinding, showing } from "./binding.ts";
import { type Finder, PAGE, Suggestions } from "./suggestions.ts";

/** Suggests the rows that a search gives. */
export function rowFinder(
  search: (text: string, options: SearchOptions) => Promise<readonly Choice[]>,
  take: (row: Row) => void,
  isTaken: (row: Row) => boolean = () => false,
): Finder {
  return async (text, page) => {
    const choices = await search(text, { offset: page * PAGE, limit: PAGE });
    const items = choices.flatMap(({ row, label }) =>
      isTaken(row) ? [] : { key: row.id, label, take: () => take(row) },
    );
    return { items, more: choices.length >= PAGE };
  };
}

export function lookupView(binding: FieldBinding, widget: string): ComboView {
  const { context, column } = binding;
  if (!column.foreignKey) {
    const advice = "declare one in the model's `foreignKeys`, or give the field `options`";
    throw new RowboundError("not-a-lookup", `\`${column.name}\` has no foreign key to look up; ${advice}`);
  }
  const finder = () => {
    const { field, editable } = binding;
    const lookup = field?.lookup;
    if (!lookup || !editable) return undefined;
    return rowFinder(lookup.search.bind(lookup), (row) => binding.edit(() => lookup.choose(row), field));
  };
  const suggestions = new Suggestions(context, finder, () => binding.searchText);
  context.onSave(() => void suggestions.leave());
  const methods = suggestions.methods();
  const actions = relatedButtons(binding);
  return context.view<ComboView>({
    kind: "combo",
    widget,
    state(common) {
      const state = binding.state(common);
      const list = suggestions.state();
      // That nothing is chosen yet is no news while a person is choosing.
      const quiet = list.open && showing([]);
      const text = binding.field?.state.label ?? state.text;
      return { ...state, ...list, ...quiet, text, tags: undefined, actions, children: actions };
    },
    methods: {
      ...methods,
      set: binding.set,
      input: (text) =>
        batch(() => {
          binding.edit((field) => field.lookup?.input(text));
          suggestions.search(text);
        }),
      remove() {},
    },
    react(gesture, target) {
      // Tab takes the highlighted option on its way, as it does in a grid.
      if (gesture.type === "key" && gesture.key === "Tab") methods.choose();
      if (gesture.type === "blur") suggestions.leave();
      return binding.react(gesture, target);
    },
  });
}
