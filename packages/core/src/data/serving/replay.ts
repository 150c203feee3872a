/**
 * A server does not run a client's plan: it makes the same edits in a unit of work of its own, and saves that. So every
 * rule runs as it does anywhere else, and what is written is what the rules allow.
 */
import type { CommitResult, Plan, Violation } from "../../query/plan.ts";
import type { Issue } from "../../rules/issue.ts";
import type { Connection } from "../database.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Unit } from "../unit/unit.ts";
import { type Intents, readIntents } from "./intents.ts";
import { reenact } from "./reenactment.ts";
import { type Sender, Stop } from "./sender.ts";
import { isStranger, REACHES_STRANGERS, refuseStrangers } from "./strangers.ts";
import { type Enforced, translate } from "./translation.ts";

type Commit = (enforced: Enforced) => Promise<CommitResult>;

/**
 * Runs a client's plan through `commit`, which must not throw, and gives the result in terms of that plan. After
 * `unknown`, calling it again sends the very same plan to `commit`, and runs no hook twice.
 */
export type Enforcement = (commit: Commit) => Promise<CommitResult>;

/** The server's own guards can fail where the client's hold, as on a master's total. Reading again mends that. */
const ATTEMPTS = 5;

/** Issues whose words may name a hidden table or column, or quote an error, go as the kind that says the same. */
const KINDS: ReadonlyMap<string, Violation["kind"]> = new Map([
  ["not-unique", "unique"],
  ["not-unique-together", "unique"],
  ["in-use", "referenced"],
  ["in-use-by", "referenced"],
  ["check-failed", "other"],
  ["compute-failed", "other"],
  ["hook-failed", "other"],
]);

interface Session {
  readonly unit: Unit;
  readonly intents: Intents;
}

export class Replay {
  readonly #db: Connection;
  readonly #plan: Plan;
  readonly #sender: Sender;
  /** Outlasts a run only while the outcome of its commit is unknown. */
  #session: Session | undefined;
  #commit: Commit | undefined;
  #answer: CommitResult | undefined;

  constructor(db: Connection, plan: Plan, sender: Sender) {
    this.#db = db;
    this.#plan = plan;
    this.#sender = sender;
  }

  async run(commit: Commit): Promise<CommitResult> {
    this.#commit = commit;
    for (let attempt = 1; ; attempt++) {
      const unit: Unit =
        this.#session?.unit ?? this.#db.begin({ historyLimit: 0, commit: (plan) => this.#send(plan, unit) });
      try {
        const { result, mayPass } = await this.#attempt(unit);
        if (!mayPass || attempt === ATTEMPTS) return result;
      } catch (error) {
        if (error instanceof Stop) return error.result;
        throw error;
      } finally {
        if (!unit.saver.sending) {
          this.#session = undefined;
          unit.close();
        }
      }
    }
  }

  async #attempt(unit: Unit): Promise<{ result: CommitResult; mayPass?: boolean }> {
    this.#answer = undefined;
    if (!this.#session) {
      const intents = await readIntents(unit, this.#plan, this.#sender);
      this.#session = { unit, intents };
      await refuseStrangers(unit, intents, this.#sender);
      const vetoes = await reenact(unit, intents, this.#sender);
      if (vetoes.length > 0) return { result: await this.#refusal(vetoes) };
    }
    // Warnings are for the person, who has been asked already.
    const saved = await unit.saver.save({ confirm: () => true });
    // Even a plan that changes nothing has assertions to check, and an answer to remember.
    if (saved.ok && !this.#answer) await this.#send({ id: this.#plan.id, steps: [] }, unit);
    const answer = this.#answer as CommitResult | undefined;
    const reason = saved.ok ? undefined : saved.reason;
    if (answer && (answer.ok || (reason !== "invalid" && reason !== "cancelled"))) {
      return { result: answer, mayPass: reason === "conflict" };
    }
    const issues = saved.ok ? [] : saved.issues;
    if (reason !== "unavailable") return { result: await this.#refusal(issues) };
    return { result: { ok: false, reason, message: issues.map(({ message }) => message).join(" ") } };
  }

  async #send(plan: Plan, unit: Unit): Promise<CommitResult> {
    const [session, commit] = [this.#session, this.#commit];
    if (!session || !commit) throw new Error("a replay commits only while it runs");
    const rows = unit.saver.sending?.rowOfStep.map(({ row }) => row) ?? [];
    const translation = translate(this.#plan, session.intents, plan, rows);
    const result = await commit(translation);
    this.#answer = translation.answer(result);
    return translation.forEngine(result);
  }

  async #refusal(issues: readonly Issue[]): Promise<CommitResult> {
    const violations: Violation[] = [];
    for (const issue of issues) {
      const row = this.#session?.unit.rowById(issue.row ?? "");
      if (issue.severity === "error") violations.push(await this.#violation(issue, row));
    }
    return { ok: false, reason: "rejected", violations };
  }

  async #violation({ code, column, message }: Issue, row: LiveRow | undefined): Promise<Violation> {
    const kind = KINDS.get(code) ?? "rule";
    const step = row && this.#session?.intents.byRow.get(row)?.step;
    if (step !== undefined) return { kind, step, ...(column !== undefined && { columns: [column] }), message };
    if (!row || !(await isStranger(row, this.#sender))) return { kind, message };
    return REACHES_STRANGERS;
  }
}
