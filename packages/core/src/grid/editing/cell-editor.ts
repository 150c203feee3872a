import type { LiveRow } from "../../data/rows/row.ts";
import { addEmptyRow } from "../../forms/actions/insert.ts";
import type { FieldView } from "../../forms/api/field-views.ts";
import { isView } from "../../forms/api/view.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { batch, signal, watch } from "../../rules/live.ts";
import { foldCase } from "../../values/fold.ts";
import { message } from "../../values/message.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";

interface Editing {
  readonly place: Context;
  readonly view: FieldView;
  readonly row: LiveRow;
  readonly column: Column;
  /** The undo steps after this time are the edit's own. */
  since: number;
}

/** Edits the active cell with the field that a form would have. What is typed goes straight into the row. */
export class CellEditor {
  /** The edit began by typing, so the arrow keys leave the cell. */
  typing = false;
  #focused = false;
  readonly #grid: Grid;
  readonly #editing = signal<Editing | undefined>(undefined);
  /** What has been typed into a row that is still loading. */
  #ahead: { text: string | undefined } | undefined;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Ends an edit whose cell is no longer the active one, or can no longer be edited. */
  follow(): void {
    const grid = this.#grid;
    const { context, selection, source } = grid;
    const isStranded = () => {
      const editing = this.#editing.value;
      if (!editing) return false;
      const { row, column } = editing;
      const moved = selection.row !== row && source.cursor.row !== row;
      return moved || selection.column !== column || !grid.canEdit(row, column);
    };
    context.onClose(watch(isStranded, (stranded) => stranded && this.finish(true)));
    // Escape takes back only what was typed since.
    const events = source.events$.subscribe(({ type }) => {
      const editing = this.#editing.peek();
      if (type !== "saved" || !editing) return;
      source.store.unit.editor.endTyping();
      editing.since = source.store.unit.editor.clock;
    });
    context.onClose(() => events.unsubscribe());
  }

  get view(): FieldView | undefined {
    return this.#editing.value?.view;
  }

  isEditing(row: LiveRow): boolean {
    return this.#editing.value?.row === row;
  }

  start(text?: string): void {
    const { selection, lines, rows, context } = this.#grid;
    const { active, column } = selection;
    const at = lines.at(active.line);
    if (this.view || this.#grid.readOnly) return;
    if (this.#ahead) this.#ahead.text = (this.#ahead.text ?? "") + (text ?? "");
    else if (at === "blank" || selection.row) this.#open(column, text);
    else if (typeof at === "number") {
      const ahead = { text };
      this.#ahead = ahead;
      void context.track(async () => {
        await rows.read(at, 1).finally(() => (this.#ahead = undefined));
        if (selection.active === active && selection.row) this.#open(column, ahead.text);
      });
    }
  }

  /** Leaves what was typed in the cell. */
  finish(refocus = false): void {
    const editing = this.#editing.peek();
    if (!editing) return;
    const { context, source } = this.#grid;
    const hadFocus = this.#focused;
    batch(() => {
      this.#editing.value = undefined;
      editing.view.emit({ type: "blur" });
    });
    source.store.unit.editor.extendLastStep(false);
    // A lookup may still be waiting for the search that finds its row.
    if (editing.view.kind === "input") editing.place.close();
    else void context.form.idle().then(() => editing.place.close());
    if (refocus && hadFocus) this.#grid.focus();
  }

  /** As `finish`, and takes the option that is highlighted. */
  accept(): void {
    const { view } = this;
    if (view && isView(view, "combo")) view.choose();
    this.finish(true);
  }

  /** Takes back what this edit changed, and leaves nothing to redo. */
  cancel(): void {
    const editing = this.#editing.peek();
    if (!editing) return;
    const { unit } = this.#grid.source.store;
    batch(() => {
      this.#editing.value = undefined;
      editing.place.close();
      const { done, undone } = unit.editor.history;
      const isOwn = (step = done.at(-1)) => step && step.clock > editing.since && step.rows.has(editing.row);
      while (isOwn() && this.#grid.source.undo().ok) undone.pop();
    });
    // The row that the edit added has gone again.
    const { selection, lines } = this.#grid;
    if (!editing.row.present) selection.select({ line: lines.count - 1, column: editing.column.key });
    this.#grid.focus();
  }

  #open(column: Column, text: string | undefined): void {
    const grid = this.#grid;
    const { context, selection, source } = grid;
    const { editor } = source.store.unit;
    const since = editor.clock;
    const adds = !selection.row && !column.def.readOnly;
    const row = adds ? addEmptyRow(source) : selection.row;
    if (adds && !row) return;
    if (!row?.present || !grid.canEdit(row, column)) {
      grid.warn(message("grid.read-only", "This cell is read-only."));
      return;
    }
    // The row came only for what is typed into it, so one undo takes back both.
    if (adds) editor.extendLastStep(true);
    const place = context.within({ row: () => row, compact: true });
    const view = place.field({ ...column.node, label: column.label });
    if (view.widget === "check" && isView(view, "check")) {
      if (!text?.trim()) view.toggle();
      else row.field(column.key).input(text);
      row.field(column.key).finish();
      place.close();
      return;
    }
    place.react = ({ type }) => {
      if (type !== "focus" && type !== "blur") return undefined;
      this.#focused = type === "focus";
      // The focus may be on its way to one of the field's buttons, or to a dialog of theirs.
      queueMicrotask(() => this.view === view && !this.#focused && !isBusy(view) && this.finish());
      return undefined;
    };
    batch(() => {
      this.typing = text !== undefined;
      this.#editing.value = { place, view, row, column, since };
      selection.select(selection.active);
      view.emit({ type: "focus" });
      if (text !== undefined) enter(view, text);
    });
    context.form.focus(view);
  }
}

function isBusy(view: FieldView): boolean {
  return view.state.actions.some(({ state }) => state.busy);
}

function enter(view: FieldView, text: string): void {
  if (isView(view, "input") || isView(view, "combo")) view.input(text);
  else if (isView(view, "choice")) {
    const option = view.state.options.find(({ label }) => foldCase(label).startsWith(foldCase(text)));
    if (option) view.choose(option.key);
  }
}
