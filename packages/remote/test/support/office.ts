// A small business with two users, ann and bob, whose rows lie in the same tables.

import { type ConnectOptions, connect, type Driver, through } from "@rowbound/core";
import type { CommitResult, Condition, Link, Plan, Step } from "@rowbound/core/driver";
import { type RemoteOptions, remote } from "@rowbound/remote";
import { createHandler, type HandlerOptions, type Policy } from "@rowbound/remote/server";
import { onTestFinished } from "vitest";
import { sqliteEngine } from "../../../../test/support/sql-drivers.ts";

const SCHEMA = `
  create table products (id integer primary key, name text not null, price integer not null, cost integer);
  create table customers (
    id integer primary key, owner text not null, name text not null, email text unique, photo blob,
    rating integer constraint rating_fits_name check (rating is null or rating < length(name)));
  create table orders (
    id integer primary key, owner text not null, customer integer references customers, note text,
    status text not null default 'draft', total integer not null default 0, created_by text, updated_by text);
  create table lines (
    id integer primary key, "order" integer not null references orders on delete cascade,
    product integer references products, quantity integer not null, price integer);
  create table folders (id integer primary key, owner text not null, parent integer references folders on delete cascade);
  create table contracts (id integer primary key, customer integer not null references customers, terms text);
  insert into products values (1, 'Pen', 3, 1), (2, 'Ink', 7, 2);
  insert into customers values
    (1, 'ann', 'Zeta', 'z@example.com', x'0102', 3), (2, 'ann', 'Acme', 'a@example.com', null, 1),
    (3, 'bob', 'Beta', 'b@example.com', x'0304', 2);
  insert into orders (id, owner, customer, total) values (1, 'ann', 1, 6), (2, 'ann', 2, 0), (3, 'bob', 3, 35);
  insert into lines values (1, 1, 1, 2, 3), (2, 3, 2, 5, 7)`;

export const operations = ["insert", "update", "delete"] as const;

export function policyFor(user: string): Policy {
  const own = { owner: user };
  return {
    user,
    tables: {
      products: { read: { except: ["cost"] } },
      customers: { read: { except: ["rating"] }, operations, scope: own },
      orders: { read: { except: ["owner"] }, operations, scope: own },
      lines: { read: "all", operations, scope: through("order", own) },
      folders: { read: "all", operations, scope: own },
    },
  };
}

export const table = (name: string) => ({ schema: "main", name });
export const is = (column: string, value: unknown): Condition => ({ op: "eq", column, value });
export const link = (column: string, target: string): Link => ({
  columns: [column],
  table: table(target),
  references: ["id"],
});
export const set = (values: object) => Object.entries(values).map(([column, value]) => [column, { value }] as const);
export const insert = (name: string, values: object): Step => ({
  kind: "insert",
  table: table(name),
  values: set(values),
});
export const remove = (name: string, id: number): Step => ({
  kind: "delete",
  table: table(name),
  key: [["id", id]],
  guard: [],
});
export const plan = (...steps: Step[]): Plan => ({ id: crypto.randomUUID(), steps });

export function update(name: string, id: number, values: object, guard: object = {}): Step {
  return { kind: "update", table: table(name), key: [["id", id]], guard: Object.entries(guard), values: set(values) };
}

export function violations(result: CommitResult) {
  return !result.ok && result.reason === "rejected" ? result.violations : result;
}

export type OfficeOptions = Partial<Omit<HandlerOptions, "policy">> & { policy?(user: string): Policy | undefined };

export async function openOffice(options: OfficeOptions = {}) {
  const database = await sqliteEngine.create();
  onTestFinished(database.dispose);
  for (const statement of SCHEMA.split(";")) await database.driver.sql(statement, []);
  const logged: unknown[] = [];

  /** Starts a handler, as another server on the same database would. */
  function serve({ policy = policyFor, ...more }: OfficeOptions = options) {
    const handler = createHandler({
      driver: database.driver,
      onError: (error) => logged.push(error),
      ...more,
      policy: ({ headers }) => (headers.has("x-user") ? policy(headers.get("x-user") ?? "") : undefined),
    });
    onTestFinished(handler.close);
    return handler;
  }
  const handler = serve();

  function client(user: string, more: RemoteOptions = {}): Driver {
    const driver = remote("http://office.test/data", {
      headers: { "x-user": user },
      fetch: (request) => handler(request),
      ...more,
    });
    onTestFinished(driver.close);
    return driver;
  }

  return {
    database,
    handler,
    logged,
    serve,
    client,
    ann: client("ann"),
    bob: client("bob"),
    connect: (user: string, more?: ConnectOptions) =>
      connect(client(user), { live: false, models: options.models, ...more }),
    sql: async (text: string) => (await database.driver.sql(text, [])).rows,
  };
}
