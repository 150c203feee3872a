import { defineModel, defineTable, runSql } from "@rowbound/core";
import { type ImportProgress, importFile } from "@rowbound/io";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../test/support/drivers.ts";
import { openDatabase, openShop } from "../../../test/support/shop.ts";
import { pgliteEngine, sqliteEngine } from "../../../test/support/sql-drivers.ts";
import { fileOf, placesOf } from "./support/tables.ts";

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join("");
const many = `title,price\n${lines(600, (n) => `Part ${n},1`)}`;

const staff = defineTable({
  name: "staff",
  columns: {
    id: { type: "integer", generated: "identity" },
    name: "text",
    boss_id: { type: "integer", nullable: true },
  },
  foreignKeys: [{ columns: ["boss_id"], table: "staff" }],
});

describe.each(drivers)("on $name", (kind) => {
  test("rows are updated by key or added, and later rows are numbered after them", async () => {
    const { db, stored } = await openShop(kind);
    const report = await importFile(db, "products", fileOf("id,title,price\n1,Anvil,100\n2,Bolt,0.2\n9,Drill,80\n"));
    expect(report).toMatchObject({ ok: true, rows: 3, added: 1, updated: 1, unchanged: 1 });
    await importFile(db, "products", fileOf("title,price\nFile,3\n"));
    expect(await stored("products", "id", "price")).toEqual([
      [1, "100.00"],
      [2, "0.20"],
      [3, "12.50"],
      [9, "80.00"],
      [10, "3.00"],
    ]);
  });

  test("one bad row after the first batch keeps all rows out, and every problem is named", async () => {
    const { db, stored } = await openShop(kind);
    const report = await importFile(db, "products", fileOf(`${many},1\nSaw,cheap\n`));
    expect(placesOf(report)).toEqual(
      [
        [602, "title", "", "required"],
        [603, "price", "cheap", "not-a-number"],
      ].slice(db.driver.transaction ? 0 : 1),
    );
    expect([report.ok, report.added, (await stored("products")).length]).toEqual([false, 0, 3]);
  });

  test("told to skip bad rows, it stores the others", async () => {
    const { db, stored } = await openShop(kind);
    const content =
      "name,email\nDill,d@example.com\nElm,alder@example.com\n,f@example.com\nGum,d@example.com\nHazel,\n";
    const report = await importFile(db, "customers", fileOf(content), { skipBadRows: true });
    expect(report).toMatchObject({ ok: true, added: 2, skipped: 3 });
    expect(report.problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
      "3 not-unique",
      "4 required",
      "5 not-unique",
    ]);
    expect((await stored("customers", "name", "country")).slice(3)).toEqual([
      ["Dill", "NO"],
      ["Hazel", "NO"],
    ]);
  });

  test("a dry run counts, and stores nothing", async () => {
    const { db, stored } = await openShop(kind);
    expect(await importFile(db, "products", fileOf(many), { dryRun: true })).toMatchObject({ ok: true, added: 600 });
    expect(await stored("products")).toHaveLength(3);
  });

  test("labels resolve to keys, and what leads nowhere is named", async () => {
    const { db, stored } = await openShop(kind);
    await importFile(db, "orders", fileOf("Customer,City\ncedar  CAFÉ,Lund\nAlder Tools,Moss\n"));
    expect((await stored("orders", "customer_id")).slice(3)).toEqual([3, 1]);
    expect(placesOf(await importFile(db, "orders", fileOf("Customer\nNobody\n")))).toEqual([
      [2, "Customer", "Nobody", "import-no-such-row"],
    ]);
    expect(placesOf(await importFile(db, "orders", fileOf("customer_id\n1\n99\n")))).toEqual([
      [3, "customer_id", "99", "import-no-such-row"],
    ]);
  });

  test("rows may refer to rows further down, by key or by label", async () => {
    const { db, stored } = await openDatabase(kind, [staff]);
    const content = `id,name,boss_id\n${lines(520, (n) => `${n},Person ${n},${n === 1 ? 520 : n === 2 ? 1 : n === 3 ? 3 : ""}`)}`;
    expect((await importFile(db, "staff", fileOf(content))).problems).toEqual([]);
    expect((await stored("staff", "boss_id")).slice(0, 4)).toEqual([520, 1, 3, null]);
    expect((await importFile(db, "staff", fileOf("Name,Boss\nClerk,Chief\nChief,Person 7\n"))).problems).toEqual([]);
    const added = new Map((await stored("staff")).map((row) => [row.name, row]));
    expect([added.get("Clerk")?.boss_id, added.get("Chief")?.boss_id]).toEqual([added.get("Chief")?.id, 7]);
  });

  test("a new table is created, or not at all", async ({ skip }) => {
    const { db } = await openShop(kind);
    if (!db.driver.alter) skip("it changes no schema");
    const names = () => db.schema.tables.map(({ name }) => name);
    await importFile(db, "notes", fileOf("a,b\n1,x\n2\n"), { create: true });
    await importFile(db, "notes", fileOf("a,b\n1,x\n"), { create: true, dryRun: true });
    expect(names()).not.toContain("notes");
    expect(await importFile(db, "notes", fileOf("a,b\n1,x\n1,x\n"), { create: true })).toMatchObject({
      ok: true,
      added: 2,
    });
    expect((await db.open("notes")).state.count).toBe(2);
    expect((await importFile(db, "notes", fileOf("a\n1\n"), { create: true })).problems).toMatchObject([
      { code: "import-table-exists" },
    ]);
  });
});

