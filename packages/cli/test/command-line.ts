/** Runs the command as a child process, in a folder of the test's own. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { onTestFinished } from "vitest";
import { commandFromSource } from "../build/from-source.ts";

const command = await commandFromSource();

interface Ended {
  readonly code: number | null;
  readonly out: string;
  readonly err: string;
}

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ended>;
  /** Resolves with the first match in what has been printed. Rejects if the command ends first. */
  prints(stream: "out" | "err", pattern: RegExp): Promise<string>;
}

export const SHOP = `
  create table Customer (CustomerId integer primary key, FirstName text not null, LastName text not null);
  create table Track (TrackId integer primary key, Name text not null);
  create table Invoice (
    InvoiceId integer primary key, CustomerId integer not null references Customer,
    InvoiceDate datetime not null, BillingCity nvarchar(40), Total numeric(10,2) not null);
  create table InvoiceLine (
    InvoiceLineId integer primary key, InvoiceId integer not null references Invoice,
    TrackId integer not null references Track, UnitPrice numeric(10,2) not null, Quantity integer not null);
  create view Sales as select BillingCity, sum(Total) as Total from Invoice group by 1;
  insert into Customer values (1, 'Alder', 'Tools'), (2, 'Birch', 'Bücher'), (3, 'Cedar', 'Depot');
  insert into Track values (1, 'Anvil song'), (2, 'Bolt, "the" waltz'), (3, '=1+1');
  insert into Invoice values (1, 1, '2026-01-05 00:00:00', 'Oslo', 12.5), (2, 3, '2026-01-06 00:00:00', null, 0.99);
  insert into InvoiceLine values (1, 1, 1, 12.5, 1), (2, 2, 3, 0.99, 1);`;

export function manyRows(count: number): string {
  return `
    create table Reading (Id integer primary key, Place text not null, Level integer not null);
    with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})
    insert into Reading select i, 'Place ' || i, ${count} - i from n;`;
}

/** A folder with `shop.sqlite` in it, made by a script. */
export function workplace(script = SHOP) {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-cli-"));
  const running: Running[] = [];
  onTestFinished(async () => {
    for (const { child } of running) child.kill("SIGKILL");
    await Promise.all(running.map(({ ended }) => ended));
    rmSync(folder, { recursive: true });
  });
  const path = (name: string) => join(folder, name);
  function using<T>(file: string, work: (db: Sqlite.Database) => T): T {
    const db = new Sqlite(path(file));
    try {
      return work(db);
    } finally {
      db.close();
    }
  }
  using("shop.sqlite", (db) => db.exec(script));

  function start(...args: string[]): Running {
    const child = spawn(process.execPath, [command, ...args], { cwd: folder });
    const seen = { out: "", err: "" };
    const streams = { out: child.stdout, err: child.stderr };
    for (const name of ["out", "err"] as const)
      streams[name].setEncoding("utf8").on("data", (text) => (seen[name] += text));
    const ended = once(child, "close").then(([code]) => ({ code, ...seen }));
    async function prints(stream: "out" | "err", pattern: RegExp): Promise<string> {
      for (
        let over = false;
        ;
        over = await Promise.race([once(streams[stream], "data").then(() => false), ended.then(() => true)])
      ) {
        const found = pattern.exec(seen[stream]);
        if (found) return found[0];
        if (over) throw new Error(`The command ended without printing ${pattern}: ${seen.err}`);
      }
    }
    running.push({ child, ended, prints });
    return { child, ended, prints };
  }

  return {
    path,
    start,
    run: (...args: string[]) => start(...args).ended,
    /** Starts `rowbound open`, and waits for its address. */
    async serve(database: string, ...options: string[]) {
      const server = start("open", database, "--no-open", "--port", "0", ...options);
      return { ...server, url: await server.prints("out", /^http:\S+(?=\n)/) };
    },
    write: (name: string, content: string | Uint8Array) => writeFileSync(path(name), content),
    exec: (statements: string) => void using("shop.sqlite", (db) => db.exec(statements)),
    query: (sql: string, file = "shop.sqlite") => using(file, (db) => db.prepare(sql).raw().all()),
  };
}
