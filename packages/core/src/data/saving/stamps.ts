import type { Assignments } from "../../query/plan.ts";
import { RowboundError } from "../../values/error.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Unit } from "../unit/unit.ts";
import type { Sent } from "./outgoing.ts";

export type Stamper = (sent: Sent) => Assignments;

const NO_STAMPS: Assignments = [];

/**
 * Gives a row's version and audit columns. They go straight into the plan: they are no part of the history, and are not
 * guarded as edits are, or no two people could change different columns of one row.
 */
export function stamper(unit: Unit): Stamper {
  const now = new Date().toISOString();
  return (sent) => {
    const { model, version } = sent.row.table;
    if (!model || unit.db.driver.runsSaveRules) return NO_STAMPS;
    const values: [string, { value: unknown }][] = [];
    const put = (name: string | undefined, valueFor: (column: ColumnDef) => unknown): void => {
      const column = name !== undefined && sent.row.table.has(name) ? sent.row.table.column(name) : undefined;
      // A row that is being put back keeps the stamps that it had.
      const value = column && !sent.fields.has(column) ? valueFor(column) : undefined;
      if (column && value !== undefined) values.push([column.name, { value }]);
    };
    const time = (column: ColumnDef): unknown => timeFor(column, now);
    const user = (column: ColumnDef): unknown => userFor(column, unit.user);
    if (sent.kind === "insert") {
      put(model.audit?.createdAt, time);
      put(model.audit?.createdBy, user);
    }
    put(model.audit?.updatedAt, time);
    put(model.audit?.updatedBy, user);
    put(version?.name, (column) => {
      if (sent.kind === "insert") return column.hasDefault ? undefined : 1;
      const held = sent.guard.find(([name]) => name === column.name)?.[1];
      const next = BigInt(String(sent.row.entryOf(column, held).value ?? 0)) + 1n;
      return next > Number.MAX_SAFE_INTEGER ? next : Number(next);
    });
    return values;
  };
}

/** A column with no zone gets UTC, as SQLite's own `CURRENT_TIMESTAMP` does. */
function timeFor(column: ColumnDef, now: string): unknown {
  const fraction = Math.min(3, column.scale ?? (column.type === "instant" ? 3 : 0));
  const local = now.slice(0, fraction > 0 ? 20 + fraction : 19);
  if (column.type === "date") return now.slice(0, 10);
  const checked = column.valueType.check(column.type === "datetime" ? local : `${local}Z`, column);
  return checked.ok ? checked.value : now;
}

function userFor(column: ColumnDef, user: unknown): unknown {
  if (user === undefined || user === null) return undefined;
  const given = typeof user === "object" && "id" in user && column.type !== "json" ? user.id : user;
  const checked = column.valueType.check(
    column.type === "text" && typeof given !== "object" ? String(given) : given,
    column,
  );
  if (checked.ok) return checked.value;
  throw new RowboundError(
    "invalid-user",
    `the audit column ${column.name} cannot hold the \`user\`; pass a value that fits, or { id }`,
  );
}
