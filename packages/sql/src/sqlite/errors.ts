import { RowboundError, type Violation } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import type { Job } from "../driver/job.ts";
import type { Relation } from "../driver/relation.ts";
import type { Trail } from "../write/trail.ts";
import { foldName, namesIn, tokenise } from "./definition.ts";
import { explainForeignKey } from "./foreign-keys.ts";
import { checks } from "./table.ts";

const TROUBLES: readonly (readonly [RegExp, string])[] = [
  [/^SQLITE_(BUSY|LOCKED)/, "The database is locked by another connection. Try again in a moment."],
  [/^SQLITE_READONLY_DBMOVED/, "The database file was moved or deleted while it was open."],
  [/^SQLITE_(READONLY|PERM)/, "The database is read-only."],
  [/^SQLITE_FULL/, "The disk or the database is full."],
  [/^SQLITE_(IOERR|CANTOPEN|PROTOCOL)/, "The database file could not be read or written."],
  [/^SQLITE_(CORRUPT|NOTADB)/, "The database file is damaged."],
  [/^SQLITE_NOMEM/, "SQLite ran out of memory."],
];

function codeOf(error: unknown): string {
  return String(Object(error).code);
}

export function trouble(error: unknown): string | undefined {
  if (error instanceof RowboundError) return error.code === "unavailable" ? error.message : undefined;
  return TROUBLES.find(([pattern]) => pattern.test(codeOf(error)))?.[1];
}

export function* explain(error: unknown, trail: Trail): Job<Violation | undefined> {
  const code = codeOf(error);
  if (!code.startsWith("SQLITE_")) return undefined;
  const message = reasonOf(error);
  // RESTRICT is carried out by a trigger of SQLite's own.
  if (message === "FOREIGN KEY constraint failed") return { ...(yield* explainForeignKey(trail)), message };

  const step = trail.steps[trail.current ?? -1];
  const relation = step && trail.context.relations.find(step.table);
  const subject = /(?:failed: |in \w+ column )(.*)$/s.exec(message)?.[1] ?? "";
  const named = relation ? qualifiedColumns(relation, subject) : [];
  const about = (kind: Violation["kind"], columns = named): Violation =>
    columns.length > 0 ? { kind, columns, message } : { kind, message };
  switch (code) {
    case "SQLITE_CONSTRAINT_UNIQUE":
    case "SQLITE_CONSTRAINT_PRIMARYKEY":
    case "SQLITE_CONSTRAINT_ROWID":
      return about("unique");
    case "SQLITE_CONSTRAINT_NOTNULL":
      return about("not-null");
    case "SQLITE_CONSTRAINT_CHECK":
      return { ...about("check", relation ? checkedColumns(relation, subject) : []), constraint: subject };
    case "SQLITE_CONSTRAINT_TRIGGER":
      return about("rule", []);
    case "SQLITE_MISMATCH":
      return about("value", relation?.table.primaryKey.slice());
    case "SQLITE_CONSTRAINT_DATATYPE":
    case "SQLITE_TOOBIG":
      return about("value");
    default:
      return about(code === "SQLITE_AUTH" ? "denied" : "other", []);
  }
}

/** The columns in a list such as `t.a, t.b`. Names may hold dots and commas, so the list cannot simply be split. */
function qualifiedColumns({ table }: Relation, list: string): string[] {
  const names = table.columns.map((column) => column.name);
  return names.filter((name) => `, ${list}, `.includes(`, ${table.name}.${name}, `));
}

/** SQLite names a failed check, or else quotes it. */
function checkedColumns(relation: Relation, subject: string): string[] {
  const names = checks.get(relation)?.find((check) => check.name === subject)?.names ?? [
    foldName(subject),
    ...namesIn(tokenise(subject)),
  ];
  return relation.table.columns.map((column) => column.name).filter((name) => names.includes(foldName(name)));
}
