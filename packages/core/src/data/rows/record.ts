/**
 * A row's data: the cells that were read, and the pending changes that lie over them.
 *
 * `exists` says whether the database has the row, and `present` whether the user wants it to. Every status follows from
 * the two, and so one undo works before and after a save: it only sets `present` and the fields back to what they were,
 * and whatever then differs from the database is pending.
 */
import type { FieldChange, FieldEntry, ValueEntry } from "../../changes/change-set.ts";
import { sameData } from "../../changes/same.ts";
import type { Cell, Cells } from "../../query/query.ts";
import { isTracking, Pulse } from "../../rules/live.ts";
import type { RowStatus } from "../api/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { decodeCell } from "./decode.ts";
import type { Store } from "./store.ts";

/** Text that is being typed, and the stored value that the typing began from. */
export interface Typing {
  readonly text: string;
  readonly base: FieldEntry | undefined;
}

/** A cell as it was before someone else's write was read. */
interface Overwritten {
  readonly clock: number;
  readonly cell: Cell;
}

const NO_PENDING: ReadonlyMap<ColumnDef, FieldChange> = new Map();

let sequence = 0;

/** Rises with each row made, and so orders new rows. */
export function lastSequence(): number {
  return sequence;
}

/** Most rows are only read, and never need any of this. */
class Extras {
  pending: Map<ColumnDef, FieldChange> | undefined;
  /** The row has been edited, or its status has changed, at some time. */
  edited = false;
  /** A save holds `pending`, so the next edit must copy it. */
  lent = false;
  typing: Map<ColumnDef, Typing> | undefined;
  decoded: Map<ColumnDef, unknown> | undefined;
  overwritten: Map<number, Overwritten[]> | undefined;
  cellPulses: Map<ColumnDef, Pulse> | undefined;
  anyPulse: Pulse | undefined;
  statusPulse: Pulse | undefined;
}

export class RowRecord {
  readonly store: Store;
  readonly sequence = ++sequence;
  cells: Cells | undefined;
  present: boolean;
  /** The store's clock when `cells` were asked for. An answer to an earlier question must not replace them. */
  readAt = 0;
  /** The cells when the row was first edited or deleted, which the guards of a version and of a delete compare. */
  origin: Cells | undefined;
  #extras: Extras | undefined;

  constructor(store: Store, cells: Cells | undefined) {
    this.store = store;
    this.cells = cells;
    this.present = cells !== undefined;
  }

