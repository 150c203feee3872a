import {
  type AppDefinition,
  connect,
  type DefinitionStore,
  defineForm,
  defineTable,
  designForm,
  designMode,
  detail,
  type FormDefinition,
  field,
  formScreen,
  formToJson,
  gridScreen,
  group,
  loadDesigns,
  memory,
  openApp,
  openForm,
  registerForm,
} from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { driveApp } from "@rowbound/render-headless/app";
import { designer } from "@rowbound/render-headless/design";
import { expect, onTestFinished, test } from "vitest";

const id = { type: "integer", generated: "identity" } as const;
const people = defineTable({
  name: "people",
  columns: { id, name: "text", age: { type: "integer", nullable: true } },
  rows: [{ name: "Alder" }, { name: "Birch" }],
});
const pets = defineTable({
  name: "pets",
  columns: { id, owner_id: "integer" },
  foreignKeys: [{ columns: ["owner_id"], table: people }],
  rows: [{ owner_id: 2 }],
});

const relabelled = { table: "people", fields: { name: { label: "Called" } } };

function storeOf(forms: Record<string, FormDefinition | string> = {}) {
  const kept = new Map(
    Object.entries(forms).map(([name, form]) => [name, typeof form === "string" ? form : formToJson(form)]),
  );
  const store: DefinitionStore = {
    readAll: async () => kept,
    write: async (name, json) => void kept.set(name, json),
    remove: async (name) => void kept.delete(name),
  };
  return { store, kept };
}

async function run(store: DefinitionStore, definition: AppDefinition = {}, readOnly?: "always") {
  const widgets = [{ widget: "stars", label: "Stars", suits: ({ name }: { name: string }) => name === "age" }];
  const errors: unknown[] = [];
  const options = {
    plugins: [designMode({ store, widgets })],
    readOnly,
    onError: (error: unknown) => errors.push(error),
  };
  const app = await openApp(memory(people, pets), definition, options);
  onTestFinished(async () => {
    await app.close();
    expect(errors).toEqual([]);
  });
  const ui = await driveApp(app, { plugins: [designer] });
  await ui.idle();
  return { app, ui };
}

test("a saved design shows at once on the same row, and in the lookups of other tables; Start over removes it", async () => {
  const { store, kept } = storeOf();
  const { app, ui } = await run(store);
  await app.open("people", 2);
  await ui.screen().press("Design");
  await ui.screen().selectItem("Age");
  expect(ui.screen().field("Widget").options).toEqual(["Number", "Stars"]);
  await ui.screen().selectItem("Name");
  await ui.screen().fill("Label", "Called");
  await ui.screen().press("Save design");
  await ui.idle();
  expect([ui.status().text, ui.screen().field("Called").text, [...kept.keys()]]).toEqual([
    "The design is saved.",
    "Birch",
    ["people"],
  ]);

  await ui.open("Pets");
  await ui.screen().press("Open Owner");
  expect(ui.screen().field("Called").text).toBe("Birch");
  await ui.screen().press("Close");

  await ui.open("People");
  for (const button of ["Design", "Start over", "Save design"]) await ui.screen().press(button);
  await ui.idle();
  expect([ui.screen().has("Name"), kept.size]).toEqual([true, 0]);
  using plain = await openForm(app.db, "people");
  expect(drive(plain).has("Name")).toBe(true);
});

test("unsaved rows outlast designing, and are asked about before the screen opens anew", async () => {
  const { store, kept } = storeOf();
  const { ui } = await run(store);
  await ui.screen().fill("Name", "Aspen");
  await ui.screen().press("Design");
  await ui.screen().toggle("Hidden");
  await ui.screen().press("Save design");
  await ui.screen().press("Cancel");
  await ui.idle();
  expect([ui.screen().field("Name").text, kept.size]).toEqual(["Aspen", 1]);
  expect(ui.status().text).toBe("The design is saved. It shows when this screen is next opened.");
});

