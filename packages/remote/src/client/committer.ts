import { type CommitResult, type Plan, RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import type { Call } from "../protocol/messages.ts";
import { type Transport, unreachable } from "./transport.ts";

/** Refusals that the same plan would meet again. Any other may pass: by signing in, or by waiting. */
const FINAL = new Set(["limit", "bad-request"]);

/** Sends plans, and never says that nothing was written unless it knows. */
export function createCommitter(
  transport: Transport,
  client: string,
  instance: () => string | undefined,
): (plan: Plan) => Promise<CommitResult> {
  /** The plans that the server may have applied, by id, each with the instance of the handler that it was sent to. */
  const unsettled = new Map<string, string | undefined>();

  async function attempt(plan: Plan, doubt: () => void): Promise<CommitResult> {
    // A browser cannot tell a request that never left from one whose answer was lost. So when there is reason to
    // doubt the connection, something harmless goes first.
    if (transport.troubled || globalThis.navigator?.onLine === false) {
      await transport.send({ op: "ping" }).catch((error: unknown) => {
        throw error instanceof RowboundError && error.code !== "unavailable" ? error : unreachable(error);
      });
    }
    const call = (): Call => {
      const sentTo = unsettled.get(plan.id);
      return { op: "commit", plan, client, ...(sentTo !== undefined && { sentTo }) };
    };
    return transport.send<CommitResult>(call, doubt);
  }

  return async (plan) => {
    const sentTo = unsettled.get(plan.id) ?? instance();
    const doubt = (): void => void unsettled.set(plan.id, sentTo);
    const result = await attempt(plan, doubt).catch((error: unknown): CommitResult => {
      const message = reasonOf(error);
      return error instanceof RowboundError && FINAL.has(error.code) && !unsettled.has(plan.id)
        ? { ok: false, reason: "rejected", violations: [{ kind: "other", message }] }
        : { ok: false, reason: "unavailable", message };
    });
    if (!result.ok && result.reason === "unavailable") {
      return unsettled.has(plan.id) ? { ...result, reason: "unknown" } : result;
    }
    if (!result.ok && result.reason === "unknown") doubt();
    else unsettled.delete(plan.id);
    return result;
  };
}
