import type { ColumnSchema } from "../../schema/catalogue.ts";
import { decimal } from "../../values/decimal-math.ts";
import { RowboundError } from "../../values/error.ts";
import type { Aggregation, Group, Measure } from "../query.ts";
import { codecOf } from "./cell-codec.ts";
import { compileOrder } from "./order.ts";
import { columnAt, type RowAccess } from "./row-access.ts";
import { slotsOf } from "./selection.ts";
import type { Store } from "./store.ts";
import { comparerOf, keyerOf } from "./value-key.ts";
import { firstPast, type Slots, slotsBetween } from "./view.ts";

export function aggregate(store: Store, aggregation: Aggregation): Group[] {
  const { from, where, groupBy = [], offset = 0, limit = Number.POSITIVE_INFINITY } = aggregation;
  const access = store.access(store.table(from));
  const slots = slotsOf(store, { from, where, orderBy: groupBy });
  const order = compileOrder(groupBy, access);
  const keys = groupBy.map((path) => columnAt(access, path));
  const measures = aggregation.measures.map((measure) => compileMeasure(measure, access));

  const groups: Group[] = [];
  let start = 0;
  for (let index = 0; index < offset + limit && (start < slots.length || index + keys.length === 0); index++) {
    const [begin, first] = [start, slots.at(start) ?? 0];
    start = firstPast(slots, (slot) => order.compare(slot, first) > 0);
    if (index < offset) continue;
    const members: Slots = { length: start - begin, at: (position) => slots.at(begin + position) };
    groups.push({
      keys: keys.map(({ schema, value }) => detached(schema, value(first))),
      values: measures.map((measure) => measure(members)),
    });
  }
  return groups;
}

function compileMeasure(measure: Measure, access: RowAccess<number>): (slots: Slots) => unknown {
  if (measure.column === undefined) return (slots) => slots.length;
  const { fn } = measure;
  const { schema, value } = columnAt(access, measure);
  if ((fn === "sum" || fn === "avg") && !["integer", "float", "decimal"].includes(schema.type)) {
    throw new RowboundError("not-a-number", `\`${schema.name}\` holds ${schema.type}, so it has no sum or average`);
  }
  return (slots) => {
    const values = slotsBetween(slots)
      .map(value)
      .filter((held) => held !== null);
    if (fn === "count") return values.length;
    if (fn === "sum" || fn === "avg") return total(fn, schema, values.filter(isNumeric));
    return detached(schema, extreme(schema, values, fn === "min" ? -1 : 1));
  };
}

function extreme(column: ColumnSchema, values: readonly unknown[], sign: number): unknown {
  const [keyOf, compare] = [keyerOf(column), comparerOf(column)];
  return values.reduce(
    (best, value) => (compare(keyOf(value), keyOf(best)) * sign > 0 ? value : best),
    values[0] ?? null,
  );
}

function total(fn: "sum" | "avg", column: ColumnSchema, values: readonly unknown[]): unknown {
  if (values.length === 0) return null;
  if (column.type === "float") {
    const sum = values.reduce<number>((sum, value) => sum + Number(value), 0);
    return fn === "sum" ? sum : sum / values.length;
  }
  const sum = exactSum(values);
  if (fn === "avg") return withScale(decimal.divide(sum, values.length, 10), column.scale);
  if (column.type === "decimal") return sum;
  return Number.isSafeInteger(Number(sum)) || sum.includes(".") ? Number(sum) : BigInt(sum);
}

/** Integers are added as numbers for as long as that is exact. */
function exactSum(values: readonly unknown[]): string {
  let small = 0;
  const large: string[] = [];
  for (const value of values) {
    if (typeof value === "number" && Number.isSafeInteger(value) && Number.isSafeInteger(small + value)) small += value;
    else large.push(String(value));
  }
  return decimal.add(decimal.sum(large), small);
}

/** Drops the zeros that trail beyond the scale. */
function withScale(text: string, scale = 0): string {
  const digits = text.replace(/(?<!0)0+$/, "").split(".")[1]?.length ?? 0;
  return decimal.round(text, Math.max(digits, scale));
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" || /^-?\d+(\.\d+)?$/.test(String(value));
}

/** A value that shares nothing mutable with its row. */
function detached(column: ColumnSchema, value: unknown): unknown {
  const { cell, decode } = codecOf(column);
  return decode(cell(value));
}
