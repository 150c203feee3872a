import type { CommitResult, Driver, Plan, Step } from "@rowbound/core/driver";
import { digest } from "../digest.ts";
import type { Access } from "../policy/access.ts";
import { Refusal } from "../refusal.ts";
import { type PreparedSave, prepare } from "./prepare.ts";
import { type Receipt, ReceiptMemory, receiptFor, resultIn } from "./receipt-memory.ts";
import type { ReceiptTable } from "./receipt-table.ts";
import { visibleViolation } from "./violations.ts";

/** One request to save. */
export interface Save {
  readonly plan: Plan;
  readonly access: Access;
  log(error: unknown): void;
  /** Told once the steps are stored. */
  stored(writes: readonly Step[]): void;
}

const MOST_UNSETTLED = 1_000;

const WORDS = {
  unavailable: "The database is not available. Nothing was saved.",
  unknown: "The connection to the database was lost during the save.",
};

/** Runs each save once, however often it is sent. */
export class Saver {
  readonly #driver: Driver;
  readonly #table: ReceiptTable | undefined;
  readonly #memory = new ReceiptMemory();
  readonly #running = new Map<string, Promise<unknown>>();
  /** Saves whose outcome the driver does not know. It is given the very same plan to settle, and no hook runs again. */
  readonly #unsettled = new Map<string, { readonly fingerprint: string; readonly prepared: PreparedSave }>();

  constructor(driver: Driver, table: ReceiptTable | undefined) {
    this.#driver = driver;
    this.#table = table;
  }

  /** Throws only where this request wrote nothing. */
  async commit(save: Save): Promise<CommitResult> {
    const [id, fingerprint] = await Promise.all([digest([save.access.userId, save.plan.id]), digest(save.plan)]);
    // A retry that overtakes its first sending waits for it.
    while (this.#running.has(id)) await this.#running.get(id);
    const running = this.#once(id, fingerprint, save).finally(() => this.#running.delete(id));
    this.#running.set(
      id,
      running.catch(() => {}),
    );
    return running;
  }

  async #once(id: string, fingerprint: string, save: Save): Promise<CommitResult> {
    const repeat = (receipt: Receipt) => assertSamePlan(receipt, fingerprint) ?? resultIn(receipt);
    const unsettled = this.#unsettled.get(id);
    if (unsettled) assertSamePlan(unsettled, fingerprint);
    const earlier = this.#memory.get(id) ?? (unsettled ? undefined : await this.#table?.get(id));
    if (earlier) return repeat(earlier);

    const prepared = unsettled?.prepared ?? (await prepare(save.plan, save.access, this.#driver).catch(asRejection));
    const result = "plan" in prepared ? await this.#run(id, fingerprint, prepared, save) : prepared;
    if (!result.ok && result.reason === "unknown") return visible(result, save);
    // The same save may have gone through on another server meanwhile, and be the very cause of this failure.
    const twin = result.ok ? undefined : await this.#table?.get(id);
    if (twin) return repeat(twin);
    const answer = visible(result, save);
    if (answer.ok || answer.reason !== "unavailable") this.#memory.add(id, receiptFor(fingerprint, answer));
    return answer;
  }

  async #run(id: string, fingerprint: string, prepared: PreparedSave, save: Save): Promise<CommitResult> {
    const plan = { ...prepared.plan, id };
    const receiptOf = (result: CommitResult) => receiptFor(fingerprint, prepared.answer(result));
    const result = await (this.#table ? this.#table.commit(id, plan, receiptOf) : this.#driver.commit(plan)).catch(
      (error: unknown): CommitResult => {
        save.log(error);
        return {
          ok: false,
          reason: "rejected",
          violations: [{ kind: "other", message: "The server failed to save." }],
        };
      },
    );
    if (
      !result.ok &&
      (result.reason === "unknown" || (result.reason === "unavailable" && this.#unsettled.has(id) && !this.#table))
    ) {
      const [oldest = ""] = this.#unsettled.keys();
      if (this.#unsettled.size >= MOST_UNSETTLED) this.#unsettled.delete(oldest);
      this.#unsettled.set(id, { fingerprint, prepared });
      return { ...result, reason: "unknown" };
    }
    this.#unsettled.delete(id);
    if (result.ok) save.stored(prepared.writes);
    await prepared.settle(result).catch(save.log);
    if (result.ok) await this.#table?.prune().catch(save.log);
    return prepared.answer(save.access.policy.revealErrors ? result : withoutDenials(result));
  }
}

function assertSamePlan(first: { readonly fingerprint: string }, fingerprint: string): undefined {
  if (first.fingerprint !== fingerprint) throw new Refusal("bad-request", "This id belongs to another save.");
}

/** What the policy forbids is an outcome of the save, as what the database forbids is. */
function asRejection(error: unknown): CommitResult {
  if (!(error instanceof Refusal) || error.code === "bad-request") throw error;
  return { ok: false, reason: "rejected", violations: [{ kind: "denied", ...error.at, message: error.message }] };
}

/** Keeps the database's own words for the log. */
function visible(result: CommitResult, { plan, access, log }: Save): CommitResult {
  if (result.ok || result.reason === "conflict" || access.policy.revealErrors) return result;
  if (result.reason !== "rejected") {
    log(new Error(result.message));
    return { ...result, message: WORDS[result.reason] };
  }
  for (const { kind, message } of result.violations) if (kind === "other") log(new Error(message));
  const violations = result.violations.map((each) =>
    visibleViolation(each, plan.steps[each.step ?? -1]?.table, access),
  );
  return { ...result, violations };
}

/** The database's own `denied` is about the server's account, not about this user, and its words name tables. */
function withoutDenials(result: CommitResult): CommitResult {
  if (result.ok || result.reason !== "rejected") return result;
  const violations = result.violations.map((each) =>
    each.kind === "denied" ? { ...each, kind: "other" as const } : each,
  );
  return { ...result, violations };
}
