import type { Entry } from "../../changes/change-set.ts";
import type { Assignments, CellsByColumn, Operand, Plan, ReadBack, Step } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { Cell, Condition } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import type { Bytes } from "../../values/value-type.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isBytes } from "../shape/column-values.ts";
import type { Shape } from "../shape/shape.ts";
import type { Outgoing, Sent } from "./outgoing.ts";
import { orderRows } from "./save-order.ts";
import type { Stamper } from "./stamps.ts";

/** A plan, and what each of its steps is for. */
export interface Planned {
  readonly plan: Plan;
  readonly outgoing: Outgoing;
  readonly rowOfStep: readonly Sent[];
}

/** Rows that must not be there when a row is deleted. */
export interface Absence {
  readonly table: TableName;
  readonly where: Condition;
}

export interface PlanInputs {
  readonly stamp: Stamper;
  readonly contents: ReadonlyMap<Bytes, Uint8Array>;
  readonly absences: ReadonlyMap<LiveRow, readonly Absence[]>;
  /**
   * Tables whose rows the plan's own earlier steps change, through triggers. Their guards are checked, and their rows
   * locked, before anything else is written.
   */
  readonly guardedFirst: ReadonlySet<Shape>;
}

export function planOf(outgoing: Outgoing, { stamp, contents, absences, guardedFirst }: PlanInputs): Planned {
  const { rows, postponed, cleared, deferred } = orderRows(outgoing);
  const steps: Step[] = [];
  const rowOfStep: Sent[] = [];
  const stepOf = new Map<Sent, number>();
  const add = (sent: Sent, step: Step): void => {
    steps.push(step);
    rowOfStep.push(sent);
  };
  const operand = (entry: Entry): Operand => {
    if ("cell" in entry && !isBytes(entry.value)) return { cell: entry.cell };
    const origin = outgoing.follow(entry);
    if ("from" in origin) return { step: stepOf.get(origin.from) ?? -1, column: origin.column };
    return { value: isBytes(origin.value) ? contents.get(origin.value) : origin.value };
  };
  const assign = (sent: Sent, which: (column: ColumnDef) => boolean): Assignments[number][] => {
    const values: Assignments[number][] = [];
    sent.fields.forEach(({ after }, column) => {
      if (after && which(column) && !sent.row.store.dropped.includes(column.name))
        values.push([column.name, operand(after)]);
    });
    return values;
  };

  const checked = new Set<Sent>();
  for (const sent of rows) {
    const early = earlyValues(sent, cleared.get(sent), guardedFirst);
    if (!early) continue;
    add(sent, { kind: "update", table: sent.row.table.tableName, key: sent.key, guard: guardOf(sent), values: early });
    checked.add(sent);
  }

  const closing: [Sent, readonly ColumnDef[]][] = [];
  for (const sent of rows) {
    const table = sent.row.table.tableName;
    const guard = checked.has(sent) ? [] : guardOf(sent);
    if (sent.kind === "delete") {
      for (const absence of absences.get(sent.row) ?? []) add(sent, { kind: "assert", ...absence, count: 0 });
      add(sent, { kind: "delete", table, key: sent.key, guard });
      continue;
    }
    // With checks deferred, only a key that is yet to be generated has to wait.
    const later = (postponed.get(sent) ?? []).filter((column) => {
      return sent.fields.has(column) && (column.nullable || "from" in outgoing.origin(sent.row, column));
    });
    const values = assign(sent, (column) => !later.includes(column));
    values.push(...later.map(standIn), ...stamp(sent));
    stepOf.set(sent, steps.length);
    add(
      sent,
      sent.kind === "insert"
        ? { kind: "insert", table, values }
        : { kind: "update", table, key: sent.key, guard, values },
    );
    if (later.length > 0) closing.push([sent, later]);
  }
  for (const [sent, later] of closing) {
    const row = sent.kind === "insert" ? { inserted: stepOf.get(sent), key: [] } : { key: sent.key };
    add(sent, {
      kind: "update",
      table: sent.row.table.tableName,
      ...row,
      guard: [],
      values: assign(sent, (column) => later.includes(column)),
    });
  }
  const plan: Plan = { id: newPlanId(), steps, readBack: readBackOf(rows), ...(deferred && { deferred }) };
  return { plan, outgoing, rowOfStep };
}

function guardOf({ guard, inputs }: Sent): CellsByColumn {
  const pairs: [string, Cell][] = [];
  for (const [column, cell] of guard) pairs.push([column.name, cell]);
  for (const [column, cell] of inputs) pairs.push([column.name, cell]);
  return pairs;
}

/** What an update ahead of all others writes: NULL into keys that form a circle, or a guarded cell over itself. */
function earlyValues(
  sent: Sent,
  cleared: readonly ColumnDef[] | undefined,
  tables: ReadonlySet<Shape>,
): Assignments | undefined {
  if (cleared) return [...new Set(cleared)].map((column) => [column.name, { value: null }]);
  if (!tables.has(sent.row.table)) return undefined;
  const plain = [...sent.guard].find(([column]) => column.writable && !column.generated && column.type !== "bytes");
  return plain && [[plain[0].name, { cell: plain[1] }]];
}

/** What a foreign key holds until the row that it refers to is there. */
function standIn(column: ColumnDef): Assignments[number] {
  const filler = column.type === "uuid" ? "00000000-0000-0000-0000-000000000000" : column.type === "text" ? "" : 0;
  return [column.name, { value: column.nullable ? null : filler }];
}

function readBackOf(rows: readonly Sent[]): ReadBack[] {
  const byTable = new Map<string, ReadBack>();
  for (const shape of new Set(rows.filter(({ kind }) => kind !== "delete").map(({ row }) => row.table))) {
    const { tableName, key, cellNames } = shape.host.shape(shape.tableName);
    byTable.set(JSON.stringify(tableName), {
      table: tableName,
      key: key.length > 0 ? key : shape.key,
      columns: cellNames,
    });
  }
  return [...byTable.values()];
}
