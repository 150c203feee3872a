import { builtInTypes, RowboundError, type Step, type Violation } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { defined } from "../driver/overrides.ts";
import type { Trail } from "../write/trail.ts";
import type { Constraint, Knowledge } from "./catalogue.ts";

/** An error that the server sent, as both pg and PGlite give it. */
interface ServerError {
  readonly code: string;
  readonly severity: string;
  readonly message: string;
  readonly detail?: string;
  readonly schema?: string;
  readonly table?: string;
  readonly column?: string;
  readonly dataType?: string;
  readonly constraint?: string;
}

export function isServerError(error: unknown): error is ServerError {
  return typeof Object(error).severity === "string" && /^[\dA-Z]{5}$/.test(Object(error).code);
}

const LOST = /^(08|57P0)/;

/** By SQLSTATE. Where there are no words here, the server's own are clear enough. */
const TROUBLES: readonly (readonly [RegExp, string?])[] = [
  [/^28P01/, "The database server refused the user name or the password."],
  [/^57P03/, "The database server is starting up or shutting down."],
  [LOST, "The connection to the database was lost."],
  [/^25006/, "The database is read-only."],
  [/^53100/, "The database server's disk is full."],
  [/^55P03/, "The data is locked by another connection. Try again in a moment."],
  [/^40/, "The save ran into another one, and was rolled back. Try again."],
  [/^(28|3D|53|57|58|XX00[12]|25P0[34])/],
];

export function trouble(error: unknown): string | undefined {
  if (error instanceof RowboundError) return error.code === "unavailable" ? error.message : undefined;
  // 08P01 is also how the server says that the number of parameters is wrong.
  if (!isServerError(error) || error.code === "08P01") return undefined;
  const found = TROUBLES.find(([pattern]) => pattern.test(error.code));
  return found && (found[1] ?? `The database is not available: ${error.message}.`);
}

export function collision(error: unknown): boolean {
  return isServerError(error) && (error.code === "40001" || error.code === "40P01");
}

/** Any other error is the server's answer, and so the transaction was rolled back. */
export function lostAnswer(error: unknown): boolean {
  return !isServerError(error) || LOST.test(error.code) || /^(53100|58)/.test(error.code);
}

export function explain(error: unknown, trail: Trail, knowledge: Knowledge): Violation | undefined {
  if (!isServerError(error)) return undefined;
  const { code, message, constraint: name } = error;
  const constraint = knowledge.constraints.get(
    `${tableId({ schema: error.schema ?? "", name: error.table ?? "" })}\0${name}`,
  );
  const index = trail.current ?? (constraint && blame(trail, constraint, error.detail ?? ""));
  const step = trail.steps[index ?? -1];
  // A trigger or a cascade can break a rule of some other table, whose columns say nothing about this step.
  const own = step && constraint && tableId(constraint.table) === tableId(step.table) ? constraint.columns : undefined;
  const about = (kind: Violation["kind"], columns?: readonly string[]): Violation =>
    defined({ kind, step: index, columns: columns?.length ? columns : undefined, constraint: name, message });

  if (code === "23503" || code === "23001") {
    if (!step || step.kind === "insert" || (own && sets(step, own))) return about("foreign-key", own);
    const columns = constraint && sets(step, constraint.references) ? constraint.references : undefined;
    return defined({ ...about("referenced", columns), table: constraint?.table });
  }
  if (code === "23505") return about("unique", own);
  const suspects = step ? suspectsIn(step, error, trail, knowledge) : [];
  if (code === "23502") return about("not-null", suspects);
  if (code === "23514" || code === "23P01") return about("check", own ?? suspects);
  if (code.startsWith("22") || code === "428C9") return about("value", suspects);
  return about(code === "42501" ? "denied" : code === "P0001" ? "rule" : "other");
}

function sets(step: Step, columns: readonly string[]): boolean {
  return "values" in step && step.values.some(([name]) => columns.includes(name));
}

/** The server names no column for a value that it cannot take. It names a domain or quotes the value, at most. */
function suspectsIn(step: Step, error: ServerError, { context }: Trail, { typeOf }: Knowledge): string[] {
  const relation = context.relations.find(step.table);
  if (error.column) {
    const elsewhere =
      error.table !== step.table.name &&
      context.relations.find({ schema: error.schema ?? "", name: error.table ?? "" });
    return relation?.columns.has(error.column) && !elsewhere ? [error.column] : [];
  }
  const assigned = ("values" in step ? step.values : []).flatMap(([name, operand]) => {
    const schema = relation?.columns.get(name)?.schema;
    return schema && "value" in operand ? { schema, value: operand.value } : [];
  });
  const tests: ((each: (typeof assigned)[number]) => unknown)[] = [
    ({ schema }) => error.dataType && typeOf.get(schema)?.domains.includes(error.dataType),
    ({ schema }) => error.code === "428C9" && schema.generated && schema.generated !== "identity",
    ({ schema, value }) => value !== null && !builtInTypes[schema.type].check(value, schema).ok,
    ({ value }) => typeof value === "string" && error.message.includes(`"${value}"`),
  ];
  const found = tests.map((test) => assigned.filter(test)).find((suspects) => suspects.length > 0) ?? [];
  return found.map(({ schema }) => schema.name);
}

/** The step behind a check that was put off until the commit. The error's detail quotes the values at fault. */
function blame({ steps }: Trail, { table, columns, references }: Constraint, detail: string): number | undefined {
  const quoted = (values: readonly unknown[]): boolean => detail.includes(`=(${values.join(", ")})`);
  const writes = (step: Step): boolean => tableId(step.table) === tableId(table) && sets(step, columns);
  const tests: ((step: Step) => boolean)[] = [
    (step) =>
      writes(step) &&
      "values" in step &&
      quoted(columns.map((column) => Object.values(step.values.find(([name]) => name === column)?.[1] ?? {})[0])),
    (step) =>
      "key" in step &&
      (step.kind === "delete" || sets(step, references)) &&
      quoted(references.map((column) => step.key.find(([name]) => name === column)?.[1])),
    writes,
  ];
  return tests.map((test) => steps.findLastIndex(test)).find((index) => index >= 0);
}
