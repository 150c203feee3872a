import type { Where } from "../../query/filter.ts";
import type { Outcome } from "../../rules/issue.ts";
import type { LookupRules } from "../../rules/model.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { foldCase } from "../../values/fold.ts";
import type { Datasource } from "../api/datasource.ts";
import type { Choice, Lookup, Row, SearchOptions } from "../api/row.ts";
import { chooseRow, inputSearch } from "../editing/field-edits.ts";
import type { ColumnDef } from "../shape/column.ts";
import { allOf, conditionOf, labelMatching, labelOrder, orderingsOf } from "../shape/conditions.ts";
import type { Shape } from "../shape/shape.ts";
import { ask } from "./field-rules.ts";
import { labelOfRow } from "./label.ts";
import { NOT_LOADED } from "./related.ts";
import type { LiveRow } from "./row.ts";
import type { Store } from "./store.ts";

export class FieldLookup implements Lookup {
  readonly #row: LiveRow;
  readonly #column: ColumnDef;
  readonly #foreignKey: ForeignKey;

  constructor(row: LiveRow, column: ColumnDef, foreignKey: ForeignKey) {
    this.#row = row;
    this.#column = column;
    this.#foreignKey = foreignKey;
  }

  get #store(): Store {
    return this.#row.store.unit.store(this.#foreignKey.table);
  }

  get table(): Shape {
    return this.#store.shape;
  }

  search(text: string, options?: SearchOptions): Promise<readonly Choice[]> {
    const { match } = this.#column.rules.lookup ?? {};
    const work = this.#narrowing().then((where) => searchChoices(this.#store, text, { ...options, where, match }));
    return this.#store.unit.reads.add(work);
  }

  choose(row: Row | null): Outcome {
    return chooseRow(this.#row, this.#column, this.#foreignKey, row);
  }

  input(text: string): Outcome {
    return text.trim() === "" ? this.choose(null) : inputSearch(this.#row, this.#column, text);
  }

  async current(): Promise<Row | undefined> {
    const { unit } = this.#store;
    await unit.whenLoaded(() => unit.related.parent(this.#row, this.#foreignKey));
    const parent = unit.related.parent(this.#row, this.#foreignKey);
    if (parent === NOT_LOADED) throw unit.related.failure?.error;
    return parent;
  }

  async open(): Promise<Datasource> {
    const store = this.#store;
    return store.unit.open(store, { orderBy: labelOrder(store.shape) }, await this.#narrowing());
  }

  async #narrowing(): Promise<Where | undefined> {
    const where = this.#column.rules.lookup?.where;
    if (typeof where !== "function") return where;
    await this.#store.unit.whenLoaded(() => ask(this.#row, where));
    const { value, failure, incomplete } = ask(this.#row, where);
    if (failure && !incomplete) throw failure.error;
    // A field that has no value yet narrows nothing.
    return value && Object.fromEntries(Object.entries(value).filter(([, part]) => part !== undefined));
  }
}

interface RowSearch extends SearchOptions, Pick<LookupRules, "match"> {
  readonly where?: Where;
}

/** One page of the rows whose labels match. New rows that match lead the first page. */
export async function searchChoices(store: Store, text: string, options: RowSearch): Promise<Choice[]> {
  const { shape, unit } = store;
  const { offset = 0, limit = 20, match = "words" } = options;
  const where = allOf(
    options.where && conditionOf(shape, options.where),
    text.trim() === "" ? undefined : labelMatching(shape, text, match),
  );
  const { rows } = await store.read({ where, orderBy: orderingsOf(shape, labelOrder(shape)), offset, limit });
  const words = foldCase(text).split(/\s+/);
  const added =
    offset > 0 ? [] : store.added.filter((row) => words.every((word) => foldCase(labelOfRow(row)).includes(word)));
  const found = [...added, ...rows];
  await unit.whenLoaded(() => found.map((row) => labelOfRow(row)));
  return found.map((row) => ({ row, label: labelOfRow(row) }));
}
