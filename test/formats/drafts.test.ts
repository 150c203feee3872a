import { createForm, type Driver, defineModel, keepDraft, keepFormDraft } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, test } from "vitest";
import { contentOf, fern, fernEdits, later, open, sampleDrafts, samplePostgres, sampleSqlite } from "./samples.ts";

const models = [defineModel({ table: "specimens", columns: { secret: { sensitive: true } } })];

const drivers: Record<string, () => Driver | Promise<Driver>> = {
  sqlite: () => sqlite(sampleSqlite()),
  postgres: async () => (await samplePostgres()).driver,
  remote() {
    const handler = createHandler({ driver: sqlite(sampleSqlite()), policy: allowAll(), models });
    return remote("http://localhost/data", { fetch: (request) => handler(request) });
  },
};

// A draft holds cells, so each driver's way of writing those is part of the format. Only a save compares them all.
test.each(Object.keys(drivers))(
  "a draft of version 1 from %s is restored, and saves with no conflict",
  async (name) => {
    const db = await open(await drivers[name](), { models });
    const specimens = await db.open("specimens");
    await specimens.detail("notes");
    const draft = await keepDraft(specimens, sampleDrafts(), `${name}/specimens`);
    expect(draft).toMatchObject({ restored: 4, writtenAt: expect.stringMatching(/^2026-12-21T/) });
    expect(draft.issues).toMatchObject([{ severity: "warning", column: "secret" }]);
    expect(specimens.state.conflicts).toEqual([]);
    const price = (await specimens.rows(2, 1))[0].field("price");
    expect(price.state.text).toBe("a lot");
    price.input("3");
    expect(await specimens.save()).toEqual({ ok: true });
    await draft.close();

    const [edited, , added] = await contentOf(db, "specimens");
    expect(edited).toEqual({ ...fern, ...fernEdits });
    expect(added).toMatchObject({ id: 3, name: "Lichen", state: "fresh", price: "3.00" });
    expect(await contentOf(db, "notes")).toMatchObject([
      { specimen_id: 1, text: "Pressed" },
      { specimen_id: 3, text: "Grey" },
    ]);
  },
);

test("a draft of version 1 from a form with no database is restored", async () => {
  const phones = [{ number: "1" }, { number: "2" }];
  using form = createForm({ values: { name: "Ada", age: 30, address: { city: "Oslo" }, phones } });
  await using draft = await keepFormDraft(form, sampleDrafts(), "values/signup");
  expect(draft.issues).toEqual([]);
  expect(form.values).toEqual({ name: "Grace", age: 31, address: { city: "Moss" }, phones });
});

describe.each(["version", "encoding"])("a draft of a later %s", (mark) => {
  const key = "sqlite/specimens";
  async function meet() {
    const store = sampleDrafts();
    const text = later(await store.read(key), mark);
    await store.write(key, text);
    const specimens = await (await open(drivers.sqlite())).open("specimens");
    return { store, text, specimens, draft: await keepDraft(specimens, store, key) };
  }

  test("is refused, and stays where its own release will look for it", async () => {
    const { store, text, specimens, draft } = await meet();
    expect(draft.issues).toMatchObject([{ severity: "error", message: expect.stringContaining(`has ${mark} 2`) }]);
    expect(specimens.state.dirty).toBe(false);
    await draft.close();
    expect(await store.read(key)).toBe(text);
  });

  test("is set aside for new edits", async () => {
    const { store, text, specimens, draft } = await meet();
    specimens.state.current.set("name", "Bracken");
    await draft.close();
    expect(await store.read(key)).toContain("Bracken");
    expect(await store.read(`${key}.aside`)).toBe(text);
  });
});
