import type { Driver } from "../../query/driver.ts";
import type { CommitResult } from "../../query/plan.ts";
import { type Issue, OK } from "../../rules/issue.ts";
import { batch, signal } from "../../rules/live.ts";
import { Tasks } from "../../rules/tasks.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import type { SaveOptions, SaveResult } from "../api/saving.ts";
import { reconsider } from "../editing/roll-up.ts";
import { Veto } from "../editing/veto.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Unit } from "../unit/unit.ts";
import { afterCommit } from "./after-commit.ts";
import { Cascade } from "./cascade.ts";
import { failed, refused, tableGone, troubled } from "./failures.ts";
import { OpenConflicts } from "./open-conflicts.ts";
import { Outgoing } from "./outgoing.ts";
import { Patience } from "./patience.ts";
import type { Planned } from "./planner.ts";
import { beginReview, isStalled, review, rowsUnderReview } from "./review.ts";
import { SaveHooks } from "./save-hooks.ts";
import { write } from "./write.ts";

/** How often one save starts over because what its rules read has changed meanwhile. */
const MAX_TRIES = 5;

interface Attempt extends Planned {
  readonly hooks: SaveHooks;
  /** The editor's clock when its changes were fixed. */
  readonly clock: number;
}

/** Takes a unit of work's pending changes to the database, one save after another. */
export class Saver {
  readonly saving = signal(false);
  readonly conflicts = new OpenConflicts();
  /** The answer to the last plan was lost. No other is sent until that one is settled. */
  readonly unsettled = signal(false);
  /** Busy while a save works, but not while it waits for a person. */
  readonly tasks = new Tasks();
  /** The saves that have succeeded. A read that began before the last may be out of date. */
  count = 0;
  /** The editor's clock when the last successful save fixed its changes. */
  lastSavedClock = 0;
  /** The plan that is on its way, or whose answer was lost. */
  sending: Attempt | undefined;
  /** Called, and waited for, just before a plan is sent and once its outcome is known. */
  readonly witnesses = new Set<() => Promise<void>>();
  readonly patience: Patience;
  readonly #unit: Unit;
  readonly #commit: Driver["commit"];
  #readMeanwhile = false;
  #queued = 0;
  /** Plans that were stored, and whose `afterSave` hooks are due. */
  readonly #stored: Attempt[] = [];
  #ended = Promise.resolve();
  #last: Promise<unknown> = Promise.resolve();
  #release: (() => void) | undefined;

  constructor(unit: Unit, commit: Driver["commit"]) {
    this.#unit = unit;
    this.#commit = commit;
    this.patience = new Patience(unit.locale);
  }

  /** New rows made after `upTo` are left pending. */
  save(options: SaveOptions = {}, upTo = Number.POSITIVE_INFINITY): Promise<SaveResult> {
    this.#unit.requireOpen();
    this.patience.refuseInHook();
    let stored: Attempt[] = [];
    const run = async (): Promise<SaveResult> => {
      this.#release ??= this.tasks.hold();
      try {
        return await this.#save(options, upTo);
      } finally {
        stored = this.#stored.splice(0);
        this.#leaveQueue();
      }
    };
    const giveWay = ({ issue }: Veto): SaveResult => {
      this.#leaveQueue();
      return failed("cancelled", [issue]);
    };
    const waits = this.#queued++ > 0 || this.#unit.editor.editing;
    this.saving.value = true;
    // Starting at once fixes the changes before the caller can make another.
    const result = waits ? this.patience.turn(this.#last).then(run, giveWay) : run();
    this.#last = Promise.allSettled([this.#last, result]).then(() => {});
    // The last hooks run outside the queue, so that one of them may save again.
    const hooked = result.finally(async () => {
      for (const { hooks, outgoing } of stored)
        await this.tasks.add(this.patience.wait(hooks.after(outgoing)).catch(() => {}));
    });
    this.#ended = Promise.allSettled([this.#ended, hooked]).then(() => {});
    return hooked;
  }

  /** For a unit of work that is closing: resolves when its saves have ended, or have been given up. */
  whenDone(): Promise<void> {
    return this.patience.windDown(this.#ended);
  }

  isSending(row: LiveRow): boolean {
    return this.sending?.outgoing.rows.has(row) ?? false;
  }

  /** A read that crosses a commit may or may not show it. */
  noteRead(): void {
    this.#readMeanwhile ||= this.sending !== undefined;
  }

  #leaveQueue(): void {
    if (--this.#queued > 0) return;
    this.saving.value = false;
    this.#rest();
  }

  #rest(): void {
    this.#release?.();
    this.#release = undefined;
  }

  async #save(options: SaveOptions, upTo: number): Promise<SaveResult> {
    const unit = this.#unit;
    if (this.sending) {
      const { hooks } = this.sending;
      const result = await this.#send(this.sending);
      if (this.sending) return troubled(unit, "unknown", "message" in result ? result.message : "");
      if (!result.ok) hooks.discard();
    }
    const hooks = new SaveHooks(unit);
    let result: SaveResult | undefined;
    try {
      result = await this.#attempt(options, upTo, hooks);
    } catch (error) {
      if (error instanceof Veto) result = refused(unit, "cancelled", [error.issue]);
      else if (error instanceof RowboundError && error.code === "invalid-user") throw error;
      else result = troubled(unit, "unavailable", reasonOf(error));
    } finally {
      if (!result?.ok && !this.sending) hooks.discard();
    }
    return result;
  }

