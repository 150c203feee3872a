// A PGliteWorker copes badly with a tab that closes. If the tab was waiting for the lock, it still gets it, and keeps it
// for ever. If it held the lock, its transaction is rolled back only after those who were waiting have had their turn.
import { RowboundError } from "@rowbound/core/driver";
import { exclusively, type Turn } from "./exclusive.ts";
import type { PgliteClient } from "./statements.ts";

const MOST_WAITS = 20;
const PAUSE = 100;

/** The first tab to ask names the running instance. Two databases must not share a lock, or a copy would deadlock. */
const NAME = `select set_config('rowbound.instance', coalesce(nullif(current_setting('rowbound.instance', true), ''), $1), false)`;

/** For each worker, the browser's lock at which tabs line up. It is unknown until the tab in charge has been asked. */
const lines = new WeakMap<PgliteClient, string>();

/** Like `exclusively`, for a database that tabs share. */
export async function amongTabs<T>(client: PgliteClient, work: (turn: Turn) => Promise<T>): Promise<T> {
  const line = lines.get(client) ?? (await outsideTransactions(client, (turn) => findLine(client, turn)));
  return inLine(client, line, () => outsideTransactions(client, work));
}

async function findLine(client: PgliteClient, turn: Turn): Promise<string> {
  const { rows } = await turn.run({ text: NAME, params: [crypto.randomUUID()] });
  const line = `rowbound:turn:${rows[0]?.[0]}`;
  lines.set(client, line);
  const stopListening = client.onLeaderChange?.(() => {
    lines.delete(client);
    stopListening?.();
  });
  return line;
}

/** The browser takes a tab that closes out of the line. */
function inLine<T>(client: PgliteClient, line: string, task: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setInterval> | undefined;
    const held = (): Promise<void> =>
      new Promise((release) => {
        // A worker that is closed never answers the calls that were under way.
        timer = setInterval(() => client.closed && release(), PAUSE);
        task().then(resolve, reject).finally(release);
      });
    navigator.locks
      .request(line, held)
      .catch(reject)
      .finally(() => clearInterval(timer));
  });
}

/** Steps back while a transaction is open, so that the worker can roll it back, or its owner can end it. */
async function outsideTransactions<T>(client: PgliteClient, work: (turn: Turn) => Promise<T>): Promise<T> {
  for (let waits = 0; waits < MOST_WAITS; waits++) {
    const done = await exclusively(client, async (turn) => {
      const state = await turn.transactionState();
      if (state === "open") return undefined;
      // PostgreSQL ignores the worker's own ROLLBACK if the tab closed right after an error.
      if (state === "failed") await turn.run({ text: "rollback", params: [] });
      return { result: await work(turn) };
    });
    if (done) return done.result;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
  throw new RowboundError("unavailable", "PGlite is in a transaction that other code began and has not ended.");
}
