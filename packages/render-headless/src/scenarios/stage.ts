import {
  type ConnectOptions,
  connect,
  type Database,
  defineTable,
  type Form,
  type FormDefinition,
  memory,
  type OpenFormOptions,
  openForm,
} from "@rowbound/core";
import type { Awaitable, MountForm, Scenario, Ui } from "../ui.ts";

const id = { type: "integer", generated: "identity" } as const;

const customers = defineTable({
  name: "customers",
  columns: { id, name: "text", city: { type: "text", nullable: true } },
  rows: [
    { name: "Alder Tools", city: "Oslo" },
    { name: "Birch Books", city: "Malmö" },
    { name: "Cedar Books" },
    ...Array.from({ length: 42 }, (_, index) => ({ name: `Depot ${index + 10}` })),
  ],
});
const products = defineTable({
  name: "products",
  columns: { id, title: "text" },
  rows: [{ title: "Anvil" }, { title: "Bolt" }, { title: "Chisel" }],
});
const orders = defineTable({
  name: "orders",
  columns: {
    id,
    customer_id: "integer",
    billing_city: { type: "text", length: 30, nullable: true },
    total: { type: "decimal", precision: 10, scale: 2, default: "0.00" },
  },
  foreignKeys: [{ columns: ["customer_id"], table: customers }],
  rows: [
    { customer_id: 1, billing_city: "Oslo", total: "1234.50" },
    { customer_id: 2, billing_city: "Malmö", total: "-12.00" },
    { customer_id: 45, billing_city: "Bergen" },
  ],
});
const lines = defineTable({
  name: "lines",
  columns: { id, order_id: "integer", product_id: "integer", quantity: "integer" },
  foreignKeys: [
    { columns: ["order_id"], table: orders, onDelete: "cascade" },
    { columns: ["product_id"], table: products },
  ],
  rows: [
    { order_id: 1, product_id: 1, quantity: 1 },
    { order_id: 1, product_id: 2, quantity: 20 },
    { order_id: 2, product_id: 3, quantity: 3 },
  ],
});
const topics = defineTable({
  name: "topics",
  columns: { id, name: "text" },
  rows: [{ name: "Garden" }, { name: "Kitchen" }, { name: "Workshop" }],
});
const productTopics = defineTable({
  name: "product_topics",
  columns: { product_id: "integer", topic_id: "integer" },
  primaryKey: ["product_id", "topic_id"],
  foreignKeys: [
    { columns: ["product_id"], table: products, onDelete: "cascade" },
    { columns: ["topic_id"], table: topics, onDelete: "cascade" },
  ],
  rows: [{ product_id: 1, topic_id: 3 }],
});

export const ENGLISH = { locale: "en-US", timeZone: "Europe/Berlin" } as const;

/** A small shop in memory, with a form on it that is mounted. */
export interface Shop<U extends Ui = Ui> {
  readonly ui: U;
  readonly form: Form;
  /** A second connection, as another person would have. */
  readonly other: Database;
  /** What a table holds now, in these columns. */
  stored(table: string, ...columns: string[]): Promise<unknown[][]>;
}

/** What a scenario works with. Whatever it mounts or opens is cleaned up. */
export interface Stage<U extends Ui = Ui> {
  show<R>(form: Form<R>): Promise<U>;
  /** Opens a form on `customers`, `orders`, `lines`, `products`, `topics` or `product_topics`. */
  shop(what: string | FormDefinition, options?: ConnectOptions & OpenFormOptions): Promise<Shop<U>>;
}

/** Makes a scenario, for the suite of a plugin. It fails too if anything is reported to a shop's `onError`. */
export function scenario<U extends Ui = Ui>(name: string, play: (stage: Stage<U>) => Promise<void>): Scenario<U> {
  return {
    name,
    async run(mount) {
      const cleanups: (() => unknown)[] = [];
      const errors: unknown[] = [];
      try {
        await play(stageOf(mount, cleanups, errors));
        if (errors.length > 0) throw errors[0];
      } finally {
        for (const cleanup of cleanups.reverse()) await cleanup();
      }
    },
  };
}

function stageOf<U extends Ui>(mount: MountForm<U>, cleanups: (() => unknown)[], errors: unknown[]): Stage<U> {
  const show = async <R>(form: Form<R>): Promise<U> => {
    cleanups.push(() => form.close());
    const ui = await mount(form as Form<unknown> as Form);
    cleanups.push(() => ui.unmount());
    await ui.idle();
    return ui;
  };
  return {
    show,
    async shop(what, options) {
      const driver = memory(customers, products, orders, lines, topics, productTopics);
      const db = await connect(driver, { ...ENGLISH, live: false, onError: (error) => errors.push(error), ...options });
      const other = await connect(driver.another(), ENGLISH);
      cleanups.push(() => Promise.all([db.close(), other.close()]));
      const form = await (typeof what === "string" ? openForm(db, what, options) : openForm(db, what, options));
      const stored = async (table: string, ...columns: string[]) => {
        const source = await other.open(table);
        const rows = await source.rows(0, 1000).finally(() => source.close());
        return rows.map((row) => columns.map((column) => row.get(column)));
      };
      return { ui: await show(form), form, other, stored };
    },
  };
}

/** Throws unless what was seen is what was expected. Of an object, only the properties that are expected count. */
export async function sees<T>(
  seen: Awaitable<T>,
  expected: T extends readonly unknown[] ? T : Partial<T>,
): Promise<void> {
  const actual = await seen;
  if (!fits(actual, expected)) throw new Error(`expected ${describe(expected)}\nbut saw  ${describe(actual)}`);
}

function fits(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== "object" || expected === null) return Object.is(actual, expected);
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) return false;
  return Object.entries(expected).every(([key, part]) => fits(Reflect.get(actual, key), part));
}

function describe(value: unknown): string {
  return JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : part));
}

/** Throws unless the step is refused. */
export async function refuses(step: Promise<void>, what: string): Promise<void> {
  const refused = await step.then(
    () => false,
    () => true,
  );
  if (!refused) throw new Error(`expected the renderer to refuse ${what}`);
}