  async #attempt(options: SaveOptions, upTo: number, hooks: SaveHooks): Promise<SaveResult> {
    const unit = this.#unit;
    const included = (row: LiveRow): boolean => row.exists || row.sequence <= upTo;
    const cascade = new Cascade(unit);
    const confirmed = new Set<string>();
    let tries = 0;
    unit.editor.endTyping();
    // A table or a column that was dropped may be back.
    if (unit.stores.some((store) => store.gone || store.dropped.length > 0)) await unit.db.hasMovedOn(unit.db.schema);
    beginReview(unit);
    // Whenever it has had to wait, anything may have been edited, so it looks at everything again.
    for (;;) {
      reconsider(unit);
      const rows = [...unit.dirtyRows].filter(included);
      const gone = unit.stores.find((store) => store.gone && store.dirty.size > 0);
      if (gone) return tableGone(gone);
      const following = cascade.advance(rows);
      const obstacles = following && (await following);
      if (obstacles?.length) return refused(unit, "rejected", obstacles);
      if (following) continue;

      const { issues, waiting } = review(unit, rowsUnderReview(unit).filter(included));
      if (waiting) {
        await this.patience.wait(waiting);
        continue;
      }
      if (isStalled(unit)) throw unit.related.failure?.error;
      if (issues.some((issue) => issue.severity === "error")) return failed("invalid", issues);
      if (rows.length === 0) return OK;
      if (issues.some((issue) => !confirmed.has(JSON.stringify(issue)))) {
        if (!(await this.#confirm(options, issues))) return failed("cancelled", issues);
        for (const issue of issues) confirmed.add(JSON.stringify(issue));
        continue;
      }
      const hooking = hooks.before(rows);
      if (hooking) {
        await this.patience.wait(hooking);
        continue;
      }
      unit.editor.endTyping();
      const send = (planned: Planned): Promise<CommitResult> =>
        this.#send({ ...planned, hooks, clock: unit.editor.clock });
      const result = await write(unit, new Outgoing(rows), cascade.absences, send, ++tries < MAX_TRIES);
      if (result !== "again") return result;
    }
  }

  async #confirm(options: SaveOptions, warnings: readonly Issue[]): Promise<boolean> {
    const answer = options.confirm?.(warnings);
    this.#rest();
    try {
      return (await this.patience.wait(answer)) ?? false;
    } finally {
      this.#release ??= this.tasks.hold();
    }
  }

  async #send(attempt: Attempt): Promise<CommitResult> {
    const unit = this.#unit;
    const isRetry = this.sending === attempt;
    this.sending = attempt;
    for (const witness of this.witnesses) await witness();
    const result = await this.#commit(attempt.plan).catch(lostAnswer);
    if (!result.ok && (result.reason === "unknown" || (isRetry && result.reason === "unavailable"))) {
      this.unsettled.value = true;
      return result;
    }
    const crossed = this.#readMeanwhile;
    this.sending = undefined;
    this.#readMeanwhile = false;
    const followed = batch(() => {
      this.unsettled.value = false;
      if (!result.ok) return undefined;
      this.count++;
      this.lastSavedClock = attempt.clock;
      this.conflicts.replace([]);
      attempt.hooks.keep();
      return afterCommit(unit, attempt, result.steps, crossed);
    });
    for (const witness of this.witnesses) await witness();
    if (!followed) return result;
    await followed;
    this.#stored.push(attempt);
    return result;
  }
}

/** A driver should answer with data. If one throws, only an error of ours shows that nothing was written. */
function lostAnswer(error: unknown): CommitResult {
  return { ok: false, reason: error instanceof RowboundError ? "unavailable" : "unknown", message: reasonOf(error) };
}
