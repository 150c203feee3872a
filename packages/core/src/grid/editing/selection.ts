import type { LiveRow } from "../../data/rows/row.ts";
import { batch, derive, signal, snapshot, watch } from "../../rules/live.ts";
import type { CellAddress, GridSelection } from "../api/view.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";

export const HEADER = -1;

/** The active cell and the range. The active cell's row is the datasource's current row, whichever of them moves. */
export class Selection {
  readonly #grid: Grid;
  readonly #anchor = signal<CellAddress>({ line: 0, column: "" });
  readonly #extent = signal<CellAddress | undefined>(undefined);
  readonly #reveal = signal({ line: 0, column: "", turn: 0 });
  /** The range has every column, wherever its active cell is. */
  readonly #wholeLines = signal(false);
  /** The moves of the cursor that the grid has asked for, and that are not done. */
  #moving = 0;
  #seen: LiveRow | undefined;

  readonly #active = snapshot(() => this.#within(this.#anchor.value));
  readonly #currentLine = derive(() => this.#grid.lines.lineOf(this.#grid.rows.current));

  constructor(grid: Grid) {
    this.#grid = grid;
    const { context, source, criteria } = grid;
    this.#seen = source.cursor.row;
    context.onClose(
      watch(
        () => [source.cursor.row, this.#currentLine.value],
        () => this.#follow(),
      ),
    );
    // New criteria show their result from the top.
    context.onClose(
      watch(
        () => criteria.applied.value,
        (applied) => applied > 0 && this.reveal({ line: 0, column: "" }),
      ),
    );
  }

  get active(): CellAddress {
    return this.#active.value;
  }

  /** The corner of the range that moves when it is extended. */
  get extent(): CellAddress {
    const extent = this.#extent.value;
    return extent ? this.#within(extent) : this.active;
  }

  get column(): Column {
    return this.#grid.columns.named(this.active.column);
  }

  get row(): LiveRow | undefined {
    return this.#grid.lines.row(this.active.line);
  }

  get range(): Pick<GridSelection, "top" | "bottom" | "start" | "end"> {
    const { active, extent } = this;
    const last = this.#grid.columns.shown.length - 1;
    const [from, to] = this.#wholeLines.value ? [0, last] : [this.placeOf(active), this.placeOf(extent)];
    const [top, bottom] = [Math.min(active.line, extent.line), Math.max(active.line, extent.line)];
    return { top, bottom, start: Math.min(from, to), end: Math.max(from, to) };
  }

  get columns(): Column[] {
    const { start, end } = this.range;
    return this.#grid.columns.shown.slice(start, end + 1);
  }

  state(): GridSelection {
    const { active, row } = this;
    const { shown } = this.#grid.columns;
    const issues = (row?.checks.ofRow().issues ?? []).flatMap((issue) => {
      if (issue.column === active.column) return issue;
      return shown.some(({ key }) => key === issue.column) ? [] : { ...issue, message: this.#grid.describe(issue) };
    });
    return { ...this.range, active, current: this.#currentLine.value, reveal: this.#reveal.value, issues };
  }

  placeOf({ column }: CellAddress): number {
    return this.#grid.columns.shown.findIndex(({ key }) => key === column);
  }

  /** The cell on a line at a place among the columns, or the nearest that there is. */
  cellAt(line: number, place: number): CellAddress {
    const { shown } = this.#grid.columns;
    return this.#within({ line, column: shown[Math.max(0, Math.min(place, shown.length - 1))]?.key ?? "" });
  }

  /** `show` is the cell to scroll to. */
  select(cell: CellAddress, to?: CellAddress, show: CellAddress | null = to ?? cell, wholeLines = false): void {
    const { editor, lines, rows, context } = this.#grid;
    const active = this.#within(cell);
    batch(() => {
      if (to || active.line !== this.active.line || active.column !== this.active.column) editor.finish();
      this.#anchor.value = active;
      this.#extent.value = to && active.line !== HEADER ? { ...to, line: Math.max(0, to.line) } : undefined;
      this.#wholeLines.value = wholeLines;
      if (show) this.reveal(this.#within(show));
      const index = lines.at(active.line);
      if (typeof index !== "number" || (index === rows.current && this.#moving === 0)) return;
      this.#moving++;
      void context.track(async () => {
        // The datasource's state tells of a read that failed.
        const moved = await rows.moveTo(index).catch(() => true);
        this.#moving--;
        // The cursor may have had to stay, or have been moved by someone else meanwhile.
        if (!moved || rows.current !== undefined) this.#follow();
      });
    });
  }

  /** Goes to a row by its index, and opens the groups around it. */
  goTo(index: number, column = this.active.column): void {
    const { lines } = this.#grid;
    lines.expose(index);
    this.select({ line: lines.lineOf(index) ?? 0, column });
  }

  reveal(cell: CellAddress): void {
    this.#reveal.value = { ...cell, turn: this.#reveal.peek().turn + 1 };
  }

  #follow(): void {
    const { source, rows, lines, criteria } = this.#grid;
    const { row } = source.cursor;
    const moved = row !== this.#seen;
    this.#seen = row;
    const { line, column } = this.#anchor.peek();
    if (this.#moving > 0 || rows.current === undefined) return;
    const asked = moved && !criteria.applying;
    // A heading or the blank line stays active, unless someone has moved the cursor.
    if (!asked && (line === HEADER || (!moved && this.#onOtherLine))) return;
    batch(() => {
      if (asked) lines.expose(rows.current ?? 0);
      const current = this.#currentLine.value;
      if (current === undefined || (current === line && !asked)) return;
      if (current !== line) this.#extent.value = undefined;
      this.#anchor.value = { line: current, column };
      if (asked) this.reveal({ line: current, column: "" });
    });
  }

  get #onOtherLine(): boolean {
    return typeof this.#grid.lines.at(this.#anchor.peek().line) !== "number" && !this.#grid.editor.view;
  }

  #within({ line, column }: CellAddress): CellAddress {
    const { lines, columns } = this.#grid;
    const shown = columns.shown.find(({ key }) => key === column) ?? columns.shown[0];
    return { line: Math.max(HEADER, Math.min(line, lines.count - 1)), column: shown?.key ?? "" };
  }
}
