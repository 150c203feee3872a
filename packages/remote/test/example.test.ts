import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { sqlite } from "@rowbound/sql-sqlite";
import { expect, onTestFinished, test } from "vitest";
import { createApp, notes } from "./support/notes-app.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the manual shows the example that is tested here", () => {
  expect(read("../../../docs/server.md")).toContain(read("support/notes-app.ts"));
});

test("the example gives each user of an Express application their own notes", async () => {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-notes-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "notes.sqlite");
  const admin = sqlite(file, { create: true });
  onTestFinished(() => admin.close());
  await admin.sql(/create table .*/.exec(read("support/notes-app.ts"))?.[0] ?? "", []);
  const { app, driver } = createApp(file, (request, _, next) => {
    const id = Number(request.headers.cookie?.replace("user=", ""));
    Object.assign(request, { user: id ? { id } : undefined });
    next();
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    return driver.close();
  });
  const origin = `http://127.0.0.1:${Object(server.address()).port}`;
  const open = async (user: number, models = [notes]) => {
    const db = await connect(remote(`${origin}/data`, { headers: { cookie: `user=${user}` } }), { models });
    onTestFinished(() => db.close());
    return db.open("notes");
  };

  const [mine, myOtherTab, theirs] = [await open(1), await open(1), await open(2, [])];
  const note = mine.insert({ title: "Buy milk" });
  expect(await mine.save()).toEqual({ ok: true });
  expect(note.values).toEqual({ id: 1, title: "Buy milk", updated_at: expect.stringMatching(/^\d{4}-/) });
  await expect.poll(() => myOtherTab.state.count, { timeout: 20_000 }).toBe(1);
  expect(await theirs.get(1)).toBeUndefined();

  const long = theirs.insert({ title: "x".repeat(41) });
  expect(await theirs.save()).toMatchObject({ issues: [{ column: "title", message: "Keep the title short." }] });
  long.set("title", "Call home");
  expect(await theirs.save()).toEqual({ ok: true });
  expect((await admin.sql("select owner, title from notes", [])).rows).toEqual([
    [1, "Buy milk"],
    [2, "Call home"],
  ]);

  await expect(connect(remote(`${origin}/data`))).rejects.toMatchObject({ code: "unauthorized" });
  expect(await (await fetch(`${origin}/me`, { headers: { cookie: "user=2" } })).json()).toEqual({ id: 2 });
});
