// What a person at a form sees when the database fails in mid-save, and that the next save stores the work once.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { connect, createTables, type Driver, defineTable, openForm } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { drive } from "@rowbound/render-headless";
import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { postgresEngine, sqlDrivers, sqliteEngine } from "../support/sql-drivers.ts";

const id = { type: "integer", generated: "identity" } as const;
const notes = defineTable({ name: "notes", columns: { id, title: "text", tag: { type: "text", nullable: true } } });
const pages = defineTable({
  name: "pages",
  columns: { id, note: "integer", text: "text" },
  foreignKeys: [{ columns: ["note"], table: notes }],
});

/** A form with a new note and its page, not yet saved. `admin` is another connection to the same data. */
async function filledForm(driver: Driver, admin: Driver) {
  await createTables(await connect(admin, { live: false }), [notes, pages]);
  const errors = [];
  const db = await connect(driver, { live: false, locale: "en-US", onError: (error) => errors.push(error) });
  onTestFinished(() => db.close());
  const form = await openForm(db, "notes");
  const ui = drive(form);
  const details = await form.source.detail("pages");
  await ui.press("New");
  await ui.fill("Title", "Minutes");
  details.insert({ text: "long ".repeat(20_000) });
  const sql = async (...statements: string[]) => {
    let rows = [];
    for (const text of statements) ({ rows } = await admin.sql(text, []));
    return rows;
  };
  return {
    ui,
    sql,
    source: form.source,
    async fails(words: RegExp) {
      await ui.press("Save");
      expect(ui.status()).toMatch(words);
      expect([ui.field("Title").text, form.source.changes.rows.length]).toEqual(["Minutes", 2]);
    },
    async savesOnce() {
      await ui.press("Save");
      expect([ui.status(), form.source.state.dirty, errors]).toEqual(["Saved", false, []]);
      const stored = await sql("select title, length(text) from notes full join pages on note = notes.id");
      expect(stored).toEqual([["Minutes", 100_000]]);
    },
  };
}

async function formOn(engine, reach = (driver: Driver) => driver) {
  const database = await engine.create();
  onTestFinished(database.dispose);
  return { ...(await filledForm(reach(database.driver), await database.another())), database };
}

describe("on SQLite", () => {
  async function opened() {
    const path = join(scratchFolder(), "notes.sqlite");
    const [driver, admin] = [sqlite(path, { busyTimeout: 0 }), sqlite(path, { create: true })];
    onTestFinished(() => admin.close());
    return { ...(await filledForm(driver, admin)), driver, admin, path };
  }

  test.each([
    ["is full", "max_page_count = 1", "max_page_count = 1000", /changes are kept.*full/],
    ["has become read-only", "query_only = on", "query_only = off", /changes are kept.*read-only/],
  ])("a database that %s", async (_, harm, mend, words) => {
    const { driver, fails, savesOnce } = await opened();
    await driver.sql(`pragma ${harm}`, []);
    await fails(words);
    await driver.sql(`pragma ${mend}`, []);
    await savesOnce();
  });

  test("a file that another writer has locked", async () => {
    const { admin, fails, savesOnce } = await opened();
    await admin.transaction(() => fails(/changes are kept.*locked/));
    await savesOnce();
  });

  test("a file whose reader keeps the COMMIT from being made", async () => {
    const { path, fails, savesOnce } = await opened();
    const reader = new Database(path).exec("begin; select * from notes");
    await fails(/changes are kept.*locked/);
    reader.close();
    await savesOnce();
  });

  test("a file that has been moved away", async () => {
    const { path, fails, savesOnce } = await opened();
    renameSync(path, `${path}.old`);
    await fails(/changes are kept.*moved or deleted/);
    renameSync(`${path}.old`, path);
    await savesOnce();
  });
});

