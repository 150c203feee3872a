import { type Cells, type Condition, RowboundError } from "@rowbound/core/driver";
import { sql } from "kysely";
import { ALWAYS, allOf, anyOf, NEVER, type Sql } from "./fragments.ts";
import { Scope } from "./scope.ts";

/** The SQL for a condition. It may be NULL where the condition is false, which only `not` can tell apart. */
export function compileCondition(scope: Scope, condition: Condition | undefined): Sql {
  if (!condition) return ALWAYS;
  switch (condition.op) {
    case "eq":
    case "lt":
    case "le":
    case "gt":
    case "ge": {
      const { ref, column } = scope.field(condition.column);
      return isAbsent(condition.value) ? NEVER : column.compare(ref, condition.op, condition.value);
    }
    case "in": {
      const { ref, column } = scope.field(condition.column);
      const values = condition.values.filter((value) => !isAbsent(value));
      return values.length === 0 ? NEVER : column.oneOf(ref, values);
    }
    case "null":
      return sql`${scope.field(condition.column).ref} is null`;
    case "text": {
      const { ref, column } = scope.field(condition.column);
      const { text, match, matchCase = false } = condition;
      return scope.context.dialect.matchText(column.text(ref), text, match, matchCase);
    }
    case "and":
      return allOf(condition.conditions.map((each) => compileCondition(scope, each)));
    case "or":
      return anyOf(condition.conditions.map((each) => compileCondition(scope, each)));
    case "not":
      return sql`not coalesce(${compileCondition(scope, condition.condition)}, ${NEVER})`;
    case "related": {
      const target = new Scope(scope.context, condition.link.table, scope);
      const tests = [scope.leadsTo(target, condition.link), compileCondition(target, condition.condition)];
      return sql`exists (select 1 from ${target.from()} where ${allOf(tests)})`;
    }
    case "keys":
      return amongKeys(scope, condition.columns, condition.keys);
    default:
      throw new RowboundError("invalid-query", `no such condition: ${JSON.stringify(Object(condition).op)}`);
  }
}

function isAbsent(value: unknown): boolean {
  return value === null || value === undefined;
}

/** NULL equals nothing in SQL, so keys are grouped by where they hold one. */
function amongKeys(scope: Scope, columns: readonly string[], keys: readonly Cells[]): Sql {
  const fields = columns.map((name) => scope.field(name));
  const groups = new Map<string, Cells[]>();
  for (const key of keys) {
    const pattern = key.includes(null) ? key.map((cell) => (cell === null ? "n" : "-")).join("") : "";
    const group = groups.get(pattern) ?? [];
    if (group.length === 0) groups.set(pattern, group);
    group.push(pattern ? key.filter((cell) => cell !== null) : key);
  }
  return anyOf(
    [...groups].map(([pattern, group]) => {
      const tests: Sql[] = fields.filter((_, index) => pattern[index] === "n").map(({ ref }) => sql`${ref} is null`);
      const present = fields.filter((_, index) => pattern[index] !== "n");
      if (present.length > 0) tests.push(scope.context.dialect.amongKeys(present, group));
      return allOf(tests);
    }),
  );
}
