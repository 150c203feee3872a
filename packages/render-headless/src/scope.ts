import { type FieldView, isField, isView, type View, type Views } from "@rowbound/core/renderer";
import { readField, readTable, readTexts } from "./reading.ts";
import { refusal, type Screen } from "./screen.ts";
import type { RowScope, Scope } from "./ui.ts";

type Reads = "field" | "button" | "table" | "tabs" | "has" | "texts";

/** The same methods, without the promises. */
export type Immediate<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result ? (...args: Args) => Awaited<Result> : never;
};

/** A part of a form, whose reads are synchronous. */
export interface HeadlessScope extends Omit<Scope, Reads | "within" | "row">, Immediate<Pick<Scope, Reads>> {
  within(label: string): HeadlessScope;
  row(table: string, index: number): HeadlessScope & Pick<RowScope, "select" | "open">;
}

const STEPS: Record<string, string> = {
  input: "`fill`",
  check: "`toggle`",
  choice: "`choose`",
  combo: "`pick`",
  file: "`attach`",
};

const isButton = (view: View) => view.kind === "action" || view.kind === "menu";
const quoted = (items: readonly { readonly label: string }[]) =>
  items.map(({ label }) => `"${label}"`).join(", ") || "none";

export function scopeOf(screen: Screen, root: () => View): HeadlessScope {
  const { form } = screen;
  const act = (step: () => unknown) => screen.act(step);
  const isTable = (view: View) => readTable(screen, view) !== undefined;

  function fieldNamed(label: string): FieldView {
    const view = screen.find(root(), label, "field", isField);
    if (!isField(view)) throw refusal(`"${label}" is no field`);
    return view;
  }

  function tableNamed(label: string) {
    const view = screen.find(root(), label, "table", isTable);
    const table = readTable(screen, view);
    if (!table) throw refusal(`"${label}" is no table`);
    return { view, ...table };
  }

  /** Puts the focus into a field that can be edited, and is of one of these kinds. */
  async function enter<Kind extends keyof Views>(label: string, ...kinds: Kind[]): Promise<Views[Kind]> {
    const view = fieldNamed(label);
    if (!view.state.enabled) throw refusal(`"${label}" is disabled`);
    if (view.state.readOnly) throw refusal(`"${label}" is read-only`);
    if (kinds.length > 0 && !kinds.some((kind) => view.kind === kind)) {
      throw refusal(`"${label}" is a ${view.widget} widget; use ${STEPS[view.kind] ?? "its plugin's own step"}`);
    }
    screen.focus(view);
    await form.idle();
    return view as View as Views[Kind];
  }

  async function write(label: string, text: string, byKey: boolean): Promise<void> {
    const { fill } = screen.widgetOf(fieldNamed(label));
    if (fill) return fill(await enter(label), text);
    const view = await enter(label, "input", "combo");
    if (text.includes("\n") && !(isView(view, "input") && view.state.multiline)) {
      throw refusal(`"${label}" has one line, and takes no line break`);
    }
    const keys = [...text];
    if (!byKey || text === "") return view.input(text);
    // Each key goes after what the field shows, so text that is rewritten under the caret would show here.
    keys.forEach((key, index) => {
      if (!view.emit({ type: "key", key })) view.input((index === 0 ? "" : view.state.text) + key);
    });
  }

  async function chooseIn(view: Views["combo" | "choice"], label: string | undefined): Promise<void> {
    const find = () => view.state.options.find((option) => label === undefined || option.label === label);
    if (isView(view, "combo")) {
      view.open();
      await form.idle();
      for (let known = -1; !find() && view.state.hasMore && known < view.state.options.length; await form.idle()) {
        known = view.state.options.length;
        view.more();
      }
    }
    const option = find();
    const typed = isView(view, "combo") && view.state.text !== "" ? ` for "${view.state.text}"` : "";
    const wanted = label === undefined ? typed : ` "${label}"`;
    if (!option) throw refusal(`"${view.state.label}" has no option${wanted}; it offers ${quoted(view.state.options)}`);
    view.choose(option.key);
  }

  function pressButton(view: View): void {
    screen.focus(view);
    if (!view.state.enabled) throw refusal(`"${view.state.label}" is disabled`);
    view.emit({ type: "click" });
    if (isView(view, "action")) void view.run();
    if (!isView(view, "menu")) return;
    if (view.state.open) view.close();
    else view.open();
    screen.focus(view.state.active ?? view);
  }

  /** Tabs and the buttons of tags are parts of a view, not views. */
  function pressPart(view: View, label: string): boolean {
    const tag = isView(view, "combo") && view.state.tags?.find(({ removeLabel }) => removeLabel === label);
    if (tag && isView(view, "combo")) {
      if (view.state.readOnly || !view.state.enabled) throw refusal(`"${view.state.label}" is read-only`);
      screen.focus(view);
      view.remove(tag.key);
      return true;
    }
    const index = isView(view, "tabs") ? view.state.tabs.findIndex((tab) => tab.label === label) : -1;
    if (index < 0 || !isView(view, "tabs")) return false;
    if (!view.state.tabs[index]?.enabled) throw refusal(`"${label}" is disabled`);
    screen.focus(view);
    view.select(index);
    return true;
  }

  function click(view: View, times: 1 | 2): void {
    screen.focus(view.kind === "canvas" ? undefined : view);
    for (let count = 0; count < times; count++) view.emit({ type: "click" });
    if (times === 2) view.emit({ type: "doubleClick" });
  }
  const clickable = (label: string) =>
    screen.find(root(), label, "field", (view) => isField(view) || view.kind === "canvas");

  return {
    fill: (label, text) =>
      act(async () => {
        await write(label, text, false);
        await form.idle();
        screen.focus(undefined);
      }),
    type: (label, text) => act(() => write(label, text, true)),
    choose: (label, option) => act(async () => chooseIn(await enter(label, "choice", "combo"), option)),
    pick: (label, search, option) =>
      act(async () => {
        const view = await enter(label, "combo");
        view.input(search);
        await chooseIn(view, option);
      }),
    pickDate: (label, value) =>
      act(async () => {
        const view = await enter(label, "input");
        if (!view.state.picker) throw refusal(`"${label}" has no picker`);
        view.pick(value);
      }),
    toggle: (label) =>
      act(async () => {
        const view = await enter(label, "check");
        view.emit({ type: "click" });
        view.toggle();
      }),
    attach: (label, { name, type = "", bytes }) =>
      act(async () => {
        const view = await enter(label, "file");
        await view.put({ name, type, size: bytes.length, arrayBuffer: async () => new Uint8Array(bytes).buffer });
      }),
    press: (label) =>
      act(() => {
        const shown = screen.shown(root());
        const hasButton = shown.some((view) => isButton(view) && view.state.label === label);
        if (hasButton || !shown.some((view) => pressPart(view, label))) {
          pressButton(screen.find(root(), label, "button", isButton));
        }
      }),
    click: (label) => act(() => click(clickable(label), 1)),
    doubleClick: (label) => act(() => click(clickable(label), 2)),
    sort: (table, label) =>
      act(() => {
        const { view } = tableNamed(table);
        const column = isView(view, "table") ? view.state.columns.find((head) => head.label === label) : undefined;
        if (!column?.sortable || !isView(view, "table")) throw refusal(`"${table}" cannot be sorted by "${label}"`);
        screen.focus(undefined);
        view.sortBy(column.key);
      }),

    field: (label) => readField(screen, fieldNamed(label)),
    button: (label) => ({ enabled: screen.find(root(), label, "button", isButton).state.enabled }),
    table(label) {
      const { columns, rows, statuses, current } = tableNamed(label);
      return { columns, rows, statuses, current };
    },
    tabs() {
      const view = screen.shown(root()).find((candidate) => isView(candidate, "tabs"));
      if (!view) throw refusal("no tabs show");
      return view.state.tabs.map(({ label, errors }, index) => ({
        label,
        selected: index === view.state.selected,
        errors,
      }));
    },
    has: (label) => screen.shown(root()).some((view) => view.kind !== "dialog" && view.state.label === label),
    texts: () => readTexts(screen, root()),

    within(label) {
      const holds = (view: View) => view.kind === "group" || view.kind === "toolbar" || isTable(view);
      return scopeOf(screen, () => screen.find(root(), label, "group", holds));
    },
    row(table, index) {
      const row = () => {
        const { views } = tableNamed(table);
        const view = views.at(index);
        if (!view) throw refusal(`"${table}" has no row ${index}; it shows ${views.length}`);
        return view;
      };
      return {
        ...scopeOf(screen, row),
        select: () => act(() => click(row(), 1)),
        open: () => act(() => click(row(), 2)),
      };
    },
  };
}
