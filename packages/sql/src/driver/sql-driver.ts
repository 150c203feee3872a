import {
  type CommitResult,
  type Driver,
  type DriverTransaction,
  RowboundError,
  type SchemaChange,
  type Source,
  type TypeOverride,
} from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { sql } from "kysely";
import { type Context, compileOver } from "../compile/scope.ts";
import { aggregate } from "../read/aggregate.ts";
import { locate, readBytes, select } from "../read/select.ts";
import { Committer } from "../write/committer.ts";
import { Writer } from "../write/writer.ts";
import { type Connection, createQueue, type Purpose, type Session } from "./connection.ts";
import type { Dialect } from "./dialect.ts";
import type { Job } from "./job.ts";
import { columnOf, type Relation, type Relations, relationOfQuery } from "./relation.ts";

/** A driver with every capability. */
export type SqlDriver = Required<Omit<Driver, "runsSaveRules">>;

/** Statements that leave the catalogue as it is. */
const DATA_STATEMENT = /^\s*(select|insert|update|delete|replace|with|values)\b/i;
/** These would leave a transaction open around every later save. */
const TRANSACTION_STATEMENT = /^(?:\s|--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(begin|start|savepoint)\b/i;

/** Makes a driver with every capability out of a dialect and the way to a client library. */
export function sqlDriver(dialect: Dialect, connection: Connection): SqlDriver {
  const committer = new Committer();
  const watchers = new Set<() => void>();
  let overrides: readonly TypeOverride[] = [];
  let relations: Relations | undefined;
  let stale = false;
  let closing: Promise<void> | undefined;

  function* known(source?: Source): Job<Context> {
    if (!relations || stale) {
      const fresh = yield* dialect.readCatalogue(overrides);
      // Datasources that are open on a query go on asking for its decoders.
      for (const [text, query] of relations?.queries ?? []) fresh.queries.set(text, query);
      relations = fresh;
      stale = false;
    }
    const context = { dialect, relations };
    if (source && "sql" in source && !relations.queries.has(source.sql)) yield* describe(context, source);
    return context;
  }

  function* describe(context: Context, source: Source): Job<Relation> {
    if ("sql" in source) {
      const columns = yield* dialect.describe((limit) => ({
        ...compileOver(dialect, source, (rows) => sql`select * from ${rows} limit ${sql.lit(limit)}`),
        foreign: true,
      }));
      context.relations.queries.set(source.sql, relationOfQuery(columns));
    }
    return context.relations.of(source);
  }

  function* prepared<T>(source: Source | undefined, job: (context: Context) => Job<T>): Job<T> {
    return yield* job(yield* known(source));
  }

  function failed(error: unknown): never {
    if (error instanceof RowboundError) throw error;
    const trouble = dialect.trouble(error);
    throw new RowboundError(trouble ? "unavailable" : "sql-error", trouble ?? reasonOf(error), { cause: error });
  }

  function use<T>(purpose: Purpose, work: (session: Session) => Promise<T>): Promise<T> {
    if (closing) return Promise.reject(new RowboundError("closed", "The connection to the database has been closed."));
    return connection.use(purpose, work);
  }

  function run<T>(purpose: Purpose, source: Source | undefined, job: (context: Context) => Job<T>): Promise<T> {
    return use(purpose, async (session) => session.run(prepared(source, job))).catch(failed);
  }

  /** A failure to reach the database is an answer. Once `work` has its session, the writer deals with such failures. */
  async function write(work: (session: Session, context: Context) => Promise<CommitResult>): Promise<CommitResult> {
    let started = false;
    try {
      return await use("write", async (session) => {
        const context = await session.run(known());
        started = true;
        return work(session, context);
      });
    } catch (error) {
      if (started) throw error;
      return { ok: false, reason: "unavailable", message: dialect.trouble(error) ?? reasonOf(error) };
    }
  }

  function readers(read: <T>(source: Source, job: (context: Context) => Job<T>) => Promise<T>) {
    return {
      select: (query) => read(query.from, (context) => select(context, query)),
      aggregate: (aggregation) => read(aggregation.from, (context) => aggregate(context, aggregation)),
      readBytes: (from, key, column) => read(from, (context) => readBytes(context, from, key, column)),
    } satisfies Partial<Driver>;
  }

  async function transact(
    session: Session,
    writer: Writer,
    work: (transaction: DriverTransaction) => Promise<void>,
  ): Promise<CommitResult> {
    const queue = createQueue();
    let ended = false;
    const within = <T>(job: Job<T>): Promise<T> =>
      queue(() => {
        if (ended) throw new RowboundError("closed", "The transaction has ended.");
        return session.run(job);
      });
    const end = <T>(job: Job<T>): Promise<T> =>
      queue(() => {
        ended = true;
        return session.run(job);
      });

    let altered = false;
    function* alter(changes: readonly SchemaChange[]): Job<void> {
      altered = true;
      yield* dialect.alter(changes, writer.trail.context.relations);
      stale = true;
      writer.trail.context = yield* known();
    }

    await within(writer.begin());
    if (writer.failure) return writer.failure;
    try {
      await work({
        ...readers((source, job) => within(prepared(source, job)).catch(failed)),
        commit: (plan) => within(writer.apply(plan)),
        alter: (changes) => within(alter(changes)).catch(failed),
      });
      return (await end(writer.commit())) ?? { ok: true, steps: [] };
    } catch (error) {
      await end(writer.abort({ ok: false, reason: "unavailable", message: reasonOf(error) }));
      throw error;
    } finally {
      // What was read of the catalogue may have been rolled back.
      stale ||= altered;
    }
  }

  return {
    ...readers((source, job) => run("read", source, job)),
    locate: (search) => run("read", search.from, (context) => locate(context, search)),

    async catalogue(given = overrides) {
      const reread = function* (): Job<Context> {
        [overrides, stale] = [given, true];
        return yield* known();
      };
      return (await use("read", async (session) => session.run(reread())).catch(failed)).relations.catalogue;
    },
    describe: async (source) => (await run("read", undefined, (context) => describe(context, source))).table.columns,
    decoder(from, column) {
      if (!relations) throw new RowboundError("no-catalogue", "call `catalogue()` before you ask for a decoder");
      return columnOf(relations.of(from), column).decode;
    },

    async commit(plan) {
      const wasUnsettled = committer.isUnsettled(plan);
      const result = await write(async (session, context) => session.run(committer.commit(context, plan))).catch(
        (error): CommitResult => {
          const message = dialect.trouble(error);
          if (message) return { ok: false, reason: "unavailable", message };
          if (!wasUnsettled || committer.isUnsettled(plan)) return failed(error);
          // The earlier attempt left nothing. Thrown, this would keep the plan unsettled for good.
          return { ok: false, reason: "rejected", violations: [{ kind: "other", message: reasonOf(error) }] };
        },
      );
      // While the earlier attempt cannot be looked up, "nothing was written" would be a guess.
      const stillOpen = wasUnsettled && committer.isUnsettled(plan) && !result.ok && result.reason === "unavailable";
      return stillOpen ? { ...result, reason: "unknown" } : result;
    },
    transaction: (work) => write((session, context) => transact(session, new Writer(context), work)),

    alter: (changes) =>
      run("write", undefined, function* (context) {
        const transaction = yield* dialect.begin();
        try {
          yield* dialect.alter(changes, context.relations);
          yield* transaction.commit();
        } catch (error) {
          yield* transaction.rollback();
          throw error;
        }
        stale = true;
      }),
    sql: (text, params) =>
      run("script", undefined, function* () {
        if (TRANSACTION_STATEMENT.test(text)) {
          throw new RowboundError(
            "invalid-query",
            "`sql` runs one statement on its own, and cannot open a transaction",
          );
        }
        const result = yield* dialect.runForeign({ text, params: params.map(dialect.foreignParam), foreign: true });
        stale ||= !DATA_STATEMENT.test(text);
        return result;
      }),

    watch(listener) {
      if (closing) return () => {};
      const stop = connection.watch(listener);
      watchers.add(stop);
      return () => {
        if (watchers.delete(stop)) stop();
      };
    },
    close() {
      for (const stop of watchers) stop();
      watchers.clear();
      closing ??= connection.close();
      return closing;
    },
  };
}
