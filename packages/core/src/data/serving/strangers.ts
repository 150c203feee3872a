// Rules read the whole database. These checks keep what they say about rows out of scope from reaching the sender.

import type { Violation } from "../../query/plan.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey } from "../shape/column-values.ts";
import { holding, isComplete, tuplesPerQuery } from "../shape/conditions.ts";
import type { Unit } from "../unit/unit.ts";
import type { Intent, Intents } from "./intents.ts";
import { rejection, type Sender } from "./sender.ts";

/** All that a sender is told of a row out of scope that the rules would write. */
export const REACHES_STRANGERS: Violation = {
  kind: "denied",
  message: "This change reaches rows that are not open to you.",
};

/** Refuses a foreign key to a row out of scope, before any rule can follow it. */
export async function refuseStrangers(unit: Unit, { byRow }: Intents, sender: Sender): Promise<void> {
  const referring = new Map<ForeignKey, { step: number; values: unknown[] }[]>();
  for (const intent of byRow.values()) {
    for (const key of intent.row.table.foreignKeys) {
      const columns = intent.row.table.columnsNamed(key.columns);
      if (!columns.some((column) => intent.values.has(column)) || !sender.reach(key.table)?.scope) continue;
      const reference = { step: intent.step, values: columns.map((column) => valueFor(intent, column, sender)) };
      if (isComplete(reference.values) && !referring.get(key)?.push(reference)) referring.set(key, [reference]);
    }
  }
  for (const [key, references] of referring) {
    const store = unit.store(key.table);
    const scope = sender.reach(key.table)?.scope;
    const size = tuplesPerQuery(key.columns);
    for (let start = 0; scope && start < references.length; start += size) {
      const some = references.slice(start, start + size);
      const conditions = [
        holding(
          key.references,
          some.map(({ values }) => values),
        ),
        { op: "not", condition: scope } as const,
      ];
      const [stranger] = (await store.read({ where: { op: "and", conditions }, limit: 1 })).rows;
      if (!stranger) continue;
      const found = matchKey(key.references.map((name) => stranger.get(name)));
      const step = some.find(({ values }) => matchKey(values) === found)?.step;
      throw rejection({
        kind: "foreign-key",
        step,
        columns: key.columns,
        message: "The row that this refers to does not exist.",
      });
    }
  }
}

/** `undefined` where the value is yet to be known, or is one that the field itself will refuse. */
function valueFor({ row, values }: Intent, column: ColumnDef, sender: Sender): unknown {
  const operand = values.get(column);
  if (!operand) return row.exists ? row.storedValue(column) : sender.reach(row.table)?.pinned.get(column.name);
  const value =
    "cell" in operand ? row.entryOf(column, operand.cell).value : "value" in operand ? operand.value : undefined;
  const checked = value === undefined || value === null ? undefined : column.valueType.check(value, {});
  return checked?.ok ? checked.value : undefined;
}

export async function isStranger(row: LiveRow, sender: Sender): Promise<boolean> {
  const scope = sender.reach(row.table)?.scope;
  if (!scope || !row.exists) return false;
  const conditions = [row.store.having([row]), scope];
  return (await row.store.select({ where: { op: "and", conditions }, limit: 1 })).length === 0;
}
