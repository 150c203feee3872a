import { type Driver, RowboundError, type Source, type TypeOverride } from "@rowbound/core/driver";
import { valueIn } from "../protocol/cells.ts";
import type { Call, CatalogueAnswer } from "../protocol/messages.ts";
import { createCommitter } from "./committer.ts";
import { LiveUpdates } from "./live-updates.ts";
import { type RemoteOptions, Transport } from "./transport.ts";

/**
 * A driver for a database behind a Rowbound handler. In a page, the address may be relative.
 *
 * @example const db = await connect(remote("/data"), { models });
 */
export function remote(url: string | URL, options: RemoteOptions = {}): Driver {
  const transport = new Transport(url, options);
  const client = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const live = new LiveUpdates(transport, client);
  let instance: string | undefined;
  const commit = createCommitter(transport, client, () => instance);
  let capabilities: CatalogueAnswer["capabilities"] = ["locate", "describe", "bytes"];
  let closed = false;

  function assertOpen(): void {
    if (closed) throw new RowboundError("closed", "this remote driver is closed; call `remote` again");
  }

  async function read<Answer>(from: Source, call: Call): Promise<Answer> {
    assertOpen();
    if ("sql" in from) {
      const advice = "name the query in the handler's `queries`, and open it with `{ query, params }`";
      throw new RowboundError("unsupported", `SQL never crosses the wire; ${advice}`);
    }
    if ("name" in from) await live.include(from);
    return transport.send(call);
  }

  const locate: Driver["locate"] = async (search) =>
    (await read<number | null>(search.from, { op: "locate", search })) ?? undefined;
  const describe: Driver["describe"] = (source) => read(source, { op: "describe", source });
  const readBytes: Driver["readBytes"] = (from, key, column) => read(from, { op: "bytes", from, key, column });

  return {
    runsSaveRules: true,
    async catalogue(overrides = []) {
      assertOpen();
      const answer = await transport.send<CatalogueAnswer>({ op: "catalogue" });
      for (const override of overrides) assertApplied(override, answer);
      ({ capabilities, instance } = answer);
      return { defaultSchema: answer.defaultSchema, tables: answer.tables };
    },
    select: (query) => read(query.from, { op: "select", query }),
    aggregate: (aggregation) => read(aggregation.from, { op: "aggregate", aggregation }),
    decoder: () => valueIn,
    async commit(plan) {
      assertOpen();
      return commit(plan);
    },
    watch: (listener) => (closed ? () => {} : live.watch(listener)),
    async close() {
      closed = true;
      live.close();
    },
    get locate() {
      return capabilities.includes("locate") ? locate : undefined;
    },
    get describe() {
      return capabilities.includes("describe") ? describe : undefined;
    },
    get readBytes() {
      return capabilities.includes("bytes") ? readBytes : undefined;
    },
  };
}

/** Only the server's driver can read a column as another type, and it takes no orders from clients. */
function assertApplied({ table, column, type, storage }: TypeOverride, answer: CatalogueAnswer): void {
  const isTable = (other: { schema: string; name: string }) =>
    other.name === table.name && other.schema === (table.schema ?? answer.defaultSchema);
  const listed = answer.tables.find(isTable)?.columns.find(({ name }) => name === column);
  const applied = answer.overrides.find((other) => isTable(other.table) && other.column === column);
  if (!listed || (listed.type === type && (storage === undefined || storage === applied?.storage))) return;
  const wanted = storage ? `${type} in ${storage}` : type;
  throw new RowboundError(
    "model-not-on-server",
    `a model reads ${table.name}.${column} as ${wanted}, and the server does not; give that model to \`createHandler\` too`,
  );
}
