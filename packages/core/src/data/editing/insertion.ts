import type { AnyRow } from "../../rules/model.ts";
import { observe } from "../../rules/observe.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { RowboundError } from "../../values/error.ts";
import { NOT_LOADED } from "../rows/related.ts";
import { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { ownedBy } from "./deletion.ts";
import { entryFor } from "./field-edits.ts";
import { link } from "./linking.ts";
import { runHook } from "./veto.ts";

export interface Owner {
  readonly row: LiveRow;
  readonly foreignKey: ForeignKey;
}

export interface Start {
  readonly values?: Readonly<AnyRow>;
  readonly defaults?: Readonly<AnyRow> | (() => Readonly<AnyRow>);
  readonly owner?: Owner;
}

function isSettable(column: ColumnDef): boolean {
  return column.writable && !column.compute && column.generated !== "always-identity";
}

/** Brings a new row into the data, inside the open transaction. */
export function insertRow(row: LiveRow, { values = {}, defaults = {}, owner }: Start): void {
  const { store, table } = row;
  const { editor } = store.unit;
  const start = new Map<ColumnDef, unknown>();
  const attempt = <T>(given: T | (() => T)): T | undefined => {
    const { value, failure } = observe(() => (given instanceof Function ? given() : given));
    if (failure) store.unit.report(failure.error);
    return value;
  };
  const take = (given: Readonly<AnyRow> | undefined): void => {
    for (const [name, value] of Object.entries(given ?? {})) {
      const column = table.column(name);
      if (value === undefined) continue;
      if (!isSettable(column)) throw new RowboundError("read-only", `${table.name}.${name} is read-only; leave it out`);
      start.set(column, value);
    }
  };
  take(attempt(defaults));
  for (const column of store.lastEntered ? table.columns : []) {
    const value = column.rules.carryOver ? store.lastEntered?.read(column) : undefined;
    if (value !== undefined) start.set(column, value);
  }
  take(values);

  editor.setPresent(row, true);
  for (const column of table.model ? table.columns : start.keys()) {
    const fallback = column.rules.default;
    const value = start.has(column) ? start.get(column) : fallback === undefined ? undefined : attempt(fallback);
    if (value !== undefined) editor.write(row, column, entryFor(column, value));
  }
  if (owner) {
    ownedBy.set(row, owner.foreignKey);
    link(row, owner.foreignKey, owner.row);
  }
  const hook = table.hooks.insert;
  if (hook) runHook(row, undefined, (context) => hook(row, context));
  store.lastEntered = row;
}

/** A table of details to copy, and those to copy under it. */
export interface Branch {
  readonly store: Store;
  readonly foreignKey: ForeignKey;
  readonly branches: readonly Branch[];
}

/** Asks for the details that a copy needs. Call it until nothing is left to load. */
export function loadBranches(row: LiveRow, branches: readonly Branch[]): void {
  for (const branch of branches)
    for (const child of childrenOf(row, branch, "if loaded")) loadBranches(child, branch.branches);
}

function childrenOf(row: LiveRow, { store, foreignKey }: Branch, ifLoaded?: "if loaded"): readonly LiveRow[] {
  const { related } = store.unit;
  const children = related.children(row, store, foreignKey);
  if (children === NOT_LOADED && !ifLoaded) throw related.failure?.error;
  return children === NOT_LOADED ? [] : children;
}

/** Fills `copy` from `original`, inside the open transaction. */
export function copyRow(
  copy: LiveRow,
  original: LiveRow,
  branches: readonly Branch[],
  owner: Owner | undefined,
  isRoot = true,
): void {
  const { table } = copy;
  // Under a new master, the rest of a composite key is unique again.
  const keepsKey = !isRoot && table.primaryKey.some((name) => owner?.foreignKey.columns.includes(name));
  const copied = table.columns.filter(
    (column) =>
      isSettable(column) &&
      !column.stamped &&
      !column.generated &&
      (keepsKey || !table.primaryKey.includes(column.name)),
  );
  const families = branches.map((branch) => ({ branch, children: childrenOf(original, branch) }));
  const values = Object.fromEntries(copied.map((column) => [column.name, original.read(column)]));
  insertRow(copy, { values, owner });
  for (const column of copied) {
    const entry = original.pending.get(column)?.after;
    const own = owner?.foreignKey.columns.includes(column.name);
    if (entry && !("value" in entry) && !own) copy.store.unit.editor.write(copy, column, entry);
  }
  for (const { branch, children } of families) {
    const under = { row: copy, foreignKey: branch.foreignKey };
    for (const child of children) copyRow(new LiveRow(branch.store, undefined), child, branch.branches, under, false);
  }
  const hook = table.hooks.duplicate;
  if (hook) runHook(copy, undefined, (context) => hook(copy, { ...context, original }));
}
