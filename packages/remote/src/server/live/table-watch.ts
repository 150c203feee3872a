import type { Condition, Driver, TableName } from "@rowbound/core/driver";
import { pack } from "../../protocol/messages.ts";
import { digest } from "../digest.ts";

/** A save that went through this handler, as it bears on one table. */
export interface Cause {
  readonly client: string | undefined;
  /** The most rows that the save can have changed in the table. */
  readonly rows: number;
}

export interface Follower {
  /** `client` is the one whose save explains the whole change. */
  moved(table: TableName, mark: string, client: string | undefined): void;
}

export interface Watched {
  readonly table: TableName;
  readonly scope: Condition | undefined;
  readonly columns: readonly string[];
}

/**
 * The mark of one table as one scope sees it, shared by all the streams with that scope.
 *
 * A driver tells which tables changed, not which rows. So a scope's mark is a digest of its rows, which others' writes
 * leave alone and on which every server agrees. For a whole table, or too many rows, it is a new random mark each time.
 */
export class TableWatch {
  readonly followers = new Set<Follower>();
  readonly watched: Watched;
  /** Resolves when there is a mark. */
  readonly ready: Promise<void>;
  mark = "";
  readonly #driver: Driver;
  readonly #mostRows: number;
  #rows: readonly number[] | undefined;
  #causes: (Cause | undefined)[] = [];
  #reading = true;

  constructor(driver: Driver, watched: Watched, mostRows: number) {
    this.#driver = driver;
    this.watched = watched;
    this.#mostRows = mostRows;
    this.ready = this.#read().then(() => void this.#drain());
  }

  /** The table may have changed. Without a cause, no client knows of it yet. */
  check(cause?: Cause): void {
    this.#causes.push(cause);
    if (!this.#reading) void this.#drain();
  }

  /** One read at a time, for however many writes have come since the last. */
  async #drain(): Promise<void> {
    this.#reading = true;
    while (this.#causes.length > 0 && this.followers.size > 0) {
      const causes = this.#causes.splice(0);
      const [mark, rows] = [this.mark, this.#rows];
      await this.#read();
      if (this.mark === mark) continue;
      const [cause] = causes.length === 1 ? causes : [];
      const explained = cause && (!rows || !this.#rows || rowsChanged(rows, this.#rows) <= cause.rows);
      for (const follower of this.followers)
        follower.moved(this.watched.table, this.mark, explained ? cause.client : undefined);
    }
    this.#reading = false;
  }

  async #read(): Promise<void> {
    const { table: from, scope: where, columns } = this.watched;
    const limit = this.#mostRows + 1;
    // If the read fails, clients are told of a change, and their own reads say what is wrong.
    const rows = where && (await this.#driver.select({ from, where, columns, limit }).catch(() => undefined));
    this.#rows = rows && rows.length < limit ? rows.map((row) => hash(pack(row))).sort((a, b) => a - b) : undefined;
    this.mark = this.#rows ? (await digest(this.#rows)).slice(0, 32) : crypto.randomUUID();
  }
}

function rowsChanged(before: readonly number[], after: readonly number[]): number {
  const old = new Set(before);
  return Math.max(before.length, after.length) - after.filter((row) => old.has(row)).length;
}

/** FNV-1a. A row is compared only with its own past, so 32 bits are enough. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum;
}
