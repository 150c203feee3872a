import type { CellsByColumn, Condition, Link } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { Refusal } from "../refusal.ts";
import { type Access, assertReadable, isKey, type Readable, type TableAccess } from "./access.ts";

export const ALWAYS: Condition = { op: "and", conditions: [] };

export function allOf(...parts: readonly (Condition | undefined)[]): Condition {
  const conditions = parts.filter((part) => part !== undefined);
  return conditions.length === 1 && conditions[0] ? conditions[0] : { op: "and", conditions };
}

export function not(condition: Condition): Condition {
  return { op: "not", condition };
}

export function related({ columns, table, references }: Link, condition: Condition): Condition {
  return { op: "related", link: { columns, table, references }, condition };
}

export function hasKey(key: CellsByColumn): Condition {
  return { op: "keys", columns: key.map(([column]) => column), keys: [key.map(([, cell]) => cell)] };
}

/** The rows in scope that meet a client's condition. */
export function confine(where: Condition | undefined, source: Readable, access: Access): Condition | undefined {
  if (!where) return source.scope;
  return allOf(source.scope, checkCondition(where, source, access));
}

/** A client's condition, on readable columns only, in which a related row that is out of scope is not there. */
export function checkCondition(condition: Condition, source: Readable, access: Access): Condition {
  switch (condition.op) {
    case "and":
    case "or":
      return { op: condition.op, conditions: condition.conditions.map((part) => checkCondition(part, source, access)) };
    case "not":
      return not(checkCondition(condition.condition, source, access));
    case "related": {
      const target = followLink(condition.link, source, access);
      return related(condition.link, allOf(confine(condition.condition, target, access)));
    }
    default:
      assertReadable(source, condition.op === "keys" ? condition.columns : [condition.column]);
      return condition;
  }
}

/**
 * A link is the client's own invention until it is found in the catalogue. One that is not may still lead to a key of a
 * table whose rows are all open, as one from a named query or from a client's model does.
 */
export function followLink(link: Link, source: Readable, access: Access): TableAccess {
  const target = access.table(link.table);
  assertReadable(source, link.columns);
  assertReadable(target, link.references);
  const text = (key: Link) => JSON.stringify([key.columns, tableId(key.table), key.references]);
  if (source.table?.foreignKeys.some((key) => text(key) === text(link))) return target;
  if (!target.scope || (!source.table && isKey(target.table, link.references))) return target;
  const advice = "declare it in a model that the server has";
  throw new Refusal("denied", `no foreign key leads from ${source.name} to ${target.name} by those columns; ${advice}`);
}
