import {
  type Catalogue,
  type CommitResult,
  type Driver,
  type Plan,
  RowboundError,
  type Step,
  type TableName,
  type TableSchema,
} from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import type { Receipt } from "./receipt-memory.ts";

const HOUR_MS = 3_600_000;

/** Keeps each save's receipt in the database, in the save's own transaction. */
export interface ReceiptOptions {
  /** In the default schema. It is created when it is missing, and no policy can open it. */
  readonly table: string;
  /** How long a receipt is kept. Defaults to 7. */
  readonly days?: number;
}

/** Receipts that outlast a restart, and that several servers share. */
export class ReceiptTable {
  readonly #driver: Driver;
  readonly #options: ReceiptOptions;
  #name: TableName;
  #prunedAt = 0;

  constructor(driver: Driver, options: ReceiptOptions) {
    if (!driver.transaction) {
      throw new RowboundError("invalid-option", "`receipts` needs a driver with transactions, as the SQL drivers are");
    }
    this.#driver = driver;
    this.#options = options;
    this.#name = { schema: "", name: options.table };
  }

  get name(): TableName {
    return this.#name;
  }

  /** Reads the catalogue, with the table in it. */
  async install<Read extends { readonly catalogue: Catalogue }>(read: () => Promise<Read>): Promise<Read> {
    const isIn = ({ catalogue }: Read) => catalogue.tables.some((table) => tableId(table) === tableId(this.#name));
    const before = await read();
    this.#name = { schema: before.catalogue.defaultSchema, name: this.#options.table };
    if (isIn(before)) return before;
    let cause: unknown;
    // Another server may be creating it too, so it is the outcome that counts.
    await this.#driver.alter?.([{ kind: "create-table", table: this.#schema() }]).catch((error: unknown) => {
      cause = error;
    });
    const after = await read();
    if (isIn(after)) return after;
    throw new RowboundError("invalid-option", `cannot create the receipt table ${this.#options.table}`, { cause });
  }

  async get(id: string): Promise<Receipt | undefined> {
    const columns = ["fingerprint", "answer"];
    const [row] = await this.#driver.select({
      from: this.#name,
      columns,
      where: { op: "eq", column: "id", value: id },
    });
    if (!row) return undefined;
    const [fingerprint = "", answer = ""] = columns.map((name, at) =>
      String(this.#driver.decoder(this.#name, name)(row[at])),
    );
    return { fingerprint, answer };
  }

  /**
   * Commits a plan with its receipt. The id is claimed first: the same save on another server waits at that row until
   * this one ends, and then fails having written nothing.
   */
  async commit(id: string, plan: Plan, receiptOf: (result: CommitResult) => Receipt): Promise<CommitResult> {
    const table = this.#name;
    const values = (given: object) => Object.entries(given).map(([column, value]) => [column, { value }] as const);
    let result: CommitResult | undefined;
    const whole = await this.#driver.transaction?.(async (transaction) => {
      const write = (part: string, step: Step) => transaction.commit({ id: `${id} ${part}`, steps: [step] });
      const claim = values({ id, fingerprint: "", answer: "", saved_at: Date.now() });
      if (!(await write("claim", { kind: "insert", table, values: claim })).ok) return;
      result = await transaction.commit(plan);
      if (!result.ok) return;
      const where = { op: "eq", column: "id", value: id } as const;
      await write("receipt", { kind: "update-where", table, where, values: values(receiptOf(result)) });
    });
    if (result && (whole?.ok || !result.ok)) return result;
    // With a result, it was the end of the transaction that failed, as a deferred foreign key makes it.
    if (whole && !whole.ok && (result || whole.reason === "unavailable")) return whole;
    return { ok: false, reason: "unavailable", message: `The save could not be entered in ${table.name}.` };
  }

  /** Deletes old receipts, at most once an hour. */
  async prune(): Promise<void> {
    const now = Date.now();
    if (now - this.#prunedAt < HOUR_MS) return;
    this.#prunedAt = now;
    const where = {
      op: "lt",
      column: "saved_at",
      value: Math.floor(now - (this.#options.days ?? 7) * 24 * HOUR_MS),
    } as const;
    await this.#driver.commit({ id: `prune ${now}`, steps: [{ kind: "delete-where", table: this.#name, where }] });
  }

  #schema(): TableSchema {
    const text = (name: string) => ({ name, type: "text", nullable: false }) as const;
    const columns = [
      text("id"),
      text("fingerprint"),
      text("answer"),
      { name: "saved_at", type: "integer", bits: 64, nullable: false } as const,
    ];
    return { ...this.#name, kind: "table", columns, primaryKey: ["id"], foreignKeys: [], uniqueKeys: [] };
  }
}
