import type { TableName, WatchListener } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { sql } from "kysely";
import { tableRef } from "../compile/fragments.ts";
import { poll } from "../driver/connection.ts";
import { type Job, statement } from "../driver/job.ts";
import { textArray } from "./array-literal.ts";
import { compile } from "./compile.ts";
import type { OwnTransactions } from "./transaction.ts";

/** The largest table, in bytes, that is scanned to see whether it changed. */
const SCAN_LIMIT = 4 << 20;

interface Snapshot {
  /** The first id that had not ended, and the earlier ones that were still running. */
  readonly next: bigint;
  readonly running: readonly string[];
}

/**
 * Finds writes by others, with nothing installed in the database. While no transaction ends, a look costs one trivial
 * query. When one of someone else's has ended, each small table is scanned to see whether its rows changed; a large
 * table or a view is taken to have changed.
 */
export class ChangePoller {
  readonly #own: OwnTransactions;
  #seen: Snapshot | undefined;
  #prints = new Map<string, unknown>();

  /** Someone else has ended a transaction since the first snapshot. */
  #disturbed: boolean;

  /** `since` is a snapshot from before any row was read. */
  constructor(own: OwnTransactions, since: string | undefined) {
    this.#own = own;
    this.#seen = since === undefined ? undefined : snapshotOf(since);
    this.#disturbed = since === undefined;
  }

  /** Gives those of `tables` that someone else may have written to since the last look. */
  *look(tables: readonly TableName[]): Job<TableName[]> {
    const before = this.#seen;
    if (before && tables.every((table) => this.#prints.has(tableId(table)))) {
      const now = snapshotOf((yield statement("select txid_current_snapshot()")).rows[0]?.[0]);
      if (endedBetween(before, now) === 0) return [];
    }
    const names = textArray(tables.map((table) => compile(tableRef(table)).text));
    const { rows: small } = yield compile(sql`select u.place from unnest(${names}) with ordinality as u(name, place)
      join pg_class c on c.oid = to_regclass(u.name) where c.relkind = 'r' and has_table_privilege(c.oid, 'select')
      and pg_relation_size(c.oid) <= ${sql.lit(SCAN_LIMIT)}`);
    const scanned = new Set(small.map(([place]) => Number(place) - 1));
    // One statement sees one snapshot, so no write can slip in between the snapshot and the scans.
    const scans = tables.map((table, index) =>
      scanned.has(index)
        ? sql`(select concat(count(*), ' ', sum(xmin::text::int8)) from ${tableRef(table)})`
        : sql`null`,
    );
    const [text, ...prints] =
      (yield compile(sql`select ${sql.join([sql`txid_current_snapshot()`, ...scans])}`)).rows[0] ?? [];

    const now = snapshotOf(text);
    const earlier = this.#prints;
    this.#seen = now;
    this.#prints = new Map(tables.map((table, index) => [tableId(table), prints[index]]));
    const byOthers = before !== undefined && this.#othersEnded(before, now);
    this.#disturbed ||= byOthers;
    return tables.filter((table, index) => {
      // A table's rows were read some time before its first scan, and may have changed in between.
      if (!earlier.has(tableId(table))) return this.#disturbed;
      return byOthers && (prints[index] === null || prints[index] !== earlier.get(tableId(table)));
    });
  }

  /** Makes the next look report every table. */
  forget(): void {
    this.#prints.clear();
    this.#disturbed = true;
  }

  #othersEnded(before: Snapshot, now: Snapshot): boolean {
    let own = 0;
    for (const [id, taken] of this.#own) if (hasEnded(id, now) && !hasEnded(id, before)) own += taken;
    return endedBetween(before, now) !== own;
  }
}

/** Tells the listener of writes by others, until the returned function is called. */
export function watchByPolling(
  poller: ChangePoller,
  listener: WatchListener,
  interval: number,
  run: <T>(job: Job<T>) => Promise<T>,
): () => void {
  let watching = true;
  const look = async (): Promise<void> => {
    const tables = await run(poller.look(listener.tables())).catch(() => {
      // Reads may have failed as well, so everything is read again once the database is back.
      poller.forget();
      return [];
    });
    if (watching && tables.length > 0) listener.changed(tables);
  };
  const first = look().catch(() => {});
  const stop = poll(interval, () => first.then(look));
  return () => {
    watching = false;
    stop();
  };
}

function snapshotOf(text: unknown): Snapshot {
  const [, next = 0, running = ""] = String(text).split(":");
  return { next: BigInt(next), running: running ? running.split(",") : [] };
}

function hasEnded(id: string, { next, running }: Snapshot): boolean {
  return BigInt(id) < next && !running.includes(id);
}

function endedBetween(before: Snapshot, now: Snapshot): number {
  return Number(now.next - before.next) + before.running.length - now.running.length;
}
