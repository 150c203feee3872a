import type { CommitResult, Plan } from "@rowbound/core/driver";
import type { Context } from "../compile/scope.ts";
import type { Job } from "../driver/job.ts";
import { select } from "../read/select.ts";
import { idOfCells, withKey } from "./trail.ts";
import { Writer } from "./writer.ts";

/** A plan that ran to its end, and whose COMMIT was never answered. */
interface Unsettled {
  readonly writer: Writer;
  readonly result: Extract<CommitResult, { ok: true }>;
}

const MOST_UNSETTLED = 1000;
const MOST_ATTEMPTS = 4;

/** Commits plans, each in a transaction of its own, and settles those whose outcome was unknown. */
export class Committer {
  readonly #unsettled = new Map<string, Unsettled>();

  isUnsettled(plan: Plan): boolean {
    return this.#unsettled.has(plan.id);
  }

  *commit(context: Context, plan: Plan): Job<CommitResult> {
    const earlier = this.#unsettled.get(plan.id);
    if (earlier) {
      const settled = yield* settle(earlier, plan);
      if (settled) return settled;
      this.#unsettled.delete(plan.id);
    }
    return yield* this.#run(context, plan, 1);
  }

  *#run(context: Context, plan: Plan, attempt: number): Job<CommitResult> {
    const writer = new Writer(context);
    yield* writer.begin();
    const result = yield* writer.apply(plan);
    const failure = yield* writer.commit();
    // The guards make a second run as safe as the first.
    if (writer.collided && attempt < MOST_ATTEMPTS) return yield* this.#run(context, plan, attempt + 1);
    if (result.ok && failure?.reason === "unknown") {
      const [oldest] = this.#unsettled.keys();
      if (oldest !== undefined && this.#unsettled.size >= MOST_UNSETTLED) this.#unsettled.delete(oldest);
      this.#unsettled.set(plan.id, { writer, result });
    }
    return failure ?? result;
  }
}

/** Gives the first run's answer if that was applied, and `undefined` if it was not. */
function* settle(earlier: Unsettled, plan: Plan): Job<CommitResult | undefined> {
  const fate = earlier.writer.transaction?.fate;
  const outcome = fate ? yield* fate() : "aborted";
  if (outcome === "pending") {
    return { ok: false, reason: "unknown", message: "The database is still busy with the earlier attempt to save." };
  }
  const applied = outcome === "committed" || (outcome === "doubtful" && (yield* leftTraces(earlier, plan)));
  return applied ? earlier.result : undefined;
}

/**
 * After a crash, the id of a transaction that was lost can be given to another one, so only the rows can tell. One new
 * row that is as the plan left it is proof. An update or a delete is none by itself: someone else may have done the same.
 */
function* leftTraces({ writer: { trail }, result }: Unsettled, plan: Plan): Job<boolean> {
  let [inserts, changes, contradicted] = [0, 0, false];
  for (const [index, step] of plan.steps.entries()) {
    const key = step.kind === "delete" ? step.key : trail.rows[index]?.locator;
    const row = result.steps[index]?.row;
    const asked = plan.readBack?.find(
      ({ table }) => table.name === step.table.name && table.schema === step.table.schema,
    );
    if (!key?.length || (step.kind === "update" && !row)) continue;
    const [now] = yield* select(trail.context, {
      from: step.table,
      columns: asked?.columns ?? [],
      where: withKey(key),
    });
    const asLeft = step.kind === "delete" ? !now : now && idOfCells(now) === idOfCells(row ?? []);
    if (step.kind === "insert" && asLeft) return true;
    if (step.kind === "insert") inserts++;
    else changes++;
    contradicted ||= step.kind === "insert" ? !now : !asLeft;
  }
  return !contradicted && (changes > 0 || inserts === 0);
}