  get #more(): Extras {
    this.#extras ??= new Extras();
    return this.#extras;
  }

  get exists(): boolean {
    return this.cells !== undefined;
  }

  get pending(): ReadonlyMap<ColumnDef, FieldChange> {
    return this.#extras?.pending ?? NO_PENDING;
  }

  /** The pending changes as they are now. `pending` stays this very map until the row is edited again. */
  fixPending(): ReadonlyMap<ColumnDef, FieldChange> {
    this.#more.lent = true;
    return this.pending;
  }

  get dirty(): boolean {
    return this.present !== this.exists || (this.present && this.pending.size > 0);
  }

  get status(): RowStatus {
    if (!this.exists) return this.present ? "new" : "detached";
    if (!this.present) return "deleted";
    return this.pending.size > 0 ? "changed" : "clean";
  }

  /** Someone edits, watches or asked for this very row, so a refresh reads it wherever it is. */
  get inUse(): boolean {
    const more = this.#extras;
    return !!more && !!(more.edited || more.cellPulses || more.anyPulse || more.statusPulse);
  }

  markInUse(): void {
    this.#more.statusPulse ??= new Pulse();
  }

  get keyCells(): Cells {
    return this.store.shape.keyCells.map((index) => this.cells?.[index]);
  }

  /** SQLite lets most primary keys hold NULL. Such a row cannot be told from another. */
  get hasNullKey(): boolean {
    return this.store.shape.keyCells.some((index) => this.cells?.[index] === null);
  }

  storedValue(column: ColumnDef): unknown {
    const cell = this.cells?.[column.cell];
    if (cell === null || cell === undefined) return cell;
    const known = this.#extras?.decoded?.get(column);
    if (known !== undefined) return known;
    const value = decodeCell(this, column, cell);
    if (typeof value === "object") {
      // The same object each time, or every snapshot would look changed.
      this.#more.decoded ??= new Map();
      this.#more.decoded.set(column, value);
    }
    return value;
  }

  /** The stored value; with `clock`, the one from before any write by others that was read since then. */
  storedEntry(column: ColumnDef, clock?: number): ValueEntry | undefined {
    if (!this.cells) return undefined;
    const older = clock === undefined ? undefined : this.#overwrittenSince(column.cell, clock);
    return this.entryOf(column, older ? older.cell : this.cells[column.cell]);
  }

  /** The entry for a cell that the column holds, or once held. */
  entryOf(column: ColumnDef, cell: Cell): ValueEntry {
    if (this.cells && sameData(cell, this.cells[column.cell])) return { value: this.storedValue(column), cell };
    return { value: cell === null ? null : decodeCell(this, column, cell), cell };
  }

  cellsAt(clock: number): Cells | undefined {
    return this.cells?.map((cell, index) => (this.#overwrittenSince(index, clock) ?? { cell }).cell);
  }

  #overwrittenSince(index: number, clock: number): Overwritten | undefined {
    return this.#extras?.overwritten?.get(index)?.find((write) => write.clock > clock);
  }

  /** The user has seen the others' writes, and decided. */
  acceptOverwrites(column?: ColumnDef): void {
    if (column) this.#extras?.overwritten?.delete(column.cell);
    else this.#extras?.overwritten?.clear();
  }

  /** What the field holds now. */
  entry(column: ColumnDef): FieldEntry | undefined {
    return this.pending.get(column)?.after ?? this.storedEntry(column);
  }

  typing(column: ColumnDef): Typing | undefined {
    return this.#extras?.typing?.get(column);
  }

  /** Replaces a field's pending change. Only the editor and a finished save call this. */
  put(column: ColumnDef, change: FieldChange | undefined, typing?: Typing): void {
    const more = this.#more;
    if (!more.pending || more.lent) more.pending = new Map(more.pending);
    more.lent = false;
    more.edited = true;
    const relinked = column.linking && more.pending.get(column) !== change;
    if (change) more.pending.set(column, change);
    else more.pending.delete(column);
    if (typing) {
      more.typing ??= new Map();
      more.typing.set(column, typing);
    } else more.typing?.delete(column);
    more.cellPulses?.get(column)?.fire();
    more.anyPulse?.fire();
    if (relinked) this.store.links.fire();
  }

  /** Drops every pending change, once a save has stored them. */
  clearPending(): void {
    const more = this.#more;
    const { pending } = more;
    more.pending = undefined;
    pending?.forEach((_, column) => {
      more.typing?.delete(column);
      more.cellPulses?.get(column)?.fire();
      if (column.linking) this.store.links.fire();
    });
    more.anyPulse?.fire();
  }

  /** Takes in cells that were read. `ours` tells those that this unit of work wrote from those that others did. */
  replaceCells(cells: Cells | undefined, ours?: (column: ColumnDef) => boolean): void {
    const old = this.cells;
    const more = this.#extras;
    if (!more) {
      this.cells = cells;
      return;
    }
    if (old && cells && sameData(old, cells)) return;
    this.cells = cells;
    this.store.shape.columns.forEach((column) => {
      if (column.cell < 0 || (old && cells && sameData(old[column.cell], cells[column.cell]))) return;
      more.decoded?.delete(column);
      more.cellPulses?.get(column)?.fire();
      if (!old || !cells || ours?.(column)) return;
      this.store.unit.merged = true;
      if (more.edited) this.#noteOverwrite(column.cell, old[column.cell]);
    });
    if (!old || !cells) more.overwritten = undefined;
    more.anyPulse?.fire();
  }

  #noteOverwrite(index: number, cell: Cell): void {
    const { editor } = this.store.unit;
    this.#more.overwritten ??= new Map();
    const writes = this.#more.overwritten.get(index) ?? [];
    // Only the first write after each undo step matters.
    if (writes.at(-1)?.clock !== editor.clock + 0.5) writes.push({ clock: editor.clock + 0.5, cell });
    this.#more.overwritten.set(index, writes);
  }

  trackCell(column: ColumnDef): void {
    if (!isTracking()) return;
    this.#more.cellPulses ??= new Map();
    const pulse = this.#more.cellPulses.get(column) ?? new Pulse();
    this.#more.cellPulses.set(column, pulse);
    pulse.track();
  }

  /** Depends on every cell and on the status. */
  trackAny(): void {
    if (!isTracking()) return;
    this.#more.anyPulse ??= new Pulse();
    this.#more.anyPulse.track();
  }

  /** Depends on `exists` and `present`, and on what `RowChecks` holds beside the data. */
  trackStatus(): void {
    if (!isTracking()) return;
    this.markInUse();
    this.#more.statusPulse?.track();
  }

  statusChanged(): void {
    this.#more.edited = true;
    this.#more.statusPulse?.fire();
    this.#more.anyPulse?.fire();
  }
}
