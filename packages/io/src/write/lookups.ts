import type { Datasource, ForeignKey, Row } from "@rowbound/core";
import { findRows, readPages } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import type { Field, ImportPlan } from "../interpret/plan.ts";
import type { Job } from "../job.ts";
import { beyond } from "../limits.ts";
import { textOf } from "../read/sheet.ts";
import { fail, type Incoming } from "./incoming.ts";
import { LabelIndex } from "./labels.ts";

/** Keys that were found are not asked for again, up to this many. */
const KNOWN_KEYS = 50_000;

/** One foreign key of the file. It turns labels into keys, and finds the keys that lead nowhere. */
export class Lookup {
  readonly field: Field;
  /** It refers to its own table, and so perhaps to other rows of the file. */
  readonly circular: boolean;
  /** The field's place among a row's values. */
  readonly at: number;
  readonly #foreignKey: ForeignKey;
  readonly #referenced: string;
  /** The place of the referenced column among a row's values, if the file has it. */
  readonly #ownKeyAt: number;
  readonly #job: Job;
  readonly #known = new Set<unknown>();
  #labels: LabelIndex<unknown> | undefined;

  constructor(field: Field, foreignKey: ForeignKey, table: Datasource["table"], { fields }: ImportPlan, job: Job) {
    this.field = field;
    this.circular = foreignKey.table.name === table.name && foreignKey.table.schema === table.schema;
    this.at = fields.indexOf(field);
    this.#foreignKey = foreignKey;
    this.#referenced = foreignKey.references[0] ?? "";
    this.#ownKeyAt = this.circular
      ? fields.findIndex((own) => own.written && own.column.name === this.#referenced)
      : -1;
    this.#job = job;
  }

  /** Its labels may mean rows of the file, which have none until they are in a datasource. */
  get linksLate(): boolean {
    return this.circular && this.field.conventions.lookup !== "keys";
  }

  /** Asks the database what it knows of the keys and labels in these rows. */
  async load(source: Datasource, rows: readonly Incoming[]): Promise<void> {
    const { lookup } = this.field.conventions;
    if (lookup !== "keys") this.#labels ??= await this.#readLabels(source);
    if (lookup === "labels") return;
    if (this.#known.size > KNOWN_KEYS) this.#known.clear();
    const keys = [...new Set(rows.map((row) => row.values[this.at]))].filter((key) => !this.#known.has(key));
    const found = await findRows(
      source,
      [this.#referenced],
      keys.map((key) => [key]),
      this.#foreignKey.table,
    );
    for (const [index, key] of keys.entries()) if (found[index]) this.#known.add(key);
  }

  /** Says that a row of the file will be there for others to refer to. */
  expect(row: Incoming): void {
    if (this.#ownKeyAt >= 0) this.#known.add(row.values[this.#ownKeyAt]);
  }

  /** Takes that back. */
  forget(row: Incoming): void {
    if (this.#ownKeyAt >= 0) this.#known.delete(row.values[this.#ownKeyAt]);
  }

  /** Whether the row refers to one that may come further down. */
  waits(row: Incoming): boolean {
    const key = row.values[this.at];
    const open = this.#ownKeyAt >= 0 && !this.linksLate && key !== null && key !== undefined;
    return open && !this.#known.has(key) && key !== row.values[this.#ownKeyAt];
  }

  isEmpty(row: Incoming): boolean {
    return row.values[this.at] === null || row.cells[this.field.index] === undefined;
  }

  /** The key that a cell stands for; or one of the `added` rows, if it means that. Fails the row unless there is one. */
  resolve(row: Incoming, added?: LabelIndex<Row>): { readonly key: unknown } | { readonly row: Row } | undefined {
    const { field } = this;
    const { lookup } = field.conventions;
    const [value, text] = [row.values[this.at], textOf(row.cells[field.index])];
    const asKey = lookup !== "labels" && value !== undefined && this.#known.has(value);
    const keys = lookup === "keys" ? [] : (this.#labels?.find(text) ?? []);
    const rows = added?.find(text) ?? [];
    const others = [...keys, ...rows.map((other) => other.get(this.#referenced))].filter(
      (key) => !asKey || key !== value,
    );
    if (asKey && others.length === 0) return { key: value };
    if (!asKey && others.length === 1) return rows[0] ? { row: rows[0] } : { key: keys[0] };

    const params = { table: this.#foreignKey.table.name, count: others.length };
    const problem = asKey
      ? message(
          "import-key-or-label",
          "This is the key of one row of {table} and the label of another. Say which is meant.",
          params,
        )
      : others.length > 0
        ? message("import-label-shared", "{count} rows of {table} have this label. Give the key instead.", params)
        : message("import-no-such-row", "{table} has no such row.", params);
    const either = asKey || (lookup === "labels" && value !== undefined);
    fail(
      this.#job,
      row,
      problem,
      field,
      either ? { name: "lookup", column: field.header, values: ["keys", "labels"] } : undefined,
    );
    return undefined;
  }

  async #readLabels({ db }: Datasource): Promise<LabelIndex<unknown>> {
    const { limits } = this.#job.settings;
    const labels = new LabelIndex<unknown>();
    const { schema, name } = this.#foreignKey.table;
    const source = await db.open({ schema, name });
    try {
      if (source.state.count > limits.lookupRows) throw beyond("lookupRows", limits);
      for await (const page of readPages(source, [{}, { column: this.#referenced }])) {
        for (const [label, key] of page) if (key !== null) labels.add(String(label), key);
      }
    } finally {
      source.close();
    }
    return labels;
  }
}

export function lookupsOf(plan: ImportPlan, table: Datasource["table"], job: Job): Lookup[] {
  return plan.fields.flatMap((field) => {
    const { foreignKey } = field.column;
    return field.refers && foreignKey ? [new Lookup(field, foreignKey, table, plan, job)] : [];
  });
}
