import {
  addMissingColumns,
  block,
  connect,
  contains,
  copy,
  createForm,
  defineTable,
  deleteWhere,
  dropTables,
  eq,
  findBlocks,
  formFromJson,
  formToJson,
  generateForm,
  gridPlugin,
  keepDraft,
  memory,
  openApp,
  openForm,
  openGrid,
  reportToHtml,
  runReport,
  tableScreen,
  through,
  updateWhere,
} from "@rowbound/core";
import { exportRows, importFile } from "@rowbound/io";
import { gridExport } from "@rowbound/io/grid";
import { drive } from "@rowbound/render-headless";
import { driveApp } from "@rowbound/render-headless/app";
import { grids } from "@rowbound/render-headless/grid";
import { describe, expect, onTestFinished, test } from "vitest";
import { drivers, memoryDriver } from "./support/drivers.ts";
import { HOSTILE, HOSTILE_FEW, tablesNamed } from "./support/hostile.ts";
import { column, openDatabase } from "./support/shop.ts";
import { pgliteEngine, sqliteEngine } from "./support/sql-drivers.ts";

describe.each(drivers)("on $name", (kind) => {
  test("any name and any value is read, filtered, sorted, totalled and written", async () => {
    // PGlite is sent the statements that PostgreSQL is, and takes longer over them.
    const names = kind === pgliteEngine ? HOSTILE_FEW : HOSTILE;
    const { db, stored, errors } = await openDatabase(kind, names.flatMap(tablesNamed));
    for (const name of names) {
      const lines = `${name} lines`;
      using master = await db.open(name, { where: { [name]: name }, orderBy: [name] });
      const detail = await master.detail(lines);
      expect([master.state.current.values[name], await column(detail, name)], name).toEqual([name, [name]]);
      using found = await db.open(lines, { where: through(name, contains(name, name)), orderBy: [`-${name}`] });
      expect(found.state.count, name).toBe(1);

      master.state.current.set("amount", 5);
      master.insert({ [name]: `${name}2` });
      detail.insert({});
      expect(await master.save(), name).toEqual({ ok: true });
      expect(await stored(lines, name), name).toEqual([name, null, `${name}2`]);

      master.insert({ [name]: "plain" });
      expect(await master.save(), name).toMatchObject({ ok: false, issues: [{ column: name }] });
      master.revert();

      (await master.get({ [name]: name })).set(name, `${name}3`);
      expect(await master.save(), name).toEqual({ ok: true });
      await updateWhere(db, lines, { id: 2 }, { [name]: "plain" });
      await deleteWhere(db, name, eq(name, `${name}2`));
      expect(await stored(lines, name), name).toEqual([`${name}3`, "plain"]);

      const layout = [block.table([name, { column: "amount", total: "sum" }], { groups: [name] })];
      const [table] = findBlocks(await runReport(db, { table: name, layout }), "table");
      expect(table.groups.map(({ rows }) => rows[0].cells[0].text).sort(), name).toEqual([`${name}3`, "plain"].sort());
    }
    expect(errors).toEqual([]);
  });

  test("columns of any name, with any default and choices, are added, copied into and dropped", async () => {
    const plain = defineTable({ name: "wide", columns: { id: "integer" }, rows: [{ id: 1 }] });
    // SQLite refuses to add a column named as its own key.
    const names = HOSTILE.filter((name) => name !== "rowid");
    const columns = names.map((name) => [
      name,
      { type: "enum", choices: [name, "plain"], default: name, comment: name },
    ]);
    const wide = defineTable({ name: "wide", columns: { id: "integer", ...Object.fromEntries(columns) } });
    const { db, outside } = await openDatabase(kind, [plain]);
    await addMissingColumns(outside, wide);
    await using from = await connect(memory({ ...wide, rows: [{ id: 2 }] }));
    await copy(from, outside, { tables: ["wide"] });
    await using again = await connect(db.driver);
    const rows = await (await again.open("wide")).rows(0, 9);
    expect(rows.map((row) => names.map((name) => row.get(name)))).toEqual([names, names]);
    const declared = names.map((name) => again.table("wide").column(name));
    expect(declared).toMatchObject(names.map((name) => ({ choices: [name, "plain"], defaultValue: name })));
    await dropTables(outside, "wide");
    expect(outside.schema.tables).toEqual([]);
  });
});

