import { type TableName, tableId, type WatchListener } from "@rowbound/core/driver";
import { HEARTBEAT_MS, type LiveEvent, unpack } from "../protocol/messages.ts";
import { events } from "./event-stream.ts";
import type { Transport } from "./transport.ts";

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
/** Tables that come on show together, as those of one form do, share one new stream. */
const GATHER_MS = 20;

function later(milliseconds: number, action: () => void): ReturnType<typeof setTimeout> {
  const timer = setTimeout(action, milliseconds);
  timer.unref?.();
  return timer;
}

/**
 * Keeps one stream open for all of a driver's listeners. The server gives each table a mark that moves when its rows
 * do, and starts every stream with all the marks: comparing them is how changes are found, and how a gap is closed.
 */
export class LiveUpdates {
  readonly #transport: Transport;
  readonly #client: string;
  readonly #listeners = new Set<WatchListener>();
  readonly #tables = new Map<string, TableName>();
  readonly #marks = new Map<string, string>();
  #stream: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  constructor(transport: Transport, client: string) {
    this.#transport = transport;
    this.#client = client;
  }

  watch(listener: WatchListener): () => void {
    if (this.#listeners.size === 0) this.#observePage("addEventListener");
    this.#listeners.add(listener);
    this.#openIn(GATHER_MS);
    return () => {
      if (this.#listeners.delete(listener) && this.#listeners.size === 0) this.close();
    };
  }

  /** Follows a table that is being read. */
  include(table: TableName): void {
    if (this.#add(table) && this.#stream) this.#openIn(GATHER_MS);
  }

  close(): void {
    this.#listeners.clear();
    this.#observePage("removeEventListener");
    this.#stop();
  }

  #add({ schema, name }: TableName): boolean {
    const { size } = this.#tables;
    return this.#tables.set(tableId({ schema, name }), { schema, name }).size > size;
  }

  /** A browser has six connections to a host for all its tabs, so a hidden tab gives its stream up. */
  #observePage(method: "addEventListener" | "removeEventListener"): void {
    globalThis.document?.[method]("visibilitychange", this.#reopen);
    globalThis[method]?.("online", this.#reopen);
  }

  readonly #reopen = () => this.#openIn(0);

  #stop(): void {
    clearTimeout(this.#timer);
    this.#stream?.abort();
    this.#stream = undefined;
  }

  /** An open stream goes on until then. */
  #openIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = later(milliseconds, () => void this.#follow());
  }

  async #follow(): Promise<void> {
    const previous = this.#stream;
    this.#stream = undefined;
    if (globalThis.document?.hidden) return previous?.abort();
    const stream = new AbortController();
    this.#stream = stream;
    // The old stream lasts until the new one speaks, so that the server keeps its marks in between.
    stream.signal.addEventListener("abort", () => previous?.abort());
    const giveUp = () => later(HEARTBEAT_MS * 3, () => stream.abort());
    let silence = giveUp();
    try {
      for (const listener of this.#listeners) for (const table of listener.tables()) this.#add(table);
      const call = { op: "watch", tables: [...this.#tables.values()], client: this.#client } as const;
      for await (const data of events(await this.#transport.request(call, stream.signal), this.#transport.options)) {
        previous?.abort();
        clearTimeout(silence);
        silence = giveUp();
        this.#failures = 0;
        if (data !== undefined && !stream.signal.aborted) this.#receive(unpack(data).body as LiveEvent);
      }
    } catch {
      // However a stream ends, the remedy is the same: open another.
    }
    clearTimeout(silence);
    if (this.#stream !== stream) return;
    this.#stop();
    this.#transport.troubled = true;
    const wait = Math.min(FIRST_WAIT_MS * 2 ** this.#failures++, LONGEST_WAIT_MS);
    this.#openIn(wait * (0.5 + Math.random() / 2));
  }

  #receive({ marks, own }: LiveEvent): void {
    this.#transport.troubled = false;
    // A table with no earlier mark counts as changed: it may have, between its first read and now.
    const changed = marks.filter(([table, mark]) => this.#marks.get(tableId(table)) !== mark).map(([table]) => table);
    for (const [table, mark] of marks) this.#marks.set(tableId(table), mark);
    if (own || changed.length === 0) return;
    for (const listener of [...this.#listeners]) listener.changed(changed);
  }
}
