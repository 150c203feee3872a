import type { CommitResult, Violation } from "../../query/plan.ts";
import type { Condition } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import type { Locale } from "../../values/message.ts";

/** The part of a table that is open to a plan's sender. */
export interface Reach {
  readonly scope?: Condition;
  readonly writable: ReadonlySet<string>;
  /** The values that new rows start with. */
  readonly pinned: ReadonlyMap<string, unknown>;
}

/** Who sent a plan to a server. */
export interface Sender {
  readonly user: unknown;
  readonly locale?: Partial<Locale>;
  /** The most rows that an update or a delete by filter may take through the rules. */
  readonly mostRows: number;
  reach(table: TableName): Reach | undefined;
  onError(error: unknown): void;
}

/** Ends a replay before anything is written. */
export class Stop extends Error {
  readonly result: CommitResult;

  constructor(result: CommitResult) {
    super("the plan was refused");
    this.result = result;
  }
}

export function conflictAt(step: number): Stop {
  return new Stop({ ok: false, reason: "conflict", step });
}

export function rejection(...violations: Violation[]): Stop {
  return new Stop({ ok: false, reason: "rejected", violations });
}
