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
}

export async function execute(client: PgliteClient, statement: Statement): Promise<Result> {
  const replies: messages.BackendMessage[] = [];
  const answer = await client.execProtocolRaw(request(statement), { syncToFs: false });
  new protocol.Parser().parse(answer, (reply) => replies.push(reply));
  const all = <K extends keyof Replies>(name: K): Replies[K][] =>
    replies.filter((reply): reply is Replies[K] => reply.name === name);

  const [error] = all("error");
  if (error) throw error;
  return {
    rows: all("dataRow").map(({ fields }) => fields),
    count: Number(/^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)/.exec(all("commandComplete")[0]?.text ?? "")?.[1] ?? 0),
    columns: all("rowDescription")[0]?.fields.map(({ name, dataTypeID, dataTypeModifier }) => ({
      name,
      type: dataTypeID,
      modifier: dataTypeModifier,
    })),
  };
}

function request({ text, params }: Statement): Uint8Array {
  const { serialize } = protocol;
  const parts = [
    serialize.parse({ text }),
    serialize.bind({ values: params.map((param) => (param === null ? null : String(param))) }),
    serialize.describe({ type: "P" }),
    serialize.execute({}),
    serialize.sync(),
  ];
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
