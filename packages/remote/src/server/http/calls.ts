// The shape of every call. Only what is named here goes any further: unknown properties are dropped.

import type { Condition } from "@rowbound/core/driver";
import * as v from "valibot";
import { storedIn } from "../../protocol/cells.ts";
import { type Call, PROTOCOL_VERSION, unpack } from "../../protocol/messages.ts";
import { assertWithin, type HandlerLimits } from "../limits.ts";
import { Refusal } from "../refusal.ts";

/** No table has more columns: SQLite allows 2,000, and PostgreSQL fewer. */
const MOST_COLUMNS = 2_000;

const list = <Item extends v.GenericSchema>(item: Item, most = MOST_COLUMNS) =>
  v.pipe(v.array(item), v.maxLength(most));
const name = v.pipe(v.string(), v.maxLength(1_000));
// Naming a column many times would make a small request into a huge answer.
const names = v.pipe(
  list(name),
  v.check((given) => new Set(given).size === given.length, "A column is named twice"),
);
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const value = v.nonOptional(v.unknown());
const cell = v.pipe(value, v.transform(storedIn), value);
const cells = list(v.tuple([name, cell]));
const table = v.object({ schema: name, name });
const link = v.pipe(
  v.object({ columns: names, table, references: names }),
  v.check(({ columns, references }) => columns.length > 0 && columns.length === references.length, "Uneven link"),
);
const path = { column: name, via: v.optional(list(link, 8)) };
const orderings = v.optional(list(v.object({ ...path, direction: v.picklist(["asc", "desc"]) }), 64));
const page = { offset: v.optional(whole), limit: v.optional(whole) };
const measure = v.union([
  v.object({ fn: v.literal("count"), column: v.optional(v.undefined()) }),
  v.object({ ...path, fn: v.picklist(["count", "sum", "avg", "min", "max"]) }),
]);
const parameters = v.custom<Record<string, unknown>>((given) => typeof given === "object" && given !== null);
const source = v.lazy((given) => {
  if (Object.hasOwn(Object(given), "sql")) throw new Refusal("unsupported", "SQL never crosses the wire.");
  return Object.hasOwn(Object(given), "query") ? v.object({ query: name, params: parameters }) : table;
});
const operand = v.union([
  v.strictObject({ value, override: v.optional(v.boolean()) }),
  v.strictObject({ cell }),
  v.strictObject({ step: whole, column: name }),
]);
const values = v.pipe(
  list(v.tuple([name, operand])),
  v.check((pairs) => new Set(pairs.map(([column]) => column)).size === pairs.length, "A column is assigned twice"),
);

/** Each level has a schema of its own, so that the depth is refused on the way down. */
function conditionAt(depth: number, limits: HandlerLimits): v.GenericSchema<unknown, Condition> {
  let deeper: v.GenericSchema<unknown, Condition> | undefined;
  const inner = v.lazy(() => {
    assertWithin(limits, "filterDepth", depth + 1);
    deeper ??= conditionAt(depth + 1, limits);
    return deeper;
  });
  return v.variant("op", [
    v.object({ op: v.picklist(["eq", "lt", "le", "gt", "ge"]), column: name, value }),
    v.object({ op: v.literal("in"), column: name, values: v.array(value) }),
    v.object({ op: v.literal("null"), column: name }),
    v.object({
      op: v.literal("text"),
      column: name,
      text: v.string(),
      match: v.picklist(["whole", "start", "part"]),
      matchCase: v.optional(v.boolean()),
    }),
    v.object({ op: v.picklist(["and", "or"]), conditions: v.array(inner) }),
    v.object({ op: v.literal("not"), condition: inner }),
    v.object({ op: v.literal("related"), link, condition: inner }),
    v.object({ op: v.literal("keys"), columns: v.pipe(names, v.minLength(1)), keys: v.array(v.array(cell)) }),
  ]);
}

