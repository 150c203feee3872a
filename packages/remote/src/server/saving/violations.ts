import type { CommitResult, Plan, TableName, Violation } from "@rowbound/core/driver";
import type { Access } from "../policy/access.ts";

/** Stands in for the database's own words, which may quote any row or column. */
const WORDS = {
  unique: "Another row already has this value.",
  "foreign-key": "The row that this refers to does not exist.",
  referenced: "Other rows refer to this one.",
  "not-null": "A required value is missing.",
  check: "The database does not allow these values.",
  value: "The database cannot hold this value.",
  other: "The server refused the change. Its log says why.",
  unavailable: "The database is not available.",
  unknown: "The connection to the database was lost during the save.",
} as const;

/** A row out of scope must look like one that is not there. */
export function refersToNothing(columns: readonly string[]): Violation {
  return { kind: "foreign-key", columns, message: WORDS["foreign-key"] };
}

export function stillReferenced(table: TableName): Violation {
  return { kind: "referenced", table, message: WORDS.referenced };
}

export function leavesScope(columns: readonly string[]): Violation {
  return { kind: "denied", columns, message: "You may not save a row with these values." };
}

/** A plan's result with nothing in it that the policy hides. What says no more than that it failed goes to the log. */
export function visibleResult(
  result: CommitResult,
  plan: Plan,
  access: Access,
  log: (error: unknown) => void,
): CommitResult {
  if (result.ok || result.reason === "conflict" || access.policy.revealErrors) return result;
  if (result.reason !== "rejected") {
    log(new Error(result.message));
    return { ...result, message: WORDS[result.reason] };
  }
  const violations = result.violations.map((violation) => {
    const visible = visibleViolation(violation, plan.steps[violation.step ?? -1]?.table, access);
    if (visible.kind === "other") log(new Error(violation.message));
    return visible;
  });
  return { ...result, violations };
}

function visibleViolation(violation: Violation, table: TableName | undefined, access: Access): Violation {
  const { step, columns: named = [] } = violation;
  const readable = table && access.find(table)?.readable;
  const columns = named.filter((column) => readable?.has(column));
  // What a rule says of a hidden column may well quote it.
  const kind = violation.kind === "rule" && columns.length < named.length ? "other" : violation.kind;
  return {
    kind,
    ...(step !== undefined && { step }),
    ...(columns.length > 0 && { columns }),
    ...(violation.table && access.find(violation.table) && { table: violation.table }),
    message: kind === "rule" || kind === "denied" ? violation.message : WORDS[kind],
  };
}
