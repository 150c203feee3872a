// Rows that exchange unique values cannot be written in any order. One of them first takes a stand-in, for the length
// of the transaction.
import type { Assignments } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Sent } from "./outgoing.ts";

/** The column of a unique key, if any, that can hold a stand-in. None that finds the row, or that other rows follow. */
export function yieldingIn({ kind, fields, row: { table } }: Sent, key: readonly ColumnDef[]): ColumnDef[] {
  const followed = table.referrers.flatMap(({ foreignKey }) => foreignKey.references);
  const free = key.filter(
    (column) =>
      kind === "update" && fields.has(column) && !table.key.includes(column.name) && !followed.includes(column.name),
  );
  const found = free.find((column) => column.nullable) ?? free.find((column) => unusedValue(column, 0) !== undefined);
  return found ? [found] : [];
}

/** `turn` tells the stand-ins of one save apart. */
export function standInsFor(columns: readonly ColumnDef[], turn: number): Assignments {
  return [...new Set(columns)].map((column) => [
    column.name,
    { value: column.nullable ? null : unusedValue(column, turn) },
  ]);
}

/** Numbers are large rather than negative, since a position is often checked to be above zero. */
function unusedValue({ type, length, bits, choices, foreignKey }: ColumnDef, turn: number): unknown {
  if (choices || foreignKey) return undefined;
  if (type === "integer") return 2 ** (Math.min(bits ?? 32, 32) - 1) - 1 - turn;
  return type === "text" ? newPlanId().slice(0, length) : undefined;
}
