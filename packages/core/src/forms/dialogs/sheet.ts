import { message } from "../../values/message.ts";
import { button, type Command } from "../actions/action.ts";
import type { Words } from "../api/definition.ts";
import type { RowView, TableView, TextView } from "../api/layout-views.ts";
import type { Context } from "../runtime/context.ts";
import { keyedViews } from "../runtime/keyed.ts";

/** A dialog lists no more lines than a person would read. */
const MOST_LINES = 200;

export interface Line {
  readonly key: string;
  readonly texts: readonly string[];
  readonly commands?: readonly Command[];
}

/** A table of texts, with buttons, that belongs to no datasource. */
export function sheetView(
  context: Context,
  label: Words,
  headings: readonly Words[],
  read: () => readonly Line[],
): TableView {
  const columns = headings.map((heading, index) => {
    return {
      key: String(index),
      label: context.say(heading),
      align: "start",
      sortable: false,
      sort: undefined,
    } as const;
  });
  let lines = new Map<string, Line>();
  const keys = () => {
    const all = read();
    const rest = context.say(message("form.and-more", "And {count} more", { count: all.length - MOST_LINES }));
    const last = { key: "", texts: headings.map((_, index) => (index === 0 ? rest : "")) };
    const listed = all.length > MOST_LINES ? [...all.slice(0, MOST_LINES), last] : all;
    lines = new Map(listed.map((line) => [JSON.stringify([line.key, line.texts]), line]));
    return [...lines.keys()];
  };
  /** A line's button may take its line away, and then the next line gets the focus. */
  const runAndGoOn = (run: () => unknown): void => {
    run();
    const next = rows()[0]?.state.actions[0];
    if (next && !context.closed) context.form.focus(next);
  };
  const rows = keyedViews(context, keys, (key) => {
    const place = context.within({ compact: true });
    const { texts = [], commands = [] } = lines.get(key) ?? {};
    const cells = texts.map((text, index) => {
      const state = () => ({ text, label: columns[index]?.label ?? "" });
      return place.within().view<TextView>({ kind: "text", state, methods: {} });
    });
    const actions = commands.map(({ run, ...command }) => button(place, { ...command, run: () => runAndGoOn(run) }));
    const children = [...cells, ...actions];
    const state = () => ({ cells, actions, children, current: false, status: "clean" as const, statusText: "" });
    return [place, place.view<RowView>({ kind: "row", state, methods: {} })];
  });
  return context.view<TableView>({
    kind: "table",
    state: () => ({
      label: context.say(label),
      columns,
      rows: rows(),
      children: rows(),
      header: undefined,
      footer: undefined,
      actionsLabel: rows().some((row) => row.state.actions.length)
        ? context.say(message("form.actions", "Actions"))
        : "",
      emptyText: rows().length > 0 ? "" : context.say(message("form.no-rows", "No rows")),
    }),
    methods: { sortBy() {}, move() {} },
  });
}
