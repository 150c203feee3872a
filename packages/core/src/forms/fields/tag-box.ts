import type { Row } from "../../data/api/row.ts";
import { errorIssue } from "../../rules/issue.ts";
import { batch, signal, watch } from "../../rules/live.ts";
import { type Message, message } from "../../values/message.ts";
import { button } from "../actions/action.ts";
import type { ComboView, FieldViewState, Option } from "../api/field-views.ts";
import type { Reaction } from "../api/plugin.ts";
import type { ViewState } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { showing } from "./binding.ts";
import { type Finder, Suggestions } from "./suggestions.ts";

/** A relation can link thousands of rows. Until asked, only the last of them show. */
const MOST_TAGS = 50;

/** What sets many-to-many tags and arrays apart. */
export interface TagSource {
  state(common: ViewState): FieldViewState;
  tags(): readonly Option[];
  /** `taken` empties the box. */
  finder(taken: () => void): Finder;
  /** Adds what was typed without choosing an option, or says why it cannot. */
  add(text: string): Message | undefined;
  remove(key: string): void;
  set(value: unknown): void;
  readonly react?: Reaction;
}

/** A combo box that holds several values. Its text is in no field, so it blocks a save until it is added or cleared. */
export function tagBox(context: Context, widget: string, source: TagSource): ComboView {
  const draft = signal<{ row: Row | undefined; text: string; problem?: Message } | undefined>(undefined);
  const current = () => (draft.value?.row === context.row() ? draft.value : undefined);
  const typed = () => current()?.text ?? "";
  const editable = () => !context.closed && view.state.enabled && !view.state.readOnly;
  const clear = () => (draft.value = undefined);
  const suggestions = new Suggestions(context, () => (editable() ? source.finder(clear) : undefined), typed);
  const issues = () => [current()?.problem ?? []].flat().map((problem) => errorIssue(problem, context.form.locale));
  const finish = () => {
    suggestions.leave();
    const text = typed();
    const problem = text.trim() && editable() ? source.add(text) : undefined;
    draft.value = problem ? { row: context.row(), text, problem } : undefined;
    return issues()[0];
  };
  context.onSave(finish);
  context.onClose(watch(() => context.session.resets.value, clear));

  const unfolded = signal<Row | undefined>(undefined);
  const isFolded = () => source.tags().length > MOST_TAGS && unfolded.value !== context.row();
  const actions = [
    button(context, {
      get label() {
        return message("form.show-all", "Show all {count}", { count: source.tags().length });
      },
      visible: isFolded,
      run() {
        unfolded.value = context.row();
        context.form.focus(view);
      },
    }),
  ];

  const view: ComboView = context.view<ComboView>({
    kind: "combo",
    widget,
    state(common) {
      const state = source.state(common);
      const tags = source
        .tags()
        .slice(isFolded() ? -MOST_TAGS : 0)
        .map(({ key, label }) => {
          return {
            key,
            label,
            removeLabel: context.say(message("form.remove-item", "Remove {item}", { item: label })),
          };
        });
      return {
        ...state,
        ...suggestions.state(),
        ...showing([...state.issues, ...issues()]),
        text: typed(),
        tags,
        actions,
        children: actions,
      };
    },
    methods: {
      ...suggestions.methods(),
      set: source.set,
      input: (text) =>
        batch(() => {
          if (!editable()) return;
          draft.value = { row: context.row(), text };
          suggestions.search(text);
        }),
      remove(key = source.tags().at(-1)?.key) {
        if (key !== undefined && editable()) source.remove(key);
      },
    },
    react(gesture, target) {
      if (gesture.type === "blur") batch(finish);
      return source.react?.(gesture, target);
    },
  });
  return view;
}
