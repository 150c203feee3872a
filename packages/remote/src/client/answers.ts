import type { Plan } from "@rowbound/core/driver";
import type { Call } from "../protocol/messages.ts";

// Whether an answer has the shape that its call asks for. The server checks calls with Valibot, which a page need not load.

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isWhole: Test = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const anything: Test = () => true;

function listOf(test: Test, length?: number): Test {
  return (value) => Array.isArray(value) && value.every(test) && value.length === (length ?? value.length);
}

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function objectOf(tests: Readonly<Record<string, Test>>): Test {
  const entries = Object.entries(tests);
  return (value) =>
    typeof value === "object" && value !== null && entries.every(([key, test]) => test(Reflect.get(value, key)));
}

function oneOf(...allowed: unknown[]): Test {
  return (value) => allowed.includes(value);
}

export const isFailure: Test = /* @__PURE__ */ objectOf({ code: isText, message: isText });

function catalogueTest(): { columns: Test; catalogue: Test } {
  const names = listOf(isText);
  const named = { schema: isText, name: isText };
  const column = { name: isText, type: isText, choices: optional(listOf(anything)) };
  const columns = listOf(objectOf(column));
  const foreignKeys = listOf(objectOf({ name: isText, columns: names, table: objectOf(named), references: names }));
  const table = objectOf({ ...named, columns, primaryKey: names, foreignKeys, uniqueKeys: listOf(names) });
  const overrides = listOf(objectOf({ table: objectOf(named) }));
  return {
    columns,
    catalogue: objectOf({ defaultSchema: isText, tables: listOf(table), overrides, capabilities: names }),
  };
}

function isResultOf({ steps }: Plan, answer: unknown): boolean {
  const isStep: Test = (step) => isWhole(step) && Number(step) < steps.length;
  const violation = objectOf({ message: isText, step: optional(isStep), columns: optional(listOf(isText)) });
  const failed = oneOf(false);
  return [
    objectOf({ ok: oneOf(true), steps: listOf(objectOf({ row: optional(listOf(anything)) }), steps.length) }),
    objectOf({ ok: failed, reason: oneOf("conflict"), step: isStep }),
    objectOf({ ok: failed, reason: oneOf("rejected"), violations: listOf(violation) }),
    objectOf({ ok: failed, reason: oneOf("unavailable", "unknown"), message: isText }),
  ].some((test) => test(answer));
}

export function isAnswerTo(call: Call, answer: unknown): boolean {
  switch (call.op) {
    case "catalogue":
      return catalogueTest().catalogue(answer);
    case "describe":
      return catalogueTest().columns(answer);
    case "select":
      return listOf(listOf(anything, call.query.columns.length))(answer);
    case "aggregate": {
      const { groupBy = [], measures } = call.aggregation;
      const group = objectOf({ keys: listOf(anything, groupBy.length), values: listOf(anything, measures.length) });
      return listOf(group)(answer);
    }
    case "locate":
      return answer === null || isWhole(answer);
    case "bytes":
      return answer === null || answer instanceof Uint8Array;
    case "commit":
      return isResultOf(call.plan, answer);
    default:
      return true;
  }
}
