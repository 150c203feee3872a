import type { Transaction } from "../driver/dialect.ts";
import { type Job, statement } from "../driver/job.ts";
import { isServerError } from "./errors.ts";

/** Changes when the server recovers from a crash, which discards its statistics. A clean restart forgets no transaction. */
const LIFE = "extract(epoch from coalesce(pg_stat_get_bgwriter_stat_reset_time(), pg_postmaster_start_time()))";
const MOST_REMEMBERED = 1000;
const MOST_WAITS = 20;

/** The latest transactions of one driver, by id, each with the number of ids that it took. */
export type OwnTransactions = Map<string, number>;

export function* begin(own: OwnTransactions, lockTimeout: number | undefined): Job<Transaction> {
  let id: unknown;
  let life: unknown;
  const transaction: Transaction = {
    *defer() {
      yield statement("set constraints all deferred");
    },
    *commit(savepoints = 0) {
      // This also fails in a transaction that an earlier error has spoilt, where COMMIT would roll back without a word.
      [id, life] = (yield statement(`select txid_current(), ${LIFE}`)).rows[0] ?? [];
      own.set(String(id), 1 + savepoints);
      const [oldest = ""] = own.keys();
      if (own.size > MOST_REMEMBERED) own.delete(oldest);
      yield { ...statement("commit"), durable: true };
    },
    *rollback() {
      try {
        yield statement("rollback");
      } catch {
        // The connection is gone, and its transaction with it.
      }
    },
    get fate() {
      return id === undefined ? undefined : () => fateOf(id, life);
    },
  };
  yield statement("begin");
  try {
    const text = "select set_config('lock_timeout', $1, true) where current_setting('lock_timeout') = '0'";
    if (lockTimeout) yield statement(text, String(lockTimeout));
  } catch (error) {
    yield* transaction.rollback();
    throw error;
  }
  return transaction;
}

function* fateOf(id: unknown, life: unknown): ReturnType<NonNullable<Transaction["fate"]>> {
  for (let waits = 0; waits < MOST_WAITS; waits++) {
    let row: unknown[] | undefined;
    try {
      [row] = (yield { ...statement(`select txid_status($1::text::int8), ${LIFE}`, id), durable: true }).rows;
    } catch (error) {
      // The id lies in the future: the server crashed before it had written anything of the transaction.
      if (isServerError(error) && error.code === "22023") return "aborted";
      throw error;
    }
    const [status, lifeNow] = row ?? [];
    if (status === "aborted") return status;
    if (status === null || lifeNow !== life) return "doubtful";
    if (status === "committed") return status;
    yield* endIfAbandoned(id);
    yield statement("select pg_sleep(0.1)");
  }
  return "pending";
}

/** A server that never noticed the loss of the connection would wait hours for its COMMIT, with the rows locked. */
function* endIfAbandoned(id: unknown): Job<void> {
  try {
    yield statement(
      `select pg_terminate_backend(pid) from pg_stat_activity
        where backend_xid::text = ($1::text::int8 % 4294967296)::text and state = 'idle in transaction'`,
      id,
    );
  } catch (error) {
    // This user may not end sessions, and can only wait.
    if (!isServerError(error) || error.code !== "42501") throw error;
  }
}
