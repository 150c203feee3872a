import type { CommitResult, Operand, Plan, Step } from "../../../query/plan.ts";
import { newPlanId } from "../../../query/plan-id.ts";
import type { Condition } from "../../../query/query.ts";
import type { ColumnSchema, TableSchema } from "../../../schema/catalogue.ts";
import { nameOf } from "../../../schema/names.ts";
import { builtInTypes } from "../../../values/built-in.ts";
import { type Locale, type Message, message, say } from "../../../values/message.ts";
import { accept } from "../../../values/parsed.ts";
import type { Parsed } from "../../../values/value-type.ts";
import { allOf } from "../../shape/conditions.ts";
import { failure, failureOf, type TableFailure } from "../failure.ts";
import { type Job, pick } from "./jobs.ts";
import { batchesOf, type Reader } from "./source-rows.ts";

/** A job, now that its target is there. */
export interface Transfer extends Job {
  readonly target: TableSchema;
  readonly total: number;
  /** Its rows may refer to rows that come later. */
  readonly circular: boolean;
  /** Columns that refer to rows which may come later. They are left NULL at first, and set once all rows are in. */
  readonly late: readonly string[];
}

export interface Channel extends Reader {
  readonly locale: Locale;
  commit(plan: Plan): Promise<CommitResult>;
  /** Told of the rows of each batch. It may end the copy by throwing. */
  advance(transfer: Transfer, rows: number): void;
}

/** Thrown to end a copy, so that its transaction rolls back. */
export class Stop {
  readonly failure: TableFailure;

  constructor(failure: TableFailure) {
    this.failure = failure;
  }
}

export async function insertRows(channel: Channel, transfer: Transfer): Promise<void> {
  const { target, late, total, where } = transfer;
  const computed = target.columns.filter((column) => column.generated === "expression").map((column) => column.name);
  const columns = transfer.columns.filter((column) => !computed.includes(column.name));
  let count = 0;
  for await (const rows of batchesOf(channel, transfer, columns, where)) {
    count += rows.length;
    if (count > total) break;
    await write(channel, transfer, columns, rows, (values) => ({
      kind: "insert",
      table: nameOf(target),
      values: values.map(([name, operand]) => [name, late.includes(name) ? { value: null } : operand]),
    }));
    channel.advance(transfer, rows.length);
  }
  if (count === total) return;
  const problem = message("copy-source-changed", "{table} changed while it was copied, or its key is not unique.", {
    table: transfer.source.name,
  });
  throw new Stop(failure("conflict", say(problem, channel.locale)));
}

export async function setLateColumns(channel: Channel, transfer: Transfer): Promise<void> {
  const { target, late } = transfer;
  if (late.length === 0) return;
  const key = target.primaryKey;
  const columns = pick(transfer.source.name, transfer.columns, [...key, ...late]);
  const unset: Condition = { op: "and", conditions: late.map((column) => ({ op: "null", column })) };
  for await (const rows of batchesOf(
    channel,
    transfer,
    columns,
    allOf(transfer.where, { op: "not", condition: unset }),
  )) {
    await write(channel, transfer, columns, rows, (values) => ({
      kind: "update-where",
      table: nameOf(target),
      where: {
        op: "and",
        conditions: values.slice(0, key.length).map(([column, { value }]) => ({ op: "eq", column, value })),
      },
      values: values.slice(key.length),
    }));
    channel.advance(transfer, 0);
  }
}

type Values = readonly (readonly [string, Extract<Operand, { value: unknown }>])[];

async function write(
  { commit, locale }: Channel,
  { target, source, circular }: Transfer,
  columns: readonly ColumnSchema[],
  rows: readonly (readonly unknown[])[],
  toStep: (values: Values) => Step,
): Promise<void> {
  const names = columns.map((column) => column.name);
  const targets = pick(target.name, target.columns, names);
  const at = (row: readonly unknown[] | undefined, problem: string): string => {
    const key = source.primaryKey.map((name) => `${name} = ${String(row?.[names.indexOf(name)])}`).join(", ");
    const known = row && key && source.primaryKey.every((name) => names.includes(name));
    return `${target.name}${known ? ` (${key})` : ""}: ${problem}`;
  };
  const unfit = (row: readonly unknown[], column: string, problem: Message) =>
    new Stop(failure("invalid", at(row, `${column}: ${say(problem, locale)}`)));

  const steps = rows.map((row) =>
    toStep(
      targets.map((column, index) => {
        const fitted = fit(row[index], columns[index] ?? column, column);
        if (!fitted.ok) throw unfit(row, column.name, fitted.problem);
        const override = column.generated === "always-identity";
        return [column.name, override ? { value: fitted.value, override } : { value: fitted.value }];
      }),
    ),
  );
  const result = await commit({ id: newPlanId(), steps, deferred: circular });
  if (result.ok) return;
  const failed = failureOf(result, locale);
  throw new Stop({ ...failed, message: at(rows[failed.violations[0]?.step ?? -1], failed.message) });
}

/** A database would round some values in silence, so each is checked against the column that it goes into. */
function fit(value: unknown, from: ColumnSchema, to: ColumnSchema): Parsed<unknown> {
  if (value === null || (value instanceof Uint8Array && to.type === "bytes")) return accept(value);
  const type = builtInTypes[to.type];
  const checked = type.check(value, to);
  if (checked.ok && to.type !== "bytes" && to.type !== "other") return checked;
  if (from.type !== to.type) return checked.ok ? accept(value) : checked;
  // What did not fit its own column either, as SQLite allows, goes on as it is: the target keeps it or refuses it.
  const roundable = to.type !== "text" && to.exactDigits === undefined && type.check(value, {}).ok;
  return checked.ok || (!roundable && !type.check(value, from).ok) ? accept(value) : checked;
}
