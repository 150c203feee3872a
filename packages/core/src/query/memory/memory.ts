import type { DeclaredTable } from "../../schema/declare.ts";
import { schemasOf } from "../../schema/declare-schema.ts";
import { nameOf } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Driver, DriverTransaction, WatchListener } from "../driver.ts";
import type { CommitResult } from "../plan.ts";
import { aggregate } from "./aggregate.ts";
import { alter, createTable, override } from "./alter.ts";
import { commit, type Ledger, settle } from "./commit.ts";
import { inferTable } from "./infer.ts";
import { locate, readBytes, select } from "./reads.ts";
import { DEFAULT_SCHEMA, Store } from "./store.ts";
import type { StoredTable } from "./stored-table.ts";
import type { OpenCheck } from "./writer.ts";

/** Declared tables, or the rows of each table by its name. */
export type MemoryTables = DeclaredTable | readonly DeclaredTable[] | Readonly<Record<string, readonly object[]>>;

/** A driver over rows in memory. Closing it keeps them. */
export interface MemoryDriver extends Required<Omit<Driver, "sql" | "describe" | "runsSaveRules">> {
  /** Another connection to the same rows. Each is told of the other's writes. */
  another(): MemoryDriver;
}

/** What the connections to one set of tables share. */
interface Shared {
  store: Store;
  /** Settles when the last write in line is done. Reads never wait, since a transaction works on a fork. */
  writing: Promise<unknown>;
  readonly watchers: Set<{ readonly listener: WatchListener; readonly driver: MemoryDriver }>;
}

/**
 * A database in memory. It reads your arrays in place and never changes them, so do not change them either.
 *
 * @example
 * const db = await connect(memory({ people: [{ id: 1, name: "Ada" }] }));
 * const shop = await connect(memory(customers, orders)); // from `defineTable`
 */
export function memory(...tables: readonly MemoryTables[]): MemoryDriver {
  const given = tables.flat();
  const plain = given
    .flatMap((part) => (isDeclared(part) ? [] : Object.entries(part)))
    .map(([name, rows]) => createTable(inferTable(name, rows), rows));
  const declared = given.filter(isDeclared);
  const schemas = schemasOf(declared, { defaultSchema: DEFAULT_SCHEMA, tables: plain.map((table) => table.schema) });
  const store = new Store([...plain, ...schemas.map((schema, index) => createTable(schema, declared[index]?.rows))]);
  return connection({ store, writing: Promise.resolve(), watchers: new Set() });
}

function isDeclared(part: object): part is DeclaredTable {
  return "name" in part && typeof part.name === "string" && "columns" in part;
}

function connection(shared: Shared): MemoryDriver {
  function inLine<T>(write: () => T | Promise<T>): Promise<T> {
    const result = shared.writing.then(write);
    shared.writing = result.catch(() => {});
    return result;
  }

  function announce(written: ReadonlySet<StoredTable>, isSave = false): void {
    const tables = [...written].map((table) => nameOf(table.schema));
    // Several `connect`s may share this one object, and nothing says which of them wrote. But a save comes from an open
    // datasource, whose database watches: if only one does, the save is its own, and is no news to it.
    const own = isSave && [...shared.watchers].filter((watcher) => watcher.driver === driver).length === 1;
    for (const watcher of tables.length > 0 ? shared.watchers : []) {
      if (own && watcher.driver === driver) continue;
      queueMicrotask(() => shared.watchers.has(watcher) && watcher.listener.changed(tables));
    }
  }

  const driver: MemoryDriver = {
    ...readsOf(() => shared.store),
    async catalogue(overrides = []) {
      if (override(shared.store, overrides) !== shared.store) {
        await inLine(() => {
          shared.store = override(shared.store, overrides);
        });
      }
      return shared.store.catalogue;
    },
    decoder: (from, column) => shared.store.table(from).column(column).codec.decode,
    locate: async (search) => locate(shared.store, search),
    commit: (plan) =>
      inLine(() => {
        const written = new Set<StoredTable>();
        const result = commit(shared.store, plan, { written });
        announce(written, !plan.steps.some(({ kind }) => kind === "update-where" || kind === "delete-where"));
        return result;
      }),
    transaction: (work) =>
      inLine(async () => {
        const [fork, written] = [shared.store.fork(), new Set<StoredTable>()];
        const failure = await runTransaction(fork, written, work);
        if (failure) return failure;
        // A table that was only read keeps its indexes and views.
        const kept = fork.tables.map((table) => (written.has(table) ? table : shared.store.table(table.schema)));
        shared.store = new Store(kept);
        announce(written);
        return { ok: true, steps: [] };
      }),
    alter: (changes) =>
      inLine(() => {
        shared.store = alter(shared.store, changes);
      }),
    watch(listener) {
      const watcher = { listener, driver };
      shared.watchers.add(watcher);
      return () => void shared.watchers.delete(watcher);
    },
    close: () => Promise.resolve(),
    another: () => connection(shared),
  };
  return driver;
}

function readsOf(store: () => Store): Required<Omit<DriverTransaction, "commit" | "alter">> {
  return {
    select: async (query) => select(store(), query),
    aggregate: async (aggregation) => aggregate(store(), aggregation),
    readBytes: async (from, key, column) => readBytes(store(), from, key, column),
  };
}

/** Gives the first failure, if there is one. */
async function runTransaction(
  store: Store,
  written: Ledger["written"],
  work: (transaction: DriverTransaction) => Promise<void>,
): Promise<CommitResult | undefined> {
  const open: OpenCheck[] = [];
  let failure: CommitResult | undefined;
  let ended = false;
  try {
    await work({
      ...readsOf(() => store),
      async commit(plan) {
        if (ended) throw new RowboundError("closed", "the transaction has ended; await each commit within its work");
        const result = failure ?? commit(store, plan, { written, open });
        if (!result.ok) failure = result;
        return result;
      },
    });
  } finally {
    ended = true;
  }
  return failure ?? settle(open);
}
