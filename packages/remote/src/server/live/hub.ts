import type { Driver, Step, TableName } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { type Call, pack } from "../../protocol/messages.ts";
import { assertWithin, type HandlerLimits } from "../limits.ts";
import type { Access, TableAccess } from "../policy/access.ts";
import { changeBy, tablesReached } from "../saving/knock-on.ts";
import { type EventStream, openEventStream } from "./event-stream.ts";
import { type Follower, TableWatch } from "./table-watch.ts";

interface Entry {
  readonly watch: TableWatch;
  readonly open: TableAccess;
}

/** Tells the open streams of the saves that go through the handler, and of the writes that its driver notices. */
export class LiveHub {
  readonly #driver: Driver;
  readonly #limits: HandlerLimits;
  /** With the id of each one's user. */
  readonly #streams = new Map<EventStream, string>();
  readonly #watches = new Map<string, Entry>();
  #unwatch: (() => void) | undefined;

  constructor(driver: Driver, limits: HandlerLimits) {
    this.#driver = driver;
    this.#limits = limits;
  }

  async open(
    { tables, client }: Extract<Call, { op: "watch" }>,
    access: Access,
    signal: AbortSignal,
  ): Promise<Response> {
    assertWithin(this.#limits, "streams", this.#streams.size + 1);
    const ofUser = [...this.#streams.values()].filter((user) => user === access.userId);
    if (access.userId) assertWithin(this.#limits, "streamsPerUser", ofUser.length + 1);
    const opened = tables.flatMap((table) => access.find(table) ?? []);

    let started = false;
    const follower: Follower = {
      moved(table, mark, by) {
        if (started)
          stream.send({ marks: [[table, mark]], ...(by !== undefined && by === client ? { own: true } : {}) });
      },
    };
    const stream = openEventStream(signal, this.#limits.streamSeconds, () => this.#leave(stream, follower));
    this.#streams.set(stream, access.userId);
    const watches = [...new Set(opened.map((open) => this.#watchOf(open)))];
    for (const watch of watches) watch.followers.add(follower);
    this.#unwatch ??= this.#driver.watch?.({
      tables: () => [
        ...new Map(
          [...this.#watches.values()].map(({ watch }) => [tableId(watch.watched.table), watch.watched.table]),
        ).values(),
      ],
      changed: (changed) => this.#changedOutside(changed),
    });
    await Promise.all(watches.map((watch) => watch.ready));
    started = true;
    stream.send({ marks: watches.map(({ watched, mark }) => [watched.table, mark]) });
    if (signal.aborted) stream.close();
    return stream.response;
  }

  saved(writes: readonly Step[], access: Access, { plan, client }: Extract<Call, { op: "commit" }>): void {
    if (this.#watches.size === 0 || writes.length === 0) return;
    const [sent, stored] = [stepsByTable(plan.steps), stepsByTable(writes)];
    const cascaded = new Set<string>();
    const masters = new Set<string>();
    for (const step of writes) {
      const reached = step.kind === "insert" ? [] : tablesReached(access.served, step.table, changeBy(step));
      for (const table of reached) cascaded.add(tableId(table));
      // A trigger on a detail often keeps a total in its master. Saying so must not tell of a write to a scope.
      const detail = access.find(step.table);
      for (const { table } of detail?.table.foreignKeys ?? []) {
        if (!detail?.scope || access.find(table)?.scope) masters.add(tableId(table));
      }
    }
    for (const { watch, open } of this.#watches.values()) {
      const id = tableId(open.table);
      const [rows, written] = [sent.get(id) ?? 0, stored.get(id) ?? 0];
      const certain = written > 0 || cascaded.has(id);
      // What a view reads is not known, so any save may change it.
      if (certain || masters.has(id) ? areApart(open, access.find(open.table)) : open.table.kind !== "view") continue;
      // The client knows what its own steps did, and has yet to hear of what the server added.
      watch.check(written > rows || (certain && rows === 0) ? undefined : { client, rows });
    }
  }

  close(): void {
    for (const stream of [...this.#streams.keys()]) stream.close();
  }

  #changedOutside(tables: readonly TableName[] | undefined): void {
    const ids = tables && new Set(tables.map(tableId));
    for (const { watch, open } of this.#watches.values()) {
      if (!ids || ids.has(tableId(open.table)) || open.table.kind === "view") watch.check();
    }
  }

  #watchOf(open: TableAccess): TableWatch {
    const { scope, readable } = open;
    const watched = {
      table: { schema: open.table.schema, name: open.table.name },
      scope,
      columns: scope ? [...readable] : [],
    };
    const key = pack(watched);
    const entry = this.#watches.get(key) ?? {
      open,
      watch: new TableWatch(this.#driver, watched, this.#limits.watchedRows),
    };
    this.#watches.set(key, entry);
    return entry.watch;
  }

  #leave(stream: EventStream, follower: Follower): void {
    this.#streams.delete(stream);
    for (const [key, { watch }] of this.#watches) {
      if (watch.followers.delete(follower) && watch.followers.size === 0) this.#watches.delete(key);
    }
    if (this.#streams.size > 0) return;
    this.#unwatch?.();
    this.#unwatch = undefined;
  }
}

/** Whether no row can be in both scopes, as with two tenants. It spares the read that would show the same. */
function areApart(a: TableAccess, b: TableAccess | undefined): boolean {
  return [...a.pinned].some(([column, value]) => b?.pinned.has(column) && pack(b.pinned.get(column)) !== pack(value));
}

function stepsByTable(steps: readonly Step[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { kind, table } of steps)
    if (kind !== "assert") counts.set(tableId(table), (counts.get(tableId(table)) ?? 0) + 1);
  return counts;
}
