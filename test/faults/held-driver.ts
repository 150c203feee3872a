import { type Driver, RowboundError } from "@rowbound/core";

/**
 * Wraps a driver so that each call waits twice, on its way there and on its way back, until the test lets it pass.
 * While `failing`, some calls are refused, and some commits lose their answer.
 */
export function holdCalls(real: Driver, roll: (below: number) => number) {
  const held: (() => void)[] = [];
  const answers = new Map();
  const mode = { holding: false, failing: false };
  const pause = () => (mode.holding ? new Promise<void>((resolve) => held.push(resolve)) : undefined);
  const fails = () => mode.failing && roll(8) === 0;
  const slow =
    (call) =>
    async (...given) => {
      await pause();
      const answer = await call(...given);
      await pause();
      return answer;
    };
  const read = (name: string) =>
    slow((...given) => {
      if (fails()) throw new RowboundError("unavailable", "The database is away.");
      return real[name](...given);
    });
  const commit = slow(async (plan) => {
    if (!answers.has(plan.id) && fails())
      return { ok: false, reason: roll(2) ? "unavailable" : "unknown", message: "" };
    if (!answers.has(plan.id)) answers.set(plan.id, await real.commit(plan));
    return fails() ? { ok: false, reason: "unknown", message: "" } : answers.get(plan.id);
  });
  let listener: Parameters<Driver["watch"]>[0] | undefined;
  const watch = (given) => {
    listener = given;
    return () => {};
  };
  const reads = { select: read("select"), aggregate: read("aggregate"), locate: read("locate") };
  const turn = () => new Promise((resolve) => setImmediate(resolve));
  return {
    driver: { ...real, ...reads, commit, watch, close: async () => {} },
    mode,
    notify: () => listener?.changed(),
    /** Lets any one of the waiting calls go on. */
    async pass() {
      held.splice(roll(held.length), 1)[0]?.();
      await turn();
    },
    async passAll() {
      await turn();
      while (held.length > 0) await this.pass();
    },
  };
}
