import type { TableName, Violation } from "@rowbound/core/driver";
import type { Access } from "../policy/access.ts";

/** Stands in for the database's own words, which may quote any row or column. */
const WORDS: Readonly<Record<Exclude<Violation["kind"], "rule" | "denied">, string>> = {
  unique: "Another row already has this value.",
  "foreign-key": "The row that this refers to does not exist.",
  referenced: "Other rows refer to this one.",
  "not-null": "A required value is missing.",
  check: "The database does not allow these values.",
  value: "The database cannot hold this value.",
  other: "The database refused the change.",
};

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

/** A violation with nothing in it that the policy hides. `table` is that of its step. */
export function visibleViolation(violation: Violation, table: TableName | undefined, access: Access): Violation {
  if (access.policy.revealErrors) return violation;
  const { kind, step } = violation;
  const readable = table && access.find(table)?.readable;
  const columns = violation.columns?.filter((column) => readable?.has(column));
  const message = kind === "rule" || kind === "denied" ? violation.message : WORDS[kind];
  return {
    kind,
    ...(step === undefined ? {} : { step }),
    ...(columns?.length ? { columns } : {}),
    ...(violation.table && access.find(violation.table) ? { table: violation.table } : {}),
    message,
  };
}
