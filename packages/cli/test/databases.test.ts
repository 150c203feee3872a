import { connect } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { expect, onTestFinished, test } from "vitest";
import { createPostgresDatabase } from "../../../test/support/postgres.ts";
import { workplace } from "./command-line.ts";

async function connected(url: string) {
  const db = await connect(remote(url), { live: false });
  onTestFinished(() => db.close());
  return db;
}

async function addCustomer(url: string): Promise<unknown> {
  const customers = await (await connected(url)).open("Customer");
  const row = customers.insert({ FirstName: "Elm", LastName: "Works" });
  expect(await customers.save()).toEqual({ ok: true });
  return row.get("CustomerId");
}

test("types prints the schema", async () => {
  const { code, out } = await workplace().run("types", "shop.sqlite");
  expect(code).toBe(0);
  expect(out).toMatch(/^export type Schema = \{\n.* {4}BillingCity: string \| null;\n {4}Total: string;\n/s);
});

test("copy takes the tables named, and a second copy that breaks a key changes nothing", async () => {
  const { run, query } = workplace();
  expect((await run("copy", "shop.sqlite", "part.db", "Track")).out).toBe(
    "Track: 3 rows\nCopied 3 rows of 1 table into the new SQLite database part.db.\n",
  );
  const again = await run("copy", "shop.sqlite", "part.db", "Customer", "Track");
  expect(again).toEqual({
    code: 1,
    out: "",
    err: expect.stringMatching(/^rowbound: nothing was copied: .*Track.*\n$/),
  });
  expect(query("select name from sqlite_master where name not like 'sqlite%'", "part.db")).toEqual([["Track"]]);
});

test("a copy into a PGlite directory is served and edited, and comes back equal", { timeout: 180_000 }, async () => {
  const { run, serve, query } = workplace();
  expect(await run("copy", "shop.sqlite", "data")).toMatchObject({
    code: 0,
    out: expect.stringContaining("new PGlite"),
  });
  const { url, child, ended } = await serve("data");
  expect(await addCustomer(url)).toBe(4);
  child.kill("SIGINT");
  expect((await ended).code).toBe(0);
  expect((await run("copy", "data", "back.sqlite")).code).toBe(0);
  expect(query("select * from InvoiceLine", "back.sqlite")).toEqual(query("select * from InvoiceLine"));
  expect(query("select count(*) from Customer", "back.sqlite")).toEqual([[4]]);
});

test("a PostgreSQL server is copied into and served, and its password shows nowhere", async () => {
  const database = await createPostgresDatabase();
  const { run, serve } = workplace();
  const copied = await run("copy", "shop.sqlite", database.url);
  const { url, child, ended } = await serve(database.url);
  expect(await addCustomer(url)).toBe(4);
  const session = await (await fetch(url.replace("/?", "/session.json?"))).text();
  child.kill("SIGTERM");
  const wrong = Object.assign(new URL(database.url), { password: "hunter2" });
  const refused = await run("open", wrong.href, "--no-open");
  expect(refused).toEqual({ code: 1, out: "", err: expect.stringMatching(/^rowbound: .*password.*\n$/i) });
  const shown = JSON.stringify([copied, await ended, session, refused]);
  expect(shown).toContain("PostgreSQL");
  for (const secret of [new URL(database.url).password, "hunter2"]) expect(shown).not.toContain(secret);
  await database.drop();
});

test("open prints only its address, needs the token in it, and stops at Ctrl+C with a page connected", async () => {
  const { serve, run } = workplace();
  const { url, child, ended } = await serve("shop.sqlite");
  const { origin, port } = new URL(url);
  expect((await fetch(url)).status).toBe(200);
  for (const path of ["/", "/session.json", "/app-module.js"]) expect((await fetch(origin + path)).status).toBe(403);
  expect(await run("open", "shop.sqlite", "--no-open", "--port", port)).toEqual({
    code: 1,
    out: "",
    err: `rowbound: cannot listen on port ${port}: it is in use; choose another\n`,
  });
  const live = await connect(remote(url), { onError() {} });
  await live.open("Track");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 0, out: `${url}\n` });
  await live.close();
});

test("with --read-only the server refuses a write, whatever the client does", async () => {
  const { serve, query } = workplace();
  const { driver } = await connected((await serve("shop.sqlite", "--read-only")).url);
  const step = {
    kind: "insert",
    table: { schema: "main", name: "Track" },
    values: [["Name", { value: "New" }]],
  } as const;
  expect(await driver.commit({ id: crypto.randomUUID(), steps: [step] })).toMatchObject({
    ok: false,
    reason: "rejected",
  });
  expect(query("select count(*) from Track")).toEqual([[3]]);
});

test("the models of --app hold for a client that does not have them", async () => {
  const { serve, write, query } = workplace();
  write("tsconfig.json", '{ "compilerOptions": { "strict": true } }');
  write("least.ts", "export const least: number = 6;");
  write(
    "app.ts",
    `import { defineApp, defineModel } from "rowbound/core";
     import { least } from "./least.ts";
     const validate = (name: unknown) => String(name).length < least && "Too short.";
     export default defineApp({ models: [defineModel({ table: "Track", columns: { Name: { validate } } })] });`,
  );
  const tracks = await (await connected((await serve("shop.sqlite", "--app", "app.ts")).url)).open("Track");
  tracks.insert({ Name: "Tiny" });
  expect(await tracks.save()).toMatchObject({ ok: false, issues: [{ column: "Name", message: "Too short." }] });
  expect(query("select count(*) from Track")).toEqual([[3]]);
});

test.each([
  ["export default {", "cannot load app.ts:1:"],
  ["export const app = {};", "export default defineApp"],
  ['throw new Error("Not today.");', "cannot load app.ts: Not today."],
  ['export default { menu: ["Trak"] };', "did you mean `Track`?"],
  ['export default { models: [{ table: "Track", columns: { Nme: {} } }] };', "did you mean `Name`?"],
])("a fault in the module is told in one line before anything is served: %s", async (source, words) => {
  const { run, write } = workplace();
  write("app.ts", source);
  const ended = await run("open", "shop.sqlite", "--no-open", "--port", "0", "--app", "app.ts");
  expect(ended).toEqual({ code: 1, out: "", err: expect.stringMatching(/^rowbound: .+\n$/) });
  expect(ended.err).toContain(words);
});