test("rows pass the model's rules, and afterSave hears only of rows that stay", async () => {
  const saved: unknown[] = [];
  const model = defineModel({
    table: "products",
    columns: { price: { default: "9.00", validate: async (price) => Number(price) < 0 && "No negative prices." } },
    validate: (row) => row.get("title") === "Odd" && { message: "Really?", severity: "warning" },
    hooks: {
      insert: (row, { veto }) => void (row.get("title") === "Gun" && veto("Not sold here.")),
      beforeSave: (row) => void row.set("title", String(row.get("title")).toUpperCase()),
      afterSave: (row) => void saved.push(row.get("id")),
    },
  });
  const { db, stored } = await openShop(sqliteEngine, { models: [model] });
  const { problems } = await importFile(db, "products", fileOf(`${many}Saw,-1\nGun,1\n`));
  expect(problems).toMatchObject([
    { line: 602, column: "price", text: "-1", message: "No negative prices." },
    { line: 603, message: "Not sold here." },
  ]);
  await importFile(db, "products", fileOf("title\nSaw\n"), { dryRun: true });
  expect(saved).toEqual([]);
  expect(await importFile(db, "products", fileOf("title,price\nOdd,\n"))).toMatchObject({
    ok: true,
    problems: [{ line: 2, severity: "warning" }],
  });
  expect([saved, (await stored("products", "title", "price")).at(-1)]).toEqual([[4], ["ODD", "9.00"]]);
});

test("a row that only the database refuses is named, and can be skipped", async () => {
  const { db, stored } = await openShop(sqliteEngine);
  await runSql(
    db,
    "create trigger no_13 before insert on products when new.title like '%13' begin select raise(abort, 'unlucky'); end",
  );
  const refused = await importFile(db, "products", fileOf(many));
  expect(refused.problems.map(({ line, code }) => [line, code])).toEqual([
    [14, "rule"],
    [undefined, "import-ended-early"],
  ]);
  const { problems, added } = await importFile(db, "products", fileOf(many), { skipBadRows: true });
  expect(problems.map(({ line }) => line)).toEqual([14, 114, 214, 314, 414, 514]);
  expect([added, (await stored("products")).length]).toEqual([594, 597]);
});

test("headers that the database cannot make a table of are a problem of the report", async () => {
  const { db } = await openShop(pgliteEngine);
  const long = "How satisfied were you with the speed of the delivery of your last order?";
  const create = (content: string, columns = {}) =>
    importFile(db, "survey", fileOf(content), { create: true, columns });
  expect((await create(`id,${long}\n1,very\n`)).problems).toMatchObject([
    { code: "rejected", message: expect.stringContaining(`shorten \`${long}\``) },
  ]);
  const wide = Array.from({ length: 1601 }, (_, at) => `c${at}`).join(",");
  expect((await create(`${wide}\n${wide}\n`)).problems).toMatchObject([
    { code: "rejected", message: expect.stringContaining("at most 1600 columns") },
  ]);
  expect(await create(`id,${long}\n1,very\n`, { [long]: { into: "speed" } })).toMatchObject({ ok: true, added: 1 });
});

test("keys that the database always generates are kept", async () => {
  const { db } = await openShop(pgliteEngine);
  await runSql(db, "create table tags (id int generated always as identity primary key, name text)");
  await importFile(db, "tags", fileOf("id,name\n7,a\n"));
  await importFile(db, "tags", fileOf("id,name\n7,b\n9,c\n"));
  await importFile(db, "tags", fileOf("name\nd\n"));
  const rows = await (await db.open("tags")).rows(0, 9);
  expect(rows.map((row) => `${row.get("id")}${row.get("name")}`)).toEqual(["7b", "9c", "10d"]);
});

test("add never updates, update never adds, and any unique key finds rows", async () => {
  const { db, stored } = await openShop(sqliteEngine);
  const run = async (content: string, options: object) =>
    placesOf(await importFile(db, "customers", fileOf(content), options));
  expect(await run("id,name\n1,New\n", { mode: "add" })).toEqual([[2, "id", "1", "not-unique"]]);
  expect(await run("id,name\n9,New\n", { mode: "update" })).toEqual([[2, "id", "9", "import-key-not-found"]]);
  expect(await run("email,name\nbirch@example.com,Renamed\n", { key: ["email"] })).toEqual([]);
  expect((await stored("customers", "name", "country"))[1]).toEqual(["Renamed", "SE"]);
});

test("a label that several rows share, or that is another row's key, is not guessed", async () => {
  const { db, stored } = await openShop(sqliteEngine);
  await importFile(db, "customers", fileOf("name\nAlder Tools\n2\n"));
  const run = (content: string, options = {}) => importFile(db, "orders", fileOf(content), options);
  expect((await run("Customer\nAlder Tools\n")).problems).toMatchObject([{ code: "import-label-shared" }]);
  expect((await run("Customer\n2\n")).problems).toMatchObject([
    { code: "import-key-or-label", option: { name: "lookup" } },
  ]);
  await run("Customer\n2\n", { lookup: "labels" });
  expect((await stored("orders", "customer_id")).at(-1)).toBe(5);
});

test("progress is told, open datasources follow, and cancelling stores nothing", async () => {
  const { db, stored } = await openShop(sqliteEngine);
  const controller = new AbortController();
  const onProgress = ({ phase }: ImportProgress) => phase === "writing" && controller.abort();
  expect(
    (await importFile(db, "products", fileOf(many), { signal: controller.signal, onProgress })).problems,
  ).toMatchObject([{ code: "import-cancelled" }]);
  expect(await stored("products")).toHaveLength(3);

  const open = await db.open("products");
  const seen: ImportProgress[] = [];
  await importFile(db, "products", fileOf(many), { onProgress: (progress) => seen.push(progress) });
  expect(seen.slice(-3)).toEqual([
    { phase: "reading", rows: 600 },
    { phase: "writing", rows: 500, total: 600 },
    { phase: "writing", rows: 600, total: 600 },
  ]);
  expect(open.state.count).toBe(603);
});
