import type { ColumnInfo } from "../../data/api/table.ts";
import { isEmpty, parseText, textOf } from "../../data/shape/column-values.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { foldCase } from "../../values/fold.ts";
import { message } from "../../values/message.ts";
import type { ComboView } from "../api/field-views.ts";
import type { FieldBinding } from "./binding.ts";
import { tagBox } from "./tag-box.ts";

/** A list of values, as tags. Each is typed as a field of its type would be. */
export function arrayView(binding: FieldBinding, widget: string): ComboView {
  const { context, column } = binding;
  const { locale } = context.form;
  const facets = column.element ?? { type: "text" as const };
  const unfaceted = { length: undefined, choices: undefined };
  const element: ColumnInfo = { ...column, ...unfaceted, ...facets, valueType: builtInTypes[facets.type] };
  const items = (): readonly unknown[] => {
    const value = binding.effective;
    // A stored value that is no list is shown as its one item.
    return Array.isArray(value) ? value : isEmpty(value) ? [] : [value];
  };
  const labelOf = (item: unknown) => (item === null ? "NULL" : textOf(element, item, locale));
  const append = (item: unknown) => binding.set([...items(), item]);

  return tagBox(context, widget, {
    state: (common) => binding.state(common),
    tags: () => items().map((item, index) => ({ key: String(index), label: labelOf(item) })),
    finder(taken) {
      const row = context.row();
      const offer = (item: unknown, label: string) => ({
        key: label,
        label,
        take() {
          if (context.row() !== row) return;
          append(item);
          taken();
        },
      });
      return (text) => {
        const wanted = foldCase(text.trim());
        if (facets.choices) {
          const free = facets.choices.filter(
            (item) => !items().includes(item) && foldCase(labelOf(item)).includes(wanted),
          );
          return { items: free.map((item) => offer(item, labelOf(item))), more: false };
        }
        const parsed = wanted ? parseText(element, text.trim(), locale) : undefined;
        if (!parsed?.ok) return { items: [], more: false };
        const label = context.say(message("form.add-item", "Add {item}", { item: labelOf(parsed.value) }));
        return { items: [offer(parsed.value, label)], more: false };
      };
    },
    add(text) {
      const parsed = parseText(element, text.trim(), locale);
      if (!parsed.ok) return parsed.problem;
      append(parsed.value);
      return undefined;
    },
    remove: (key) => binding.set(items().toSpliced(Number(key), 1)),
    set: binding.set,
    react: binding.react,
  });
}
