import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { isServerError, type Result, type Statement } from "@rowbound/sql/internal";
import { execute, type PgliteClient, type TransactionState, transactionState } from "./statements.ts";

export class TabClosed extends RowboundError {
  constructor(cause: unknown) {
    super("unavailable", "The tab that ran the database was closed.", { cause });
  }
}

/** The use of PGlite's one connection. */
export interface Turn {
  /** With `durable`, the answer waits until what the statement wrote has reached the file system. */
  run(statement: Statement, durable?: boolean): Promise<Result>;
  transactionState(): Promise<TransactionState>;
}

/** Does some work while nobody else, in this tab or another, uses the database. */
export async function exclusively<T>(client: PgliteClient, work: (turn: Turn) => Promise<T>): Promise<T> {
  if (client.closed) throw new RowboundError("unavailable", "PGlite has been closed.");
  await client.waitReady;
  // The next tab in charge knows nothing of our transaction, and would commit each further statement by itself.
  let deposed = false;
  const stopListening = client.onLeaderChange?.(() => {
    deposed = true;
  });
  const failure = (cause: unknown): unknown => {
    if (isServerError(cause)) return cause;
    if (deposed) return new TabClosed(cause);
    return new RowboundError("unavailable", `PGlite failed: ${reasonOf(cause)}.`, { cause });
  };
  const ask = async <A>(question: () => Promise<A>): Promise<A> => {
    if (deposed) throw failure(undefined);
    try {
      return await question();
    } catch (cause) {
      throw failure(cause);
    }
  };
  const turn: Turn = {
    run: (statement, durable) =>
      ask(async () => {
        const result = await execute(client, statement);
        if (durable) await client.syncToFs();
        return result;
      }),
    transactionState: () => ask(() => transactionState(client)),
  };
  // The work settles the answer, not the lock: giving a lock back to a tab that is gone never ends.
  return new Promise<T>((resolve, reject) => {
    let started = false;
    const locked = (): Promise<void> => {
      started = true;
      return work(turn).then(resolve, reject);
    };
    client._runExclusiveTransaction(locked).catch((cause) => started || reject(failure(cause)));
  }).finally(stopListening);
}
