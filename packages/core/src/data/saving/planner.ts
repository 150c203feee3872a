import type { FieldEntry } from "../../changes/change-set.ts";
import type { Assignments, CellsByColumn, Operand, Plan, ReadBack, Step } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { Condition } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import type { Bytes } from "../../values/value-type.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isBytes } from "../shape/column-values.ts";
import type { Shape } from "../shape/shape.ts";
import type { Outgoing, Sent } from "./outgoing.ts";
import { orderRows } from "./save-order.ts";
import type { Stamper } from "./stamps.ts";
import { standInsFor } from "./swaps.ts";

/** A plan, and what each of its steps is for. */
export interface Planned {
  readonly plan: Plan;
  readonly outgoing: Outgoing;
  readonly rowOfStep: readonly Sent[];
  /** Rows swap unique values. */
  readonly swaps: boolean;
  /** The first so many steps only make way for that. */
  readonly standIns: number;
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
  /** The database checks unique keys row by row, so in a swap one row has to hold a stand-in for a moment. */
  readonly makeWay: boolean;
}

export function planOf(outgoing: Outgoing, { stamp, contents, absences, guardedFirst, makeWay }: PlanInputs): Planned {
  const { rows, postponed, cleared, swapped, deferred } = orderRows(outgoing);
  const steps: Step[] = [];
  const rowOfStep: Sent[] = [];
  /** Only a new row hands values down. */
  const stepOf = new Map<Sent, number>();
  const add = (sent: Sent, step: Step): void => {
    steps.push(step);
    rowOfStep.push(sent);
  };
  const operand = (entry: FieldEntry): Operand => {
    if ("value" in entry && !isBytes(entry.value)) return "cell" in entry ? { cell: entry.cell } : entry;
    const origin = outgoing.follow(entry);
    if ("from" in origin) return { step: stepOf.get(origin.from) ?? -1, column: origin.column };
    return { value: isBytes(origin.value) ? contents.get(origin.value) : origin.value };
  };
  const assign = (sent: Sent, which?: (column: ColumnDef) => boolean): Assignments[number][] => {
    const { dropped } = sent.row.store;
    const values: Assignments[number][] = [];
    sent.fields.forEach(({ after }, column) => {
      if (after && (!which || which(column)) && !dropped.includes(column.name))
        values.push([column.name, operand(after)]);
    });
    return values;
  };

  const checked = new Set<Sent>();
  for (const [sent, columns] of makeWay ? swapped : []) {
    const values = standInsFor(columns, steps.length);
    add(sent, { kind: "update", table: sent.row.table.tableName, key: sent.key, guard: guardOf(sent), values });
    checked.add(sent);
  }
  const standIns = steps.length;
  for (const sent of cleared.size + guardedFirst.size > 0 ? rows : []) {
    const early = earlyValues(sent, cleared.get(sent), guardedFirst);
    if (!early || checked.has(sent)) continue;
    add(sent, { kind: "update", table: sent.row.table.tableName, key: sent.key, guard: guardOf(sent), values: early });
    checked.add(sent);
  }

  const closing: [Sent, readonly ColumnDef[]][] = [];
  const valuesOf = (sent: Sent): Assignments => {
    // With checks deferred, only a key that is yet to be generated has to wait.
    const later = postponed.get(sent)?.filter((column) => {
      return sent.fields.has(column) && (column.nullable || "from" in outgoing.origin(sent.row, column));
    });
    if (!later?.length) return assign(sent).concat(stamp(sent));
    closing.push([sent, later]);
    return [...assign(sent, (column) => !later.includes(column)), ...later.map(standIn), ...stamp(sent)];
  };
  rows.forEach((sent) => {
    const { kind, row, key } = sent;
    const table = row.table.tableName;
    const guard = checked.has(sent) ? [] : guardOf(sent);
    if (kind === "delete") {
      for (const absence of absences.get(row) ?? []) add(sent, { kind: "assert", ...absence, count: 0 });
      add(sent, { kind, table, key, guard });
    } else if (kind === "update") add(sent, { kind, table, key, guard, values: valuesOf(sent) });
    else {
      add(sent, { kind, table, values: valuesOf(sent) });
      stepOf.set(sent, steps.length - 1);
    }
  });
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
  return { plan, outgoing, rowOfStep, swaps: swapped.size > 0, standIns };
}

function guardOf({ guard, inputs }: Sent): CellsByColumn {
  return inputs.length > 0 ? [...guard, ...inputs] : guard;
}

/** What an update ahead of all others writes: NULL into keys that form a circle, or a guarded cell over itself. */
function earlyValues(
  sent: Sent,
  cleared: readonly ColumnDef[] | undefined,
  tables: ReadonlySet<Shape>,
): Assignments | undefined {
  if (cleared) return [...new Set(cleared)].map((column) => [column.name, { value: null }]);
  if (!tables.has(sent.row.table)) return undefined;
  const plain = sent.guard.find(([name]) => {
    const column = sent.row.table.column(name);
    return column.writable && !column.generated && column.type !== "bytes";
  });
  return plain && [[plain[0], { cell: plain[1] }]];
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
