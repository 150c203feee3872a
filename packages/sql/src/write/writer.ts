import type { CommitResult, Plan, Violation } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import type { Context } from "../compile/scope.ts";
import type { Transaction } from "../driver/dialect.ts";
import type { Job } from "../driver/job.ts";
import { UnfitValue } from "../driver/relation.ts";
import { type Failure, PlanRun } from "./run-plan.ts";
import { Trail } from "./trail.ts";

/** One transaction that runs plans. Whatever goes wrong rolls it back; only a programmer's mistake is then thrown. */
export class Writer {
  readonly trail: Trail;
  transaction: Transaction | undefined;
  /** Set once the transaction has ended badly. */
  failure: Failure | undefined;
  /** The database gave it up in favour of another transaction, and asks that it be run again. */
  collided = false;

  constructor(context: Context) {
    this.trail = new Trail(context);
  }

  *begin(): Job<void> {
    try {
      this.transaction = yield* this.trail.context.dialect.begin();
    } catch (error) {
      yield* this.#fail(error);
    }
  }

  *apply(plan: Plan): Job<CommitResult> {
    if (this.failure) return this.failure;
    try {
      if (plan.deferred && this.transaction) yield* this.transaction.defer();
      const result = yield* new PlanRun(this.trail, plan).run();
      return result.ok ? result : yield* this.abort(result);
    } catch (error) {
      return yield* this.#fail(error);
    }
  }

  *commit(): Job<Failure | undefined> {
    if (this.failure || !this.transaction) return this.failure;
    try {
      yield* this.transaction.commit(this.trail.batches);
      return undefined;
    } catch (error) {
      const { dialect } = this.trail.context;
      if (!this.transaction.fate || !dialect.lostAnswer?.(error)) return yield* this.#fail(error);
      const message = `${dialect.trouble(error)} It is not known whether the changes were saved.`;
      return yield* this.abort({ ok: false, reason: "unknown", message });
    }
  }

  *abort(failure: Failure): Job<Failure> {
    if (!this.failure) {
      this.failure = failure;
      if (this.transaction) yield* this.transaction.rollback();
    }
    return this.failure;
  }

  *#fail(error: unknown): Job<Failure> {
    const { dialect } = this.trail.context;
    this.collided = dialect.collision?.(error) ?? false;
    const message = dialect.trouble(error);
    if (message) return yield* this.abort({ ok: false, reason: "unavailable", message });
    const violation = yield* this.#explain(error);
    const violations = [violation ?? { kind: "other", message: reasonOf(error) }];
    const failure = yield* this.abort({ ok: false, reason: "rejected", violations });
    if (!violation) throw error;
    return failure;
  }

  *#explain(error: unknown): Job<Violation | undefined> {
    const step = this.trail.current;
    const violation: Violation | undefined =
      error instanceof UnfitValue
        ? { kind: "value", columns: [error.column], message: error.message }
        : isTooLarge(error)
          ? { kind: "value", message: "A value is larger than the database or its client can take." }
          : yield* this.trail.context.dialect.explain(error, this.trail);
    return violation && step !== undefined ? { step, ...violation } : violation;
  }
}

/** How JavaScript and better-sqlite3 refuse a string or a buffer for its length. */
function isTooLarge(error: unknown): boolean {
  return /^(Invalid string length|Cannot create a string longer|The bound .* is too big)/.test(reasonOf(error));
}
