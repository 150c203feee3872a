import {
  type AppDefinition,
  connect,
  defineApp,
  defineForm,
  defineModel,
  defineTable,
  formScreen,
  gridPlugin,
  gridScreen,
  memory,
  openApp,
  screen,
} from "@rowbound/core";
import { driveApp, memoryHistory } from "@rowbound/render-headless/app";
import { grids } from "@rowbound/render-headless/grid";
import { sqlite } from "@rowbound/sql-sqlite";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";

const notes = () => memory({ notes: [{ id: 1, text: "First" }] });

async function onSqlite(script: string, address?: string) {
  const connection = new Sqlite(":memory:").exec(script);
  const app = await openApp(sqlite(connection), undefined, { locale: "en-US" });
  onTestFinished(() => app.close().then(() => void connection.close()));
  const history = memoryHistory(address);
  return { app, history, connection, ui: await driveApp(app, { history }) };
}

test("the generated menu has tables, views and what cannot be read, and the database is not altered", async () => {
  const { ui, connection } = await onSqlite(`
    create table item10 (id integer primary key); create table item2 (id integer primary key);
    create view items as select id from item2; create view broken as select missing(id) from item2;`);
  expect(ui.menu()).toEqual(["Tables", "  Item 2", "  Item 10", "Views", "  Items", "Cannot be read", "  Broken"]);
  await ui.open("Items");
  expect(ui.screen().has("Save")).toBe(false);
  await ui.open("Broken");
  expect(ui.failure()).toContain("missing");
  expect(connection.prepare("select count(*) from sqlite_master").pluck().get()).toBe(4);
  connection.exec("drop view broken; create view broken as select 7 as id");
  await ui.retry();
  expect(ui.screen().field("ID").text).toBe("7");
});

test("an empty database opens, with no screen", async () => {
  const { ui, history } = await onSqlite("");
  expect([ui.menu(), ui.tabs(), history.read()]).toEqual([[], [], "/"]);
});

test.each([
  ["__proto__", "integer", "9007199254740993", "/__proto__/9007199254740993"],
  ["a/b#c?", "text", "'%2C,ü'", "/a%2Fb%23c%3F/%252C%2C%C3%BC"],
  ["days", "date", "'2026-01-31'", "/days/2026-01-31"],
  ["sizes", "decimal(6,2)", "1.5", "/sizes/1.50"],
])("the table %s, with a key of type %s, has addresses", async (name, type, key, address) => {
  const first = type === "date" ? "'2000-01-01'" : "' '";
  const script = `create table "${name}" (k ${type} primary key, v text);
    insert into "${name}" values (${/int|dec/.test(type) ? 1 : first}, 'other'), (${key}, 'wanted');`;
  const { ui, history } = await onSqlite(script, address);
  expect([ui.screen().field("V").text, history.read()]).toEqual(["wanted", address]);
});

test("only the screen on show reads rows, and a closed one stops listening", async () => {
  const driver = memory(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`t${index}`, [{ id: 1 }]])));
  const stop = vi.fn();
  const select = vi.fn(driver.select);
  await using app = await openApp({ ...driver, select, watch: () => stop });
  const ui = await driveApp(app);
  expect(new Set(select.mock.calls.map(([{ from }]) => "name" in from && from.name))).toEqual(new Set(["t0"]));
  await ui.closeTab("T 0");
  expect(stop).toHaveBeenCalledOnce();
});

test("a slow count does not hold back a screen", async () => {
  const driver = memory({ notes: Array.from({ length: 500 }, (_, id) => ({ id })) });
  const counted = Promise.withResolvers<void>();
  const aggregate: typeof driver.aggregate = (query) => counted.promise.then(() => driver.aggregate(query));
  await using app = await openApp({ ...driver, aggregate }, { plugins: [gridPlugin()] });
  const { form } = (await app.open("notes")).state;
  expect(form?.source.state).toMatchObject({ counting: true, position: 0 });
  counted.resolve();
  await app.idle();
  expect(form?.source.state.count).toBe(500);
});

test("a screen's grid takes its totals from the definition", async () => {
  const sales = [1, 2, 3].map((id) => ({ id, amount: id * 10 }));
  const menu = [gridScreen("sales", { grid: { totals: { amount: "sum" } } })];
  await using app = await openApp(memory({ sales }), { menu, plugins: [gridPlugin()] });
  const ui = await driveApp(app, { plugins: [grids] });
  expect(ui.screen().print()).toContain("60");
});

test("a tab that is closed while it loads closes the form that arrives", async () => {
  const loading = Promise.withResolvers<void>();
  const inner = formScreen("notes");
  const opened = vi.fn(inner.open);
  const slow = screen("slow", "Slow", (context) => loading.promise.then(() => opened(context)));
  await using app = await openApp(notes(), { menu: [slow] });
  const opening = app.open("slow");
  await app.state.active?.requestClose();
  loading.resolve();
  await opening;
  expect([app.state.tabs, (await opened.mock.results[0]?.value)?.state.closed]).toEqual([[], true]);
});

test("a draft store that fails is reported, and the screen still works", async () => {
  const refuse = () => Promise.reject(new Error("The disk is full."));
  const onError = vi.fn();
  await using app = await openApp(notes(), {}, { drafts: { read: refuse, write: refuse, remove: refuse }, onError });
  const ui = await driveApp(app);
  expect(ui.status().text).toContain("The disk is full.");
  await ui.screen().fill("Text", "Second");
  await ui.screen().press("Save");
  expect([app.state.dirty, onError.mock.calls.length > 0]).toEqual([false, true]);
});

test("closing the application asks about each screen, and a cancel keeps all of them", async () => {
  await using app = await openApp(notes(), { menu: ["notes", formScreen("notes", { label: "Again" })] });
  const ui = await driveApp(app);
  await ui.screen().fill("Text", "Changed");
  await ui.open("Again");
  const refused = app.requestClose();
  await ui.idle();
  await ui.screen().press("Cancel");
  expect([await refused, ui.tabs().length]).toEqual([false, 2]);
  const agreed = app.requestClose();
  await ui.idle();
  await ui.screen().press("Discard");
  expect([await agreed, app.state.closed]).toEqual([true, true]);
});

test("models and forms apply to tables that the application has just created", async () => {
  const pets = defineTable({ name: "pets", columns: { id: "integer", name: "text" }, rows: [{ id: 1, name: "Rex" }] });
  const definition = defineApp({
    tables: [pets],
    models: [defineModel({ table: pets, label: "Animals" })],
    forms: [defineForm({ table: pets, layout: ["name"], fields: { name: { label: "Called" } } })],
  });
  await using app = await openApp(sqlite(":memory:"), definition);
  const ui = await driveApp(app);
  expect([ui.menu(), ui.screen().field("Called").text]).toEqual([["Tables", "  Animals"], "Rex"]);
});

test.each<[string, AppDefinition]>([
  ["unknown-table", { menu: ["note"] }],
  ["unknown-screen", { start: "note" }],
  ["invalid-menu", { menu: [formScreen("notes", { id: "a" }), formScreen("notes", { id: "a" })] }],
  ["invalid-menu", { menu: [defineForm({ table: "notes" }) as never] }],
  ["invalid-menu", { menu: [formScreen("notes", { label: {} as never })] }],
  ["models-not-applied", { models: [defineModel({ table: "notes" })] }],
])("a mistake in the definition throws %s", async (code, definition) => {
  await using db = await connect(notes());
  await expect(openApp(db, definition)).rejects.toMatchObject({ code });
});
