import { readFileSync } from "node:fs";
import { type DraftStore, loadDesigns, openApp, openForm } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { driveApp } from "@rowbound/render-headless/app";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, onTestFinished, test } from "vitest";
import { workplace } from "../../packages/cli/test/command-line.ts";
import { later, open, sample, sampleDrafts, sampleSqlite } from "./samples.ts";

const defaults = { branch: "North", last: 0n, days: [1] };

async function start(settings: string, drafts?: DraftStore) {
  const errors: Error[] = [];
  const connection = sampleSqlite(settings);
  const definition = { name: "herbarium", settings: { version: 3, defaults } };
  const app = await openApp(sqlite(connection), definition, {
    drafts,
    locale: "en-US",
    onError: (error) => errors.push(error),
  });
  onTestFinished(() => app.close());
  return { app, errors, stored: () => connection.prepare("select data from rowbound_settings").pluck().all() };
}

describe("an application's settings", () => {
  test("version 1 is read", async () => {
    const { app, errors } = await start(sample("settings.sql"));
    expect([app.settings.state, errors]).toEqual([{ branch: "Süd", last: 2n ** 70n, days: [6, 7] }, []]);
  });

  test.each(["version", "encoding"])("a later %s is reported, and never written over", async (mark) => {
    const { app, errors, stored } = await start(later(sample("settings.sql"), mark));
    const before = stored();
    expect([app.settings.state, errors]).toMatchObject([defaults, [{ code: "settings-unreadable" }]]);
    await expect(app.settings.set({ branch: "East" })).rejects.toThrow(`has ${mark} 2`);
    expect(stored()).toEqual(before);
  });
});

describe("an application's open tabs", () => {
  test("version 1 is read, and each screen finds its draft", async () => {
    const { app, errors } = await start(sample("settings.sql"), sampleDrafts());
    await driveApp(app);
    expect(app.state.tabs.map(({ id, state }) => [id, state.dirty])).toEqual([
      ["notes", true],
      ["specimens", false],
    ]);
    expect(app.state.tabs[0].state.form.source.differences()).toMatchObject([{ before: "Pressed", after: "Mounted" }]);
    expect(errors).toEqual([]);
  });

  test("a later version is reported, and never written over", async () => {
    const drafts = sampleDrafts();
    const text = later(await drafts.read("herbarium/tabs"));
    await drafts.write("herbarium/tabs", text);
    const { app, errors } = await start(sample("settings.sql"), drafts);
    await driveApp(app);
    await app.open("specimens");
    await app.idle();
    expect(errors).toMatchObject([{ code: "unknown-version" }]);
    expect(await drafts.read("herbarium/tabs")).toBe(text);
  });
});

describe("the command's file of designs", () => {
  const FILE = "shop.sqlite.forms.json";

  /** Starts the command beside the file, and gives the way to ask it as its page does. */
  async function serve(content: string) {
    const place = workplace(sample("tables.sqlite.sql"));
    place.write(FILE, content);
    const url = new URL((await place.serve("shop.sqlite")).url);
    url.pathname = "/designs.json";
    url.searchParams.set("name", "notes");
    return { ask: (method: string) => fetch(url, { method }), content: () => readFileSync(place.path(FILE), "utf8") };
  }

  async function designed(designs: [string, string][]) {
    const db = await open(sqlite(sampleSqlite()));
    const unused = () => Promise.reject(new Error("Loading designs must not write."));
    const store = { readAll: async () => new Map(designs), write: unused, remove: unused };
    const problems = await loadDesigns(db, { store });
    const shown = async (name?: string) => drive(await openForm(db, "notes", { name }));
    return { problems, shown };
  }

  test("version 1 is read, and its designs shape the forms", async () => {
    const { designs } = await (await (await serve(sample(FILE))).ask("GET")).json();
    const { problems, shown } = await designed(designs);
    expect(problems).toEqual([]);
    const labels = ["Note", "Remark", "Text", "Specimen", "ID"];
    const [usual, brief] = [await shown(), await shown("brief")];
    expect(labels.filter((label) => usual.has(label))).toEqual(["Note", "Remark", "Specimen"]);
    expect(labels.filter((label) => brief.has(label))).toEqual(["Text"]);
    expect(designs.map(([name, json]) => [name, JSON.parse(json)])).toEqual(
      Object.entries(JSON.parse(sample(FILE)).forms),
    );
  });

  test("a later version of the file is refused, and left as it is", async () => {
    const { ask, content } = await serve(later(sample(FILE)));
    for (const method of ["GET", "DELETE"]) expect(await (await ask(method)).text()).toContain("has version 2");
    expect(content()).toBe(later(sample(FILE)));
  });

  test("a later version of one design is reported, and the generated form opens", async () => {
    const { problems, shown } = await designed([
      ["notes", later(JSON.stringify(JSON.parse(sample(FILE)).forms.notes))],
    ]);
    expect(problems).toEqual([expect.stringMatching(/“notes” cannot be used.*version 2/)]);
    expect((await shown()).has("Text")).toBe(true);
  });
});
