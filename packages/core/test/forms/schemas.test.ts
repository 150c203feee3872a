import { createForm } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";

const english = { locale: "en-US", timeZone: "UTC" };

const schemas = {
  "JSON Schema": {
    type: "object",
    required: ["name", "age", "plan", "home", "pets", "agreed"],
    properties: {
      name: { type: "string", minLength: 2 },
      email: { type: "string", format: "email" },
      age: { type: "integer", minimum: 18 },
      plan: { enum: ["free", "paid"] },
      agreed: { type: "boolean" },
      home: { $ref: "#/$defs/home" },
      pets: { type: "array", items: { properties: { kind: { type: "string", minLength: 3 } }, required: ["kind"] } },
    },
    $defs: { home: { type: "object", properties: { city: { type: ["string", "null"] } }, required: ["city"] } },
  },
  Zod: z.object({
    name: z.string().min(2),
    email: z.email().optional(),
    age: z.int().min(18),
    plan: z.enum(["free", "paid"]),
    agreed: z.boolean(),
    home: z.object({ city: z.string().nullable() }),
    pets: z.array(z.object({ kind: z.string().min(3) })),
  }),
  Valibot: v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    email: v.optional(v.pipe(v.string(), v.email())),
    age: v.pipe(v.number(), v.integer(), v.minValue(18)),
    plan: v.picklist(["free", "paid"]),
    agreed: v.boolean(),
    home: v.object({ city: v.nullable(v.string()) }),
    pets: v.array(v.object({ kind: v.pipe(v.string(), v.minLength(3)) })),
  }),
  ArkType: type({
    name: "string >= 2",
    "email?": "string.email",
    age: "number.integer >= 18",
    plan: "'free' | 'paid'",
    agreed: "boolean",
    home: { city: "string | null" },
    pets: type({ kind: "string >= 3" }).array(),
  }),
};

describe.each(Object.entries(schemas))("%s", (_, schema) => {
  const counts = (ui, ...labels) => labels.map((label) => ui.field(label).issues.length);

  test("only the field that is typed in has an issue, until the submit", async () => {
    const ui = drive(createForm({ ...english, schema }));
    await ui.fill("Name", "a");
    await ui.fill("Email", "nope");
    expect(counts(ui, "Name", "Email", "Age", "Plan")).toEqual([1, 1, 0, 0]);
    await ui.press("Save");
    expect(counts(ui, "Name", "Email", "Age", "Plan", "Agreed", "City")).toEqual([1, 1, 1, 1, 0, 0]);
    await ui.fill("Age", "x");
    expect(counts(ui, "Age")).toEqual([1]);
    await ui.fill("Age", "17");
    expect(counts(ui, "Age")).toEqual([1]);
  });

  test("an item's issue is at its cell, and valid values are submitted in the schema's shape", async () => {
    const onSubmit = vi.fn();
    const form = createForm({ ...english, schema, values: { name: "Ada", pets: [{ kind: "cat" }] }, onSubmit });
    const ui = drive(form);
    expect(form.field("email").widget).toBe("email");
    await ui.fill("Age", "36");
    await ui.choose("Plan", "paid");
    await ui.press("Add row");
    await ui.row("Pets", 1).fill("Kind", "ox");
    await ui.press("Save");
    expect([0, 1].flatMap((index) => counts(ui.row("Pets", index), "Kind"))).toEqual([0, 1]);
    await ui.row("Pets", 1).fill("Kind", "dog");
    await ui.press("Save");
    const pets = [{ kind: "cat" }, { kind: "dog" }];
    expect(onSubmit.mock.calls).toStrictEqual([
      [{ name: "Ada", age: 36, plan: "paid", agreed: false, home: { city: null }, pets }],
    ]);
  });
});

test.each([
  ["Zod", z.object({ at: z.date(), big: z.bigint() })],
  ["Valibot", v.object({ at: v.date(), big: v.bigint() })],
  ["ArkType", type({ at: "Date", big: "bigint" })],
])("%s dates and big integers keep their types", async (_, schema) => {
  const onSubmit = vi.fn();
  const ui = drive(createForm({ ...english, schema, onSubmit }));
  await ui.fill("At", "2026-01-31 12:00");
  await ui.fill("Big", "7");
  await ui.press("Save");
  expect(onSubmit.mock.calls).toEqual([[{ at: new Date("2026-01-31T12:00:00Z"), big: 7n }]]);
});

