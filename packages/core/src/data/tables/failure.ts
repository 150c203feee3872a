import type { CommitResult, Violation } from "../../query/plan.ts";
import { type Locale, message, say } from "../../values/message.ts";

/** Why work on whole tables did not happen. Unless the reason is `unknown`, nothing was written. */
export interface TableFailure {
  readonly ok: false;
  readonly reason: "invalid" | "conflict" | "rejected" | "cancelled" | "unavailable" | "unknown";
  readonly message: string;
  /** For `rejected`: the constraints that were broken. */
  readonly violations: readonly Violation[];
}

export function failure(reason: TableFailure["reason"], words: string): TableFailure {
  return { ok: false, reason, message: words, violations: [] };
}

export function failureOf(result: Exclude<CommitResult, { ok: true }>, locale: Locale): TableFailure {
  if (result.reason === "conflict") {
    return failure(
      "conflict",
      say(message("rows-changed-meanwhile", "Someone else changed the rows meanwhile."), locale),
    );
  }
  if (result.reason !== "rejected") return failure(result.reason, result.message);
  const { violations } = result;
  return { ...failure("rejected", violations.map((violation) => violation.message).join(" ")), violations };
}
