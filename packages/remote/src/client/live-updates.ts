import type { TableName, WatchListener } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { HEARTBEAT_MS, type LiveEvent, unpack } from "../protocol/messages.ts";
import { events } from "./event-stream.ts";
import type { Transport } from "./transport.ts";

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
/** How long a read waits for the stream to take in its table. */
const PATIENCE_MS = 1_000;
/** In place of the mark of a table that was read while no stream followed it. It differs from any real one. */
const UNKNOWN = "";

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
  /** The reads that wait for the next stream. */
  #waiting: (() => void)[] = [];

  constructor(transport: Transport, client: string) {
    this.#transport = transport;
    this.#client = client;
  }

  watch(listener: WatchListener): () => void {
    if (this.#listeners.size === 0) this.#observePage("addEventListener");
    this.#listeners.add(listener);
    this.#openIn(0);
    return () => {
      if (this.#listeners.delete(listener) && this.#listeners.size === 0) this.close();
    };
  }

  /** Call before a read. If the stream takes the table in first, no write can slip between the two unseen. */
  async include(table: TableName): Promise<void> {
    const id = tableId(table);
    this.#add(table);
    if (!this.#marks.has(id) && this.#listeners.size > 0 && this.#failures === 0) {
      this.#openIn(0);
      // Unlike the stream's own timers, this one holds a Node program open: someone is waiting for the read.
      let patience: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((resume) => {
        patience = setTimeout(resume, PATIENCE_MS);
        this.#waiting.push(resume);
      });
      clearTimeout(patience);
    }
    if (!this.#marks.has(id)) this.#marks.set(id, UNKNOWN);
  }

  close(): void {
    this.#listeners.clear();
    this.#observePage("removeEventListener");
    this.#stop();
  }

  #add({ schema, name }: TableName): void {
    this.#tables.set(tableId({ schema, name }), { schema, name });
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
    for (const resume of this.#waiting.splice(0)) resume();
  }

  /** An open stream goes on until then. */
  #openIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = later(milliseconds, () => void this.#follow());
  }

  async #follow(): Promise<void> {
    if (globalThis.document?.hidden) return this.#stop();
    const previous = this.#stream;
    const served = new Set(this.#waiting);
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
        if (data === undefined || stream.signal.aborted) continue;
        this.#receive(unpack(data).body as LiveEvent);
        for (const resume of served) resume();
        this.#waiting = this.#waiting.filter((resume) => !served.has(resume));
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
    const changed = marks.flatMap(([table, mark]) =>
      (this.#marks.get(tableId(table)) ?? mark) === mark ? [] : [table],
    );
    for (const [table, mark] of marks) this.#marks.set(tableId(table), mark);
    if (own || changed.length === 0) return;
    for (const listener of [...this.#listeners]) listener.changed(changed);
  }
}
