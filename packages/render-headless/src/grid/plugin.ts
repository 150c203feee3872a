import type { GridView } from "@rowbound/core";
import { type GridViewport, isGrid, isView, type View, watch } from "@rowbound/core/renderer";
import type { HeadlessPlugin, StepTools } from "../plugin.ts";
import type { Immediate } from "../scope.ts";
import { refusal } from "../screen.ts";
import { linesFrom, PAGE, printGrid, readCell, readGrid } from "./reading.ts";
import type { GridScope } from "./ui.ts";

/** A grid with no browser. Steps are asynchronous, and reads are not. */
export interface HeadlessGrid extends Omit<GridScope, "read" | "cell">, Immediate<Pick<GridScope, "read" | "cell">> {}

/** A grid's page, which follows the active cell as a scroller does. It lasts as long as the grid's view. */
class Page {
  first = 0;
  clipboard = "";
  readonly #view: GridView;
  readonly #viewport: GridViewport;

  constructor(view: GridView) {
    this.#view = view;
    this.#viewport = view.viewport({
      writeClipboard: async (text) => {
        this.clipboard = await text;
      },
      readClipboard: async () => this.clipboard,
    });
    watch(
      () => view.state.lineCount,
      () => this.show(this.first),
    );
    watch(
      () => view.selection.state.reveal,
      ({ line }) => line >= 0 && this.show(line),
    );
  }

  show(line: number): void {
    const { lineCount } = this.#view.state;
    this.first = Math.max(0, Math.min(Math.max(this.first, line - PAGE + 1), line, lineCount - PAGE));
    this.#viewport.show(this.first, Math.min(PAGE, lineCount), []);
  }
}

const pages = new WeakMap<GridView, Page>();

function pageOf(view: GridView): Page {
  const page = pages.get(view) ?? new Page(view);
  pages.set(view, page);
  return page;
}

function asGrid(view: View): GridView {
  if (isGrid(view)) return view;
  throw refusal(`"${view.state.label}" is not a grid`);
}

function gridsIn(view: View): GridView[] {
  if (!view.state.visible) return [];
  if (isGrid(view)) return [view];
  const inner = isView(view, "tabs") ? [view.state.tabs[view.state.selected]?.panel ?? []].flat() : view.state.children;
  return inner.flatMap(gridsIn);
}

function gridScope({ form, find, focus, act }: StepTools, label: string | undefined): HeadlessGrid {
  function grid(): GridView {
    const view = label === undefined ? gridsIn(form.state.dialogs.at(-1) ?? form.root)[0] : find(label, isGrid);
    if (!view) throw refusal("no grid shows; open the form with `plugins: [gridPlugin()]`");
    return asGrid(view);
  }
  function address(view: GridView, line: number, heading: string) {
    const { columns, lineCount } = view.state;
    const column = columns.find((other) => other.label === heading)?.key;
    if (column === undefined)
      throw refusal(`no column is headed "${heading}". On show: ${columns.map((other) => other.label).join(", ")}`);
    if (line < -1 || line >= lineCount) throw refusal(`there is no line ${line}; the grid has ${lineCount}`);
    return { line, column };
  }
  const step = (run: (view: GridView) => unknown) =>
    act(() => {
      if (!grid().state.enabled) throw refusal(`"${grid().state.label}" is disabled`);
      return run(grid());
    });
  const press = (view: GridView, line: number, column: string, shift = false) => {
    const cell = address(view, line, column);
    focus(view);
    if (shift && line >= 0) view.select(view.selection.state.active, cell);
    else view.select(cell);
  };
  const scope: HeadlessGrid = {
    click: (line, column, { shift } = {}) =>
      step((view) => {
        press(view, line, column, shift);
        const { active } = view.selection.state;
        const { kind, cells } = view.line(line);
        const cell = cells.get(active.column);
        if (line < 0) view.sortBy(active.column, shift);
        else if (!shift && (kind === "group" || (cell?.checked !== undefined && !cell.readOnly))) view.activate();
        view.emit({ type: "click" });
      }),
    async doubleClick(line, column) {
      await step((view) => press(view, line, column));
      await step((view) => {
        view.activate();
        view.emit({ type: "doubleClick" });
      });
    },
    openMenu: (line, column) =>
      step((view) => {
        if (!readCell(view, line, address(view, line, column).column).selected) press(view, line, column);
        view.openMenu();
      }),
    type: (text) =>
      step((view) => {
        const { editor } = view.state;
        const { line, column } = view.selection.state.active;
        if (editor && (isView(editor, "input") || isView(editor, "combo")))
          return editor.input(editor.state.text + text);
        if (view.state.readOnly || view.line(line).cells.get(column)?.readOnly)
          throw refusal("the active cell is read-only");
        view.edit(text);
      }),
    async fill(line, column, text) {
      await step((view) => press(view, line, column));
      await scope.type(text);
      await step((view) => view.state.editor?.emit({ type: "key", key: "Enter" }));
    },
    async copy() {
      await step(async (view) => {
        pageOf(view).clipboard = await view.copy();
      });
      return pageOf(grid()).clipboard;
    },
    async cut() {
      await step((view) =>
        view.cut(async (text) => {
          pageOf(view).clipboard = await text;
        }),
      );
      return pageOf(grid()).clipboard;
    },
    paste: (text) => step((view) => view.paste(text)),
    scrollTo: (line) => step((view) => pageOf(view).show(line)),
    read: () => readGrid(grid(), pageOf(grid()).first),
    cell: (line, column) => readCell(grid(), line, address(grid(), line, column).column),
  };
  return scope;
}

/**
 * Teaches `drive` grids, and gives it the step `grid`.
 *
 * @example
 * const ui = drive(await openGrid(db, "Invoice"), { plugins: [grids] });
 * await ui.grid().fill(0, "Billing city", "Oslo");
 */
export const grids: HeadlessPlugin<{ grid(label?: string): HeadlessGrid }> = {
  widgets: {
    grid: {
      landing: true,
      draw: (view) => void linesFrom(asGrid(view), pageOf(asGrid(view)).first),
      print: (view) => printGrid(asGrid(view), pageOf(asGrid(view)).first),
      table(view) {
        const { first } = pageOf(asGrid(view));
        const { columns, rows, gutter } = readGrid(asGrid(view), first);
        return {
          columns,
          rows,
          statuses: gutter,
          current: (asGrid(view).selection.state.current ?? first - 1) - first,
          views: [],
        };
      },
    },
  },
  steps: (tools) => ({ grid: (label) => gridScope(tools, label) }),
};