describe("on PostgreSQL", () => {
  const raise = (code: string) => `raise exception 'out of something' using errcode = '${code}'`;
  const TERMINATE = "perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(5)";

  /** Makes the server do something in the first few saves. A sequence counts them, since no rollback takes it back. */
  const trap = (moment: string, action: string, times = 1) => [
    "create sequence tries",
    `create function trap() returns trigger language plpgsql as $$
      begin if nextval('tries') <= ${times} then ${action}; end if; return null; end $$`,
    `create constraint trigger trap after insert on pages ${moment === "during" ? "initially deferred" : ""}
      for each row execute function trap()`,
  ];

  test.each([
    ["a full disk", "before", raise("53100"), /changes are kept.*disk is full/],
    ["a full disk", "during", raise("53100"), /^It is not known.*disk is full/],
    ["a want of memory", "before", raise("53200"), /changes are kept.*out of something/],
    ["a cancelled statement", "during", raise("57014"), /changes are kept.*out of something/],
    ["a terminated backend", "before", TERMINATE, /changes are kept.*connection.*lost/],
    ["a terminated backend", "during", TERMINATE, /^It is not known.*connection.*lost/],
  ])("%s %s COMMIT", async (_, moment, action, words) => {
    const { sql, fails, savesOnce } = await formOn(postgresEngine);
    await sql(...trap(moment, action));
    await fails(words);
    await savesOnce();
  });

  test.each([
    ["a deadlock", "before", "40P01"],
    ["a serialization failure", "during", "40001"],
  ])("%s %s COMMIT is tried four times in a save", async (_, moment, code) => {
    const { sql, fails, savesOnce } = await formOn(postgresEngine);
    await sql(...trap(moment, raise(code), 7));
    await fails(/changes are kept.*ran into another one/);
    expect(await sql("select last_value from tries")).toEqual([[4]]);
    await savesOnce();
  });
});

/** A handler in front of a driver. `restart` replaces it in the middle of the next save, whose answer is then lost. */
function served(options = {}) {
  let restarts: "before" | "after" | undefined;
  return {
    restart: (moment: typeof restarts) => (restarts = moment),
    reach(driver: Driver) {
      const start = () => createHandler({ driver, policy: allowAll(), log() {}, ...options });
      let handler = start();
      async function fetch(request: Request) {
        const moment = (await request.clone().text()).includes('"op":"commit"') ? restarts : undefined;
        if (!moment) return handler(request);
        if (moment === "after") await handler(request);
        [restarts, handler] = [undefined, start()];
        throw new TypeError("Failed to fetch");
      }
      return remote("http://localhost/data", { fetch });
    },
  };
}

describe.each(["before", "after"] as const)("a server that restarts just %s it stores a save", (moment) => {
  test("goes unnoticed with a receipt table", async () => {
    const server = served({ receipts: { table: "saves" } });
    const { savesOnce } = await formOn(sqliteEngine, server.reach);
    server.restart(moment);
    await savesOnce();
  });

  test("asks the person to look if it has none, and inserts nothing twice by itself", async () => {
    const server = served();
    const { source, sql, fails, savesOnce } = await formOn(sqliteEngine, server.reach);
    server.restart(moment);
    await fails(/^It is not known.*restarted.*revert/);
    expect(await sql("select count(*) from notes")).toEqual([[moment === "after" ? 1 : 0]]);
    if (moment === "after") source.revert();
    await savesOnce();
  });
});

describe.each([
  ...sqlDrivers.map((engine) => [engine.name, engine, undefined]),
  ["remote", sqliteEngine, served().reach],
  ["remote with a model", sqliteEngine, served({ models: [{ table: "notes", validate() {} }] }).reach],
])("a table that is altered under an open form, on %s", (_, engine, reach) => {
  test("loses a column that was filled in", async () => {
    const { ui, sql, fails, savesOnce } = await formOn(engine, reach);
    await ui.fill("Tag", "kept");
    await sql("alter table notes drop column tag");
    await fails(/Tag: .*no longer has this field/);
    expect(ui.field("Tag").text).toBe("kept");
    await ui.press("Undo");
    await savesOnce();
  });

  test("loses a column that was left alone, and gains another", async () => {
    const { sql, savesOnce } = await formOn(engine, reach);
    await sql("alter table notes drop column tag", "alter table notes add column year int");
    await savesOnce();
  });

  test("gains a required column", async () => {
    const { sql, fails, savesOnce } = await formOn(engine, reach);
    await sql("alter table notes add column year int not null");
    await fails(/new field, “Year”.*required/);
    await sql("alter table notes drop column year");
    await savesOnce();
  });

  test("is renamed, and back", async () => {
    const { sql, fails, savesOnce } = await formOn(engine, reach);
    await sql("alter table pages rename to leaves");
    await fails(/changes are kept.*no longer has the table “Pages”/);
    await sql("alter table leaves rename to pages");
    await savesOnce();
  });
});
