// Statements go to PGlite as PostgreSQL's own protocol. Its `query` would convert values both ways, takes five calls
// for each statement, and through a worker keeps nothing of an error but the message.
import { type messages, protocol } from "@electric-sql/pglite";
import type { Result, Statement } from "@rowbound/sql/internal";

/** What Rowbound uses of a `PGlite` or a `PGliteWorker`. */
export interface PgliteClient {
  readonly waitReady: Promise<void>;
  readonly closed: boolean;
  execProtocolRaw(message: Uint8Array, options: { syncToFs: boolean }): Promise<Uint8Array>;
  syncToFs(): Promise<void>;
  /** The lock that PGlite's own `query`, `exec` and `transaction` take. */
  _runExclusiveTransaction<T>(work: () => Promise<T>): Promise<T>;
  onLeaderChange?(listener: () => void): () => void;
}

interface Replies {
  dataRow: messages.DataRowMessage;
  rowDescription: messages.RowDescriptionMessage;
  commandComplete: messages.CommandCompleteMessage;
  error: messages.DatabaseError;
  readyForQuery: messages.ReadyForQueryMessage;
}

const ENDINGS = ["commandComplete", "emptyQuery", "error"];
/** PGlite swallows an overflow of its stack, and never recovers from it. */
const NO_ANSWER = "it gave no answer, as when triggers or functions call each other without end";

const crashes = new WeakMap<PgliteClient, string>();

/** Why this PGlite has stopped for good, if it has. Any further call to it would spin for ever. */
export function crashOf(client: PgliteClient): string | undefined {
  return crashes.get(client);
}

function named<K extends keyof Replies>(replies: readonly messages.BackendMessage[], name: K): Replies[K][] {
  return replies.filter((reply): reply is Replies[K] => reply.name === name);
}

/** Sends a message, and adds what PGlite answers to `replies`. */
async function send(client: PgliteClient, message: Uint8Array, replies: messages.BackendMessage[]): Promise<void> {
  const answer = await client.execProtocolRaw(message, { syncToFs: false });
  new protocol.Parser().parse(answer, (reply) => replies.push(reply));
}

export async function execute(client: PgliteClient, statement: Statement): Promise<Result> {
  const replies: messages.BackendMessage[] = [];

  // PGlite goes on to the next message even after a crash, so the closing one is held back until the statement is done.
  for (const message of [request(statement), protocol.serialize.sync()]) {
    if (crashes.has(client)) break;
    await send(client, message, replies);
    const fatal = named(replies, "error").find(({ severity }) => severity === "PANIC" || severity === "FATAL");
    if (fatal) crashes.set(client, fatal.message);
    else if (!replies.some(({ name }) => ENDINGS.includes(name))) crashes.set(client, NO_ANSWER);
  }
  if (crashes.has(client)) throw new Error(crashes.get(client));

  const [error] = named(replies, "error");
  if (error) throw error;
  return {
    rows: named(replies, "dataRow").map(({ fields }) => fields),
    count: Number(
      /^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)/.exec(named(replies, "commandComplete")[0]?.text ?? "")?.[1] ?? 0,
    ),
    columns: named(replies, "rowDescription")[0]?.fields.map(({ name, dataTypeID, dataTypeModifier }) => ({
      name,
      type: dataTypeID,
      modifier: dataTypeModifier,
    })),
  };
}

export type TransactionState = "none" | "open" | "failed";

/** Also ends an exchange that a closed tab broke off. */
export async function transactionState(client: PgliteClient): Promise<TransactionState> {
  if (crashes.has(client)) throw new Error(crashes.get(client));
  const replies: messages.BackendMessage[] = [];
  await send(client, protocol.serialize.sync(), replies);
  const state = named(replies, "readyForQuery")[0]?.status;
  return state === "T" ? "open" : state === "E" ? "failed" : "none";
}

function request({ text, params }: Statement): Uint8Array {
  const { serialize } = protocol;
  const parts = [
    serialize.parse({ text }),
    serialize.bind({ values: params.map((param) => (param === null ? null : String(param))) }),
    serialize.describe({ type: "P" }),
    serialize.execute({}),
  ];
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
