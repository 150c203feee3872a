import type { CommitResult, Driver, Plan, Step } from "@rowbound/core/driver";
import { digest } from "../digest.ts";
import type { HandlerLimits } from "../limits.ts";
import type { Access } from "../policy/access.ts";
import { Refusal } from "../refusal.ts";
import { type PreparedSave, prepare } from "./prepare.ts";
import { type Receipt, ReceiptMemory, receiptFor, resultIn } from "./receipt-memory.ts";
import type { ReceiptTable } from "./receipt-table.ts";
import type { Rewritten } from "./scope.ts";
import { visibleResult } from "./violations.ts";

/** One request to save. */
export interface Save {
  readonly plan: Plan;
  /** For a repeat: the instance that may have run it. */
  readonly sentTo: string | undefined;
  readonly access: Access;
  log(error: unknown): void;
  /** Told once these steps are stored, with those that the rules added. */
  stored(writes: readonly Step[]): void;
}

type Ticket = Save & { readonly id: string; readonly fingerprint: string };

const MOST_UNSETTLED = 1_000;

const FORGOTTEN =
  "The server has restarted and cannot tell. First look whether the new rows are there: if so, revert before you save.";

/** Runs each save once, however often it is sent. */
export class Saver {
  readonly instance = crypto.getRandomValues(new Uint32Array(4)).join("-");
  readonly #driver: Driver;
  readonly #table: ReceiptTable | undefined;
  readonly #limits: HandlerLimits;
  readonly #memory = new ReceiptMemory();
  /** The repeats that it has answered with `FORGOTTEN`. */
  readonly #warned = new Set<string>();
  readonly #running = new Map<string, Promise<unknown>>();
  /** With no receipt in the database, only the driver can settle a save whose outcome it did not learn. */
  readonly #unsettled = new Map<string, { readonly fingerprint: string; readonly prepared: PreparedSave }>();

  constructor(driver: Driver, table: ReceiptTable | undefined, limits: HandlerLimits) {
    this.#driver = driver;
    this.#table = table;
    this.#limits = limits;
  }

  /** Throws only where this request wrote nothing. */
  async commit(save: Save): Promise<CommitResult> {
    const [id, fingerprint] = await Promise.all([digest([save.access.userId, save.plan.id]), digest(save.plan)]);
    // A retry that overtakes its first sending waits for it.
    while (this.#running.has(id)) await this.#running.get(id);
    const running = this.#once({ ...save, id, fingerprint }).finally(() => this.#running.delete(id));
    this.#running.set(
      id,
      running.catch(() => {}),
    );
    return running;
  }

  async #once(ticket: Ticket): Promise<CommitResult> {
    const { id, fingerprint, plan, access, log } = ticket;
    const earlier = this.#memory.get(id) ?? (await this.#table?.get(id));
    if (earlier) return repeat(earlier, fingerprint);
    if (this.#warnsOf(ticket)) return { ok: false, reason: "unknown", message: FORGOTTEN };
    const result = await this.#run(ticket).catch(asRejection);
    const isFinal = result.ok || !("message" in result);
    // The same save may have gone through on another server meanwhile, and be the very cause of this failure.
    const twin = result.ok || result.reason === "unknown" ? undefined : await this.#table?.get(id);
    if (twin) return repeat(twin, fingerprint);
    const answer = visibleResult(result, plan, access, log);
    if (isFinal) this.#memory.add(id, receiptFor(fingerprint, answer));
    return answer;
  }

  /**
   * The receipts of another instance died with it. Guards keep an update or a delete from running twice, but nothing
   * does an insert, so that runs only when a person who has been told saves again.
   */
  #warnsOf({ id, plan, sentTo = this.instance }: Ticket): boolean {
    if (this.#table || sentTo === this.instance || this.#unsettled.has(id) || this.#warned.has(id)) return false;
    if (!plan.steps.some((step) => step.kind === "insert")) return false;
    if (this.#warned.size >= MOST_UNSETTLED) this.#warned.clear();
    this.#warned.add(id);
    return true;
  }

  async #run(ticket: Ticket): Promise<CommitResult> {
    const { id, fingerprint, plan, access, log: onError } = ticket;
    const unsettled = this.#unsettled.get(id);
    if (unsettled) assertSamePlan(unsettled, fingerprint);
    const prepared =
      unsettled?.prepared ?? prepare(plan, access, this.#driver, { mostRows: this.#limits.rowsPerSave, onError });
    const result = await prepared((rewritten) => this.#store(rewritten, ticket));
    this.#unsettled.delete(id);
    if (result.ok || !("message" in result) || this.#table || (result.reason === "unavailable" && !unsettled))
      return result;
    const [oldest = ""] = this.#unsettled.keys();
    if (this.#unsettled.size >= MOST_UNSETTLED) this.#unsettled.delete(oldest);
    this.#unsettled.set(id, { fingerprint, prepared });
    return { ...result, reason: "unknown" };
  }

  async #store(
    { plan: rewritten, answer }: Rewritten,
    { id, fingerprint, access, log, stored }: Ticket,
  ): Promise<CommitResult> {
    const plan = { ...rewritten, id: `${id} ${rewritten.id}` };
    let result: CommitResult;
    try {
      result = await (this.#table?.commit(id, plan, (done) => receiptFor(fingerprint, answer(done))) ??
        this.#driver.commit(plan));
    } catch (error) {
      log(error);
      return { ok: false, reason: "rejected", violations: [{ kind: "other", message: "The server failed to save." }] };
    }
    if (result.ok) {
      stored(plan.steps.filter((step) => step.kind !== "assert"));
      await this.#table?.prune().catch(log);
    }
    if (result.ok || result.reason !== "rejected" || access.policy.revealErrors) return result;
    // The database's own `denied` is about the server's account and not about this user, and its words name tables.
    return {
      ...result,
      violations: result.violations.map((each) => (each.kind === "denied" ? { ...each, kind: "other" } : each)),
    };
  }
}

function repeat(receipt: Receipt, fingerprint: string): CommitResult {
  assertSamePlan(receipt, fingerprint);
  return resultIn(receipt);
}

function assertSamePlan(first: { readonly fingerprint: string }, fingerprint: string): void {
  if (first.fingerprint !== fingerprint) throw new Refusal("bad-request", "This id belongs to another save.");
}

/** What the policy forbids is an outcome of the save, as what the database forbids is. */
function asRejection(error: unknown): CommitResult {
  if (!(error instanceof Refusal) || error.code === "bad-request") throw error;
  return { ok: false, reason: "rejected", violations: [{ kind: "denied", ...error.at, message: error.message }] };
}