function assertSmall(root: Condition, limits: HandlerLimits): void {
  let tests = 0;
  let listed = 0;
  for (const pending = [root]; pending.length > 0; tests++) {
    const condition = pending.pop() as Condition;
    if ("conditions" in condition) for (const part of condition.conditions) pending.push(part);
    else if ("condition" in condition) pending.push(condition.condition);
    else if (condition.op === "in") listed += condition.values.length;
    else if (condition.op === "keys") {
      if (condition.keys.some((key) => key.length !== condition.columns.length))
        throw malformed("a key of the wrong length");
      listed += condition.keys.length;
    }
  }
  assertWithin(limits, "filterTests", tests);
  assertWithin(limits, "filterValues", listed);
}

function callSchema(limits: HandlerLimits): v.GenericSchema<unknown, Call> {
  const condition = v.pipe(
    conditionAt(1, limits),
    v.rawCheck(({ dataset }) => void (dataset.typed && !dataset.issues && assertSmall(dataset.value, limits))),
  );
  const where = v.optional(condition);
  const selection = { from: source, where, orderBy: orderings };
  const step = v.variant("kind", [
    v.object({ kind: v.literal("insert"), table, values }),
    v.object({ kind: v.literal("update"), table, inserted: v.optional(whole), key: cells, guard: cells, values }),
    v.object({ kind: v.literal("delete"), table, key: cells, guard: cells }),
    v.object({ kind: v.literal("update-where"), table, where: condition, values }),
    v.object({ kind: v.literal("delete-where"), table, where: condition }),
    v.object({ kind: v.literal("assert"), table, where, steps: v.optional(v.array(whole)), count: whole }),
  ]);
  const steps = v.lazy((given) => {
    assertWithin(limits, "rowsPerSave", Array.isArray(given) ? given.length : 0);
    return v.array(step);
  });
  const plan = v.object({
    id: v.pipe(name, v.minLength(1)),
    steps,
    readBack: v.optional(list(v.object({ table, key: names, columns: names }))),
    deferred: v.optional(v.boolean()),
  });
  const query = v.object({ ...selection, ...page, columns: names, after: v.optional(list(cell)) });
  const aggregation = v.object({ from: source, where, ...page, groupBy: orderings, measures: list(measure) });
  const search = v.object({
    ...selection,
    match: condition,
    start: v.optional(whole),
    backwards: v.optional(v.boolean()),
  });
  return v.variant("op", [
    v.object({ op: v.literal("ping") }),
    v.object({ op: v.literal("catalogue") }),
    v.object({ op: v.literal("select"), query }),
    v.object({ op: v.literal("aggregate"), aggregation }),
    v.object({ op: v.literal("locate"), search }),
    v.object({ op: v.literal("describe"), source }),
    v.object({ op: v.literal("bytes"), from: source, key: v.pipe(cells, v.minLength(1)), column: name }),
    v.object({ op: v.literal("commit"), plan, client: v.optional(name), sentTo: v.optional(name) }),
    v.object({ op: v.literal("watch"), tables: list(table), client: v.optional(name) }),
  ]);
}

export function malformed(what: string): Refusal {
  return new Refusal("bad-request", `The request is malformed: ${what.slice(0, 300)}.`);
}

/** Gives the function that reads a body. In the call that it returns, every cell is in its stored form. */
export function callReader(limits: HandlerLimits): (text: string) => Call {
  const schema = callSchema(limits);
  return (text) => {
    let envelope: ReturnType<typeof unpack>;
    try {
      envelope = unpack(text);
    } catch {
      throw malformed("it is not JSON in Rowbound's value encoding");
    }
    if (typeof envelope.protocol !== "number") throw malformed("it names no `protocol`");
    if (envelope.protocol !== PROTOCOL_VERSION) {
      const versions = `The server speaks protocol ${PROTOCOL_VERSION}, and the client ${envelope.protocol}.`;
      throw new Refusal("protocol-version", `${versions} Reload the page, or update the older of the two.`);
    }
    const parsed = v.safeParse(schema, envelope.body, { abortEarly: true });
    if (parsed.success) return parsed.output;
    const [issue] = parsed.issues;
    throw malformed(`at ${v.getDotPath(issue) ?? "body"}: ${issue.message}`);
  };
}