describe.each(HOSTILE)("%j", (name) => {
  const lines = `${name} lines`;
  async function open() {
    const opened = await openDatabase(memoryDriver, tablesNamed(name));
    onTestFinished(() => expect(opened.errors).toEqual([]));
    return { ...opened, label: opened.db.table(name).column(name).label };
  }

  test("stays itself in a form, its JSON and its draft", async () => {
    const { db, label, stored } = await open();
    const texts = new Map<string, string>();
    const store = {
      read: async (key: string) => texts.get(key),
      write: async (key: string, text: string) => void texts.set(key, text),
      remove: async (key: string) => void texts.delete(key),
    };
    const definition = formFromJson(formToJson({ ...generateForm(db, name), where: { [name]: name } }));
    using first = await openForm(db, definition);
    const ui = drive(first);
    expect([ui.title(), ui.field(label).text]).toEqual([db.table(name).label, name]);
    const draft = await keepDraft(first.source, store, name);
    await ui.fill(label, `${name}2`);
    await draft.close();
    using second = await openForm(db, definition);
    await keepDraft(second.source, store, name);
    expect(await second.save()).toEqual({ ok: true });
    expect(await stored(lines, name)).toEqual([`${name}2`, null]);
  });

  test("stays itself in a form with no database", async () => {
    const table = defineTable({ name, columns: { [name]: "text" } });
    for (const options of [{ schema: { properties: { [name]: { type: "string" } } } }, { table }]) {
      using form = createForm(options);
      form.field(name).input(name);
      expect([await form.save(), Object.entries(form.values)]).toEqual([{ ok: true }, [[name, name]]]);
    }
  });

  test("stays itself in a grid, its clipboard, its arrangement and the file that it exports", async () => {
    const { db, label } = await open();
    const files: File[] = [];
    const extensions = [gridExport({ save: (file) => files.push(file) })];
    using form = await openGrid(db, name, { totals: { [name]: "count" }, orderBy: ["amount"], extensions });
    const ui = drive(form, { plugins: [grids] });
    await ui.idle();
    const grid = ui.grid();
    await grid.click(0, label);
    const copied = await grid.copy();
    expect(copied).not.toMatch(/^"?[=+@-]/);
    await grid.click(1, label);
    await grid.paste(copied);
    expect(await column(form.source, name)).toEqual([name, name]);
    form.source.revert();
    await ui.press("More");
    await ui.press("Export");
    await ui.press("CSV");
    expect(files[0].name).toMatch(/^[^./\\\p{C}][^/\\:*?"<>|\p{C}]*\.csv$/u);
    form.grid.groupBy([name]);
    using other = await openGrid(db, name, { arrangement: JSON.parse(JSON.stringify(form.grid.arrangement())) });
    expect(other.grid.arrangement()).toEqual(form.grid.arrangement());
  });

  test("stays itself in an application's menu, title and address", async () => {
    const menu = [name, tableScreen(lines, { label: `${name}!` })];
    const { db, label, errors } = await open();
    await using app = await openApp(
      db.driver,
      { menu, plugins: [gridPlugin()] },
      { onError: (error) => errors.push(error) },
    );
    using ui = await driveApp(app, { plugins: [grids] });
    await app.open(name, name);
    const { address } = app.state;
    await app.open(name, "plain");
    await app.go(new URL(`http://localhost/#${address}`).hash);
    expect([ui.failure(), ui.screen().field(label).text]).toEqual([undefined, name]);
    await ui.open(`${name}!`);
    expect(ui.screen().title()).toBe(`${name}!`);
  });

  test("stays itself in a report and its HTML", async () => {
    const { db } = await open();
    const report = await runReport(
      db,
      { table: name, parameters: { [name]: { column: name } } },
      { parameters: { [name]: name } },
    );
    const [table] = findBlocks(report, "table");
    expect([report.title, report.count]).toEqual([db.table(name).label.trim(), 1]);
    expect(table.rows[0].cells.map(({ text }) => text)).toContain(name);
    const html = reportToHtml(report);
    expect([
      html.match(/<(img|script|\/style)/gi),
      html.includes(name.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)),
    ]).toEqual([["</style"], true]);
    expect((await runReport(db, { table: name, parameters: { [name]: { column: name } } })).count).toBe(2);
  });

  test.each(["csv", "xlsx", "json"] as const)(
    "comes back from %s, into its table and into a new one",
    async (format) => {
      const { db } = await open();
      for (const columns of [[name], [name, "amount"]]) {
        const file = await new Response(
          exportRows(await db.open(name, { orderBy: ["amount"] }), { format, columns }),
        ).blob();
        await using empty = await connect(memory({ ...tablesNamed(name)[0], rows: [] }));
        expect((await importFile(empty, name, file)).problems).toEqual([]);
        expect(await column(await empty.open(name), name)).toEqual(await column(await db.open(name), name));
        expect(
          (await importFile(empty, "new", file, { create: true, header: name === "0" ? 1 : undefined })).problems,
        ).toEqual([]);
        const [{ name: header }] = empty.table("new").columns;
        expect([header.trim(), await column(await empty.open("new"), header)]).toEqual([name.trim(), [name, "plain"]]);
      }
    },
  );
});

test("values whose names a form cannot tell apart are refused, and once excluded are kept", () => {
  const values = { $id: "x", lines: [{ name: "Bolt" }] };
  expect(() => createForm({ values })).toThrow("`$id` is a name that a form keeps for itself");
  expect(createForm({ values, exclude: ["$id"] }).values).toEqual(values);
  expect(() => createForm({ values: { "a.b": 1, a: { b: 2 } } })).toThrow("`a.b` is the path of two values");
});

test("a table and a column with no name, which SQLite allows, open in an application", async () => {
  const { db } = await openDatabase(sqliteEngine, tablesNamed(""));
  await using app = await openApp(db.driver, {});
  const { form, label } = (await app.open('""', "plain")).state;
  expect([label, form.field("").state.text]).toEqual(['""', "plain"]);
});
