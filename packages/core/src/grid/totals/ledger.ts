import type { LiveRow } from "../../data/rows/row.ts";
import { type Column, expectedValue, takesDefault } from "../columns/column.ts";
import { pathOf, storedValue } from "./groups.ts";
import { combine, EMPTY, holdsExtreme, type Measured, type Tally, tallyOf } from "./tally.ts";

/** A group that a row belongs to by its pending values. */
export interface Arrival {
  readonly id: string;
  readonly parent: string;
  readonly level: number;
  readonly label: string;
}

/** The tallies of stored rows, with single rows added and taken away. */
export class Ledger {
  readonly measures: readonly Measured[];
  /** The groups that `known` lacks. */
  readonly arrivals = new Map<string, Arrival>();
  /** False once a row has been taken away whose share only the database can work out. */
  exact = true;
  readonly #groupBy: readonly Column[];
  readonly #stored: ReadonlyMap<string, Tally>;
  readonly #known: ReadonlyMap<string, unknown>;
  readonly #changed = new Map<string, Tally>();

  constructor(
    measures: readonly Measured[],
    groupBy: readonly Column[],
    known: ReadonlyMap<string, unknown>,
    stored: ReadonlyMap<string, Tally> = new Map(),
  ) {
    this.measures = measures;
    this.#groupBy = groupBy;
    this.#known = known;
    this.#stored = stored;
  }

  get(id: string): Tally {
    return this.#changed.get(id) ?? this.#stored.get(id) ?? EMPTY;
  }

  /** Counts a row as it is now, unless it is marked for deletion. */
  add(row: LiveRow): void {
    if (!row.present) return;
    const tally = tallyOf(this.measures, (def) => expectedValue(row, def));
    const path = pathOf(this.#groupBy.map(({ def }) => expectedValue(row, def)));
    path.forEach((id, depth) => {
      this.#changed.set(id, combine(this.measures, this.get(id), tally));
      if (this.#known.has(id) || this.arrivals.has(id)) return;
      const column = this.#groupBy[depth - 1];
      const label = column ? labelOf(row, column) : "";
      this.arrivals.set(id, { id, parent: path[depth - 1] ?? "", level: depth - 1, label });
    });
  }

  /** Counts a row as it is now, in place of how it is stored. */
  replace(row: LiveRow): void {
    const columns = [...this.#groupBy, ...this.measures.map(({ column }) => column)];
    // What a joined column held before an edit is not known here.
    if (columns.some(({ def }) => def.cell < 0)) this.exact = false;
    else if (row.present && !columns.some(({ def }) => row.pending.has(def))) return;
    const tally = tallyOf(this.measures, (def) => storedValue(row, def));
    for (const id of pathOf(this.#groupBy.map(({ def }) => storedValue(row, def)))) {
      const stored = this.#stored.get(id);
      // A collation may have put the row into a group that is spelled otherwise.
      if (!stored || holdsExtreme(this.measures, stored, tally)) this.exact = false;
      this.#changed.set(id, combine(this.measures, this.get(id), tally, -1));
    }
    this.add(row);
  }
}

function labelOf(row: LiveRow, column: Column): string {
  if (takesDefault(row, column.def)) return column.textOf(column.def.defaultValue);
  return row.read(column.def) === undefined ? "" : column.text(row);
}