test("a design opens though its table has changed, and says what is gone", async () => {
  const layout = [group("Who", ["fax", field("name", { widget: "check" })]), detail("cars", { via: "cars_owner" })];
  const { store } = storeOf({ people: { table: "people", layout, fields: { pager: { label: "Beeper" } } } });
  const { ui } = await run(store);
  expect(ui.screen().texts()).toContain("The design “people” names what the database no longer has: fax, cars, pager.");
  await ui.screen().within("Who").fill("Name", "Aspen");
  await ui.screen().press("Design");
  expect(ui.screen().outline()).toEqual(["Who", "  Name*", "  ID", "  Age", "Pets"]);
});

test.each([
  ["is no JSON", "{", /cannot be used: this is not a form definition/],
  ["is of a later version", '{"format":"rowbound-form","version":2}', /has version 2/],
  ["is of another table", formToJson({ table: "pets" }), /must be stored as `pets`/],
  [
    "holds an unknown node",
    '{"format":"rowbound-form","version":1,"form":{"table":"people","layout":[{"type":"x"}]}}',
    /type `x`/,
  ],
])("a design that %s is reported, and replaced only on being told to", async (_, json, why) => {
  const { store, kept } = storeOf({ people: json });
  const { ui } = await run(store);
  expect(ui.screen().texts().join()).toMatch(why);
  expect(ui.screen().field("Name").text).toBe("Alder");
  for (const button of ["Design", "Save design", "Cancel"]) await ui.screen().press(button);
  expect(kept.get("people")).toBe(json);
});

test("a layout from code is left alone, and other options from code stay under a design", async () => {
  const { store } = storeOf({ people: relabelled, pets: { table: "pets", fields: { id: { label: "Chip" } } } });
  const forms = [
    defineForm({ table: "people", where: { name: "Birch" }, fields: { name: { readOnly: () => true } } }),
    defineForm({ table: "pets", layout: ["id"] }),
  ];
  const { ui } = await run(store, { forms });
  expect(ui.screen().field("Called")).toMatchObject({ text: "Birch", readOnly: true });
  await ui.open("Pets");
  expect([ui.screen().has("ID"), ui.screen().has("Design")]).toEqual([true, false]);
});

test("a definition with a name has a design of its own", async () => {
  const { store, kept } = storeOf();
  const { app, ui } = await run(store, { menu: [formScreen({ table: "people", name: "staff" }), "people"] });
  await ui.screen().press("Design");
  await ui.screen().fill("Label", "Badge");
  await ui.screen().press("Save design");
  await ui.idle();
  expect([ui.screen().has("Badge"), [...kept.keys()]]).toEqual([true, ["people/staff"]]);
  await app.open("people");
  expect(ui.screen().has("ID")).toBe(true);
});

test("a list has the designed labels though no form has been opened", async () => {
  const { ui } = await run(storeOf({ people: relabelled }).store, { menu: [gridScreen("people")] });
  expect(ui.screen().table("People").columns).toEqual(["ID", "Called", "Age"]);
});

test("in an application that is always read-only, a design can be copied but not stored", async () => {
  const { ui } = await run(storeOf().store, {}, "always");
  await ui.screen().press("Design");
  expect([ui.screen().dialog()?.buttons, ui.screen().has("TypeScript")]).toEqual([["Cancel"], true]);
});

test("without an application, loadDesigns registers what it can and tells of the rest", async () => {
  await using db = await connect(memory(people, pets));
  const { store } = storeOf({ people: relabelled, cars: { table: "cars" } });
  expect(await loadDesigns(db, { store })).toEqual([expect.stringContaining("“cars” cannot be used: no table `cars`")]);
  using form = await openForm(db, "people");
  expect(drive(form).field("Called").text).toBe("Alder");
  registerForm(db, defineForm({ table: "people", layout: ["id"] }));
  await expect(designForm(form, { store })).rejects.toMatchObject({ code: "not-generated" });
});
