// A real PostgreSQL server for tests: the one that ROWBOUND_TEST_POSTGRES names, or else one of their own.
import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, mkdtempSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { account, postgresPrograms } from "./postgres-programs.ts";

export interface PostgresServer {
  /** The URL of a database to connect to as a superuser. */
  readonly url: string;
  /** Ends the server at once, as a power cut would. */
  crash(): Promise<void>;
  /** Ends the server in good order. */
  stop(): Promise<void>;
  start(): Promise<void>;
}

export interface PostgresDatabase {
  readonly url: string;
  /** Runs any number of statements, and gives the rows of the last as arrays. */
  run(script: string): Promise<unknown[][]>;
  drop(): Promise<void>;
}

/** Outlives the test process, however that ends, to stop the server and remove its files. */
const JANITOR = `const [control, data, home] = process.argv.slice(1);
process.stdin.resume().on("close", () => {
  require("node:child_process").spawnSync(control, ["stop", "-D", data, "-m", "immediate"], JSON.parse(process.env.ACCOUNT));
  require("node:fs").rmSync(home, { recursive: true, force: true });
});`;

/** Starts a server that is this process's alone, and goes away with it. */
export async function startPostgres(): Promise<PostgresServer> {
  const home = mkdtempSync(join(tmpdir(), "rowbound-postgres-"));
  const data = join(home, "data");
  const programs = await postgresPrograms(home);
  if (account) chownSync(home, account.uid, account.gid);
  const run = (name: string, ...args: string[]) =>
    promisify(execFile)(join(programs, name), args, { ...account, cwd: home });
  const janitor = spawn(process.execPath, ["-e", JANITOR, join(programs, "pg_ctl"), data, home], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
    env: { ACCOUNT: JSON.stringify(account ?? {}) },
  });
  janitor.unref();

  const password = randomUUID();
  writeFileSync(join(home, "password"), password, { mode: 0o644 });
  await run(
    "initdb",
    "-D",
    data,
    "-U",
    "postgres",
    "--pwfile=password",
    "--auth=password",
    "-E",
    "UTF8",
    "--locale=C",
    "--no-sync",
  );
  const port = await freePort();
  const settings = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "fsync=off",
    "autovacuum=off",
    "max_connections=200",
  ];
  const start = async (): Promise<void> => {
    await run(
      "pg_ctl",
      "start",
      "-w",
      "-D",
      data,
      "-l",
      "log",
      "-o",
      settings.map((setting) => `-c ${setting}`).join(" "),
    );
  };
  await start();
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    start,
    async stop() {
      await run("pg_ctl", "stop", "-w", "-D", data, "-m", "fast");
    },
    async crash() {
      await run("pg_ctl", "stop", "-w", "-D", data, "-m", "immediate");
    },
  };
}

let shared: Promise<Pick<PostgresServer, "url">> | undefined;

/** Gives a new, empty database. Unless a server is named, all of a test file's databases share one. */
export async function createPostgresDatabase(server?: Pick<PostgresServer, "url">): Promise<PostgresDatabase> {
  const named = process.env.ROWBOUND_TEST_POSTGRES;
  if (!server) shared ??= named ? Promise.resolve({ url: named }) : startPostgres();
  const adminUrl = (server ?? (await shared))?.url ?? "";
  const name = `rowbound_${randomUUID().replaceAll("-", "")}`;
  await runOn(adminUrl, `create database ${name} template template0 encoding 'UTF8' locale 'C'`);
  const url = new URL(adminUrl);
  url.pathname = name;
  return {
    url: url.href,
    run: (script) => runOn(url.href, script),
    async drop() {
      await runOn(adminUrl, `drop database ${name} with (force)`);
    },
  };
}

async function runOn(url: string, text: string): Promise<unknown[][]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return [await client.query({ text, rowMode: "array" })].flat().at(-1)?.rows ?? [];
  } finally {
    await client.end();
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = Object(probe.address());
  await once(probe.close(), "close");
  return port;
}