test("a schema's refinements, async ones too, are heard, and onSubmit gets its output", async () => {
  const schema = z
    .object({ password: z.string(), again: z.string(), count: z.string().transform(Number).prefault("2") })
    .refine(async ({ password, again }) => password === again, { path: ["again"], error: "Not the same." })
    .refine(({ password }) => password !== "", "Type something.");
  const onSubmit = vi.fn();
  const ui = drive(createForm({ ...english, schema, onSubmit }));
  await ui.press("Save");
  expect(ui.status()).toBe("Not saved. Type something.");
  await ui.fill("Password", "a");
  await ui.fill("Again", "b");
  expect(ui.field("Again").issues).toEqual(["Not the same."]);
  await ui.fill("Password", "b");
  await ui.press("Save");
  expect(onSubmit.mock.calls).toEqual([[{ password: "b", again: "b", count: 2 }]]);
});

describe("JSON Schema", () => {
  test.each([
    [{ type: "number", multipleOf: 0.01 }, "0.07", []],
    [{ type: "number", multipleOf: 0.01 }, "0.075", ["Enter a multiple of 0.01."]],
    [{ type: "number", exclusiveMaximum: 5 }, "5", ["Enter less than 5."]],
    [{ type: "string", pattern: "^\\d+$" }, "a1", ["This is not in the right format."]],
    [{ allOf: [{ type: "integer" }, { maximum: 2 }] }, "3", ["Enter at most 2."]],
    [{ type: "array", items: { type: "integer", minimum: 1 } }, "0", ["Enter at least 1."]],
  ])("%j given %s has the issues %j", async (x, text, issues) => {
    const ui = drive(createForm({ ...english, schema: { properties: { x } } }));
    await ui.fill("X", text);
    expect(ui.field("X").issues).toEqual(issues);
  });

  test("titles, defaults and labelled choices show, and an optional object is left out while it is empty", async () => {
    const size = {
      title: "Cup",
      default: 2,
      oneOf: [
        { const: 1, title: "Small" },
        { const: 2, title: "Large" },
      ],
    };
    const extra = { type: "object", properties: { note: { type: "string" } }, required: ["note"] };
    const form = createForm({ ...english, schema: { properties: { size, extra } } });
    expect(drive(form).field("Cup")).toMatchObject({ text: "Large", options: ["", "Small", "Large"] });
    expect([await form.save(), form.values]).toStrictEqual([{ ok: true }, { size: 2 }]);
  });

  test("a list that is too short, or a box that must be checked, blocks the submit", async () => {
    const properties = {
      rows: { type: "array", minItems: 1, items: { properties: { a: { type: "string" } } } },
      terms: { const: true },
    };
    const ui = drive(createForm({ ...english, schema: { properties, required: ["terms"] } }));
    await ui.press("Save");
    expect(ui.field("Terms").issues).toHaveLength(1);
    await ui.toggle("Terms");
    await ui.press("Save");
    expect(ui.status()).toBe("Not saved. Rows: Add at least 1.");
    await ui.press("Add row");
    await ui.press("Save");
    expect(ui.status()).toBe("Saved");
  });

  const [text, number] = [{ type: "string" }, { type: "number" }];
  const abroad = JSON.parse('{"if":{"properties":{"a":{"const":"US"}},"required":["a"]},"then":{"required":["b"]}}');
  const json = (b) => ({ properties: { a: text, b } });

  test.each([
    ["if", abroad, "", "x", "A value is required."],
    ["dependentRequired", { dependentRequired: { a: ["b"] } }, "", "x", "A value is required."],
    [
      "dependencies",
      { dependencies: { a: { properties: { b: { maxLength: 1 } } } } },
      "xy",
      "x",
      "Use at most 1 characters, not 2.",
    ],
    ["not", json({ ...text, not: { enum: ["root"] } }), "root", "ada", "This value is not allowed here."],
    [
      "both sides of allOf",
      json({ allOf: [{ ...number, minimum: 5 }, { minimum: 1 }] }),
      "3",
      "5",
      "Enter at least 5.",
    ],
    ["anyOf", json({ anyOf: [text, { ...number, minimum: 1 }] }), "0", "1", "This value is not allowed here."],
    ["oneOf", json({ oneOf: [number, { type: "integer" }] }), "1", "1.5", "This value is not allowed here."],
    ["a list of types", json({ type: ["string", "number"] }), "true", '"x"', "This value is not allowed here."],
    [
      "prefixItems",
      json({ type: "array", prefixItems: [text], items: false }),
      '["x",1]',
      '["x"]',
      "This value is not allowed here.",
    ],
    ["contains", json({ type: "array", contains: number }), '["x"]', '["x",1]', "This value is not allowed here."],
    [
      "uniqueItems",
      json({ type: "array", uniqueItems: true }),
      "[[1],[1]]",
      "[[1],[2]]",
      "Each item may be here only once.",
    ],
    [
      "additionalProperties",
      json({ patternProperties: { "^n": number }, additionalProperties: false }),
      '{"x":1}',
      '{"n":1}',
      "This value is not allowed here.",
    ],
    [
      "$ref",
      json({ anyOf: [number, { type: "array", items: { $ref: "#/properties/b" } }] }),
      '[["x"]]',
      "[[1]]",
      "This value is not allowed here.",
    ],
  ])("%s is checked at the submit, and its issue is at the field", async (_, more, wrong, right, issue) => {
    const onSubmit = vi.fn();
    const ui = drive(createForm({ ...english, schema: { ...json(text), ...more }, values: { a: "US" }, onSubmit }));
    await ui.fill("B", wrong);
    await ui.press("Save");
    expect([ui.field("B").issues, onSubmit.mock.calls]).toEqual([[issue], []]);
    await ui.fill("B", right);
    await ui.press("Save");
    expect([ui.field("B").issues, ui.status()]).toEqual([[], "Saved"]);
  });

  test("an issue that hangs on another field does not outlast an edit of that field", async () => {
    const ui = drive(createForm({ ...english, schema: { ...json(text), ...abroad }, values: { a: "US" } }));
    await ui.press("Save");
    await ui.fill("A", "NO");
    await ui.press("Save");
    expect([ui.field("B").issues, ui.status()]).toEqual([[], "Saved"]);
  });

  test("what is excluded is not asked for, and an optional object that is begun must be finished", async () => {
    const schema = { properties: { id: number, home: { ...json(text), required: ["b"] } }, required: ["id"] };
    const form = createForm({ ...english, schema, exclude: ["id"] });
    expect(await form.save()).toEqual({ ok: true });
    form.field("home.a").input("x");
    expect(await form.save()).toMatchObject({ ok: false, issues: [{ column: "home.b" }] });
  });

  test.each([
    [{ unevaluatedProperties: false }, "`unevaluatedProperties: false`, at #/properties/b"],
    [{ ...number, minimum: 0, exclusiveMinimum: true }, "`exclusiveMinimum: true`"],
    [{ ...text, pattern: "(" }, "this pattern"],
  ])("%j cannot be checked, and is refused at once", (b, reason) => {
    expect(() => createForm({ schema: json(b) })).toThrow(reason);
  });

  test("a schema that contains itself ends in a JSON field, and an outside reference is refused", () => {
    const form = createForm({ schema: { properties: { name: { type: "string" }, next: { $ref: "#" } } } });
    expect(form.field("next.next").widget).toBe("json");
    expect(() => createForm({ schema: { properties: { a: { $ref: "other.json" } } } })).toThrow(/other\.json/);
  });
});

test("choices that are objects are told apart", async () => {
  const oneOf = [1, 2].map((size) => ({ const: { size }, title: `Size ${size}` }));
  const form = createForm({
    ...english,
    schema: { properties: { box: { oneOf } } },
    fields: { box: { widget: "select" } },
  });
  await drive(form).choose("Box", "Size 2");
  expect([await form.save(), form.values]).toEqual([{ ok: true }, { box: { size: 2 } }]);
});
