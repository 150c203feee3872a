import { labelOfRow } from "../../data/rows/label.ts";
import { NOT_LOADED } from "../../data/rows/related.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import type { ColumnDef } from "../../data/shape/column.ts";
import { isEmpty, matchKey } from "../../data/shape/column-values.ts";
import type { Column } from "../columns/column.ts";

/** Rows that have the same values in the first `level + 1` grouping columns. The root, with the id "", has all. */
export interface Group {
  readonly id: string;
  readonly level: number;
  readonly label: string;
  /** The index of its first row, and the number of stored rows that are listed under it. */
  start: number;
  size: number;
  readonly children: Group[];
}

/** The ids of the root and of each group that these values lead to. */
export function pathOf(values: readonly unknown[]): string[] {
  let id = "";
  return ["", ...values.map((value) => (id += JSON.stringify(isEmpty(value) ? null : matchKey([value]))))];
}

/** The value by which the database filters and orders a row, where it has one. */
export function storedValue(row: LiveRow, def: ColumnDef): unknown {
  return def.cell < 0 ? row.read(def) : row.storedValue(def);
}

/** Builds the tree of groups from rows, or runs of rows, in the order in which they are listed. */
export class GroupTree {
  readonly root: Group = { id: "", level: -1, label: "", start: 0, size: 0, children: [] };
  readonly byId = new Map([["", this.root]]);
  #open: Group[] = [this.root];

  /** Rows whose group has been passed, such as one that a save has pinned, are listed where they are. */
  append(path: readonly string[], size: number, label: (level: number) => string): void {
    const passed = path.some((id, depth) => this.byId.has(id) && this.#open[depth]?.id !== id);
    if (!passed) {
      this.#open = path.map((id, depth) => {
        const known = this.byId.get(id);
        if (known) return known;
        const group = { id, level: depth - 1, label: label(depth - 1), start: this.root.size, size: 0, children: [] };
        this.byId.get(path[depth - 1] ?? "")?.children.push(group);
        this.byId.set(id, group);
        return group;
      });
    }
    for (const group of this.#open) group.size += size;
  }
}

/** The groups of rows that are all in memory. */
export function groupRows(rows: readonly LiveRow[], groupBy: readonly Column[]): GroupTree {
  const tree = new GroupTree();
  for (const row of groupBy.length > 0 ? rows : []) {
    const values = groupBy.map(({ def }) => storedValue(row, def));
    tree.append(pathOf(values), 1, (level) => {
      const column = groupBy[level];
      const foreignKey = column?.def.foreignKey;
      const parent = foreignKey && row.store.unit.related.parent(row, foreignKey, "stored");
      if (parent) return parent === NOT_LOADED ? "…" : labelOfRow(parent);
      return column?.textOf(values[level]) ?? "";
    });
  }
  return tree;
}
