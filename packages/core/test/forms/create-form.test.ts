import { action, createForm, defineTable } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { describe, expect, test, vi } from "vitest";
import { gate } from "../../../../test/support/shop.ts";

const locale = "en-US";

describe("from an object", () => {
  test("it is ready at once, with a field of the right type for each value", () => {
    const values = {
      firstName: "Ada",
      age: 36,
      member: true,
      joined: new Date("2026-01-31T12:00:00Z"),
      big: 5n,
      tags: ["a"],
      home: { city: "Oslo" },
      pets: [{ name: "Rex" }],
    };
    const form = createForm({ locale, timeZone: "UTC", values });
    expect(drive(form).print().replaceAll("\u202f", " ")).toMatchInlineSnapshot(`
      "First name: Ada
      Age*: 36
      Member: [x]
      Joined*: 01/31/2026 12:00 PM
      Big*: 5
      Tags: {a}
      Home
        City: Oslo
      Pets
           Name
        >  Rex
        [Add row]
      (Reset) [Save]"
    `);
    expect(form.values).toEqual(values);
    expect(Object.isFrozen(values.tags)).toBe(false);
  });

  test("a class gives its data and accessors, and what has no field is submitted as it was", async () => {
    class Account {
      name = "Ada";
      _token = "t";
      internalCode = 7;
      onChange = () => {};
      #limit = 5;
      get limit() {
        return this.#limit;
      }
      set limit(value) {
        this.#limit = value;
      }
      get derived() {
        return 1;
      }
    }
    const onSubmit = vi.fn();
    const original = new Account();
    const ui = drive(
      createForm({ locale, values: original, exclude: [/^internal/], label: (name) => name.toUpperCase(), onSubmit }),
    );
    expect(ui.print()).toBe("NAME: Ada\nLIMIT*: 5\n(Reset) [Save]");
    await ui.fill("LIMIT", "5.5");
    await ui.press("Save");
    expect(onSubmit.mock.calls).toEqual([[{ name: "Ada", _token: "t", internalCode: 7, limit: 5.5 }]]);
    expect(original.limit).toBe(5);
  });

  test("include picks by path, and a circle must be excluded", () => {
    const values = { a: 1, b: { c: 2, d: 3 }, self: {} };
    values.self = values;
    expect(() => createForm({ values })).toThrow(/`self` leads back.*exclude/);
    expect(drive(createForm({ values, include: ["b.d"], exclude: ["self"], actions: [] })).print()).toBe("B\n  D*: 3");
    expect(() => createForm({ values: { name: "" }, include: ["nmae"] })).toThrow(/did you mean `name`/);
  });

  test("a property may be named __proto__", async () => {
    const onSubmit = vi.fn();
    const ui = drive(
      createForm({
        schema: { properties: JSON.parse('{"__proto__": {"type": "string"}, "constructor": {"type": "string"}}') },
        values: { constructor: "b" },
        label: (name) => name,
        onSubmit,
      }),
    );
    await ui.fill("__proto__", "c");
    await ui.press("Save");
    expect(Object.entries(onSubmit.mock.calls[0][0])).toEqual([
      ["constructor", "b"],
      ["__proto__", "c"],
    ]);
  });

  test.each([
    [{ values: {} }, "no-fields"],
    [{ values: [1] }, "invalid-values"],
    [{ values: { a: 1 }, layout: ["b"] }, "unknown-column"],
    [{ values: { a: 1 }, rules: { b: { required: true } } }, "unknown-column"],
    [{ values: { a: 1 }, locked: ["b"] }, "unknown-column"],
    [{ values: { a: 1 }, lists: { b: {} } }, "unknown-list"],
    [{ values: { a: 1 }, actions: ["safe"] }, "unknown-action"],
    [{ values: { a: "" }, fields: { a: { widget: "image" } } }, "no-file-store"],
    [{ values: { a: 1 }, focus: "b" }, "unknown-view"],
  ])("%j throws %s", (options, code) => {
    expect(() => createForm(options)).toThrow(expect.objectContaining({ code }));
  });
});

test("a declared table gives its types, defaults and required columns", async () => {
  const columns = {
    id: { type: "integer", generated: "identity" },
    name: { type: "text", length: 3 },
    kind: { type: "enum", choices: ["a", "b"], default: "b" },
    note: { type: "text", nullable: true },
  } as const;
  const onSubmit = vi.fn();
  const ui = drive(createForm({ locale, table: defineTable({ name: "things", columns }), onSubmit }));
  await ui.press("Save");
  expect(ui.field("Name").issues).toEqual(["A value is required."]);
  await ui.fill("Name", "long");
  expect(ui.field("Name").issues).toHaveLength(1);
  await ui.fill("Name", "ok");
  await ui.press("Save");
  expect(onSubmit.mock.calls).toEqual([[{ name: "ok", kind: "b", note: null }]]);
});

describe("lists", () => {
  const lists = { lines: { item: { product: "", quantity: 1 }, rules: { product: { required: true } } } };

  test("one that starts empty takes its columns and defaults from an example, and has undo", async () => {
    const form = createForm({ locale, values: { lines: [] }, lists });
    const ui = drive(form);
    await ui.press("Add row");
    expect(ui.row("Lines", 0).field("Product").focused).toBe(true);
    await ui.press("Save");
    expect(ui.row("Lines", 0).field("Product").issues).toEqual(["A value is required."]);
    await ui.row("Lines", 0).fill("Product", "Bolt");
    await ui.press("Save");
    await ui.row("Lines", 0).press("Delete row");
    expect(form.values).toEqual({ lines: [] });
    await ui.press("Save");
    await ui.key("Control+z");
    await ui.press("Save");
    expect([ui.status(), form.values]).toEqual(["Saved", { lines: [{ product: "Bolt", quantity: 1 }] }]);
  });

  test("a list in a list follows its row, and sorting leaves the order of the values alone", async () => {
    const onSubmit = vi.fn();
    const teams = [
      { name: "B", _id: 1, members: [{ alias: "b1" }] },
      { name: "A", _id: 2, members: [] },
    ];
    const ui = drive(createForm({ locale, values: { teams }, onSubmit }));
    await ui.sort("Teams", "Name");
    await ui.row("Teams", 0).click("Name");
    expect([ui.table("Teams").rows, ui.table("Members").rows]).toEqual([[["A"], ["B"]], []]);
    await ui.within("Members").press("Add row");
    await ui.row("Members", 0).fill("Alias", "a1");
    await ui.within("Teams").press("Add row");
    await ui.within("Members").press("Add row");
    await ui.row("Members", 0).fill("Alias", "c1");
    await ui.press("Save");
    expect(onSubmit.mock.calls[0][0].teams).toEqual([
      teams[0],
      { ...teams[1], members: [{ alias: "a1" }] },
      { name: "", members: [{ alias: "c1" }] },
    ]);
  });

  test("a computed field totals a list", async () => {
    const total = {
      type: "float",
      compute: (row) => row.details("lines").reduce((sum, line) => sum + line.get("quantity"), 0),
    };
    const ui = drive(
      createForm({ locale, values: { lines: [{ product: "a", quantity: 2 }] }, lists, rules: { total } }),
    );
    await ui.press("Add row");
    expect(ui.field("Total")).toMatchObject({ text: "3", readOnly: true });
  });
});

describe("submitting", () => {
  test("an unchanged form is submitted, once, however often Save is asked for", async () => {
    const [held, onSubmit] = [gate(), vi.fn(() => held.opened)];
    const form = createForm({ values: { name: "a" }, onSubmit });
    const saves = [form.save(), form.save()];
    await vi.waitFor(() => expect(onSubmit).toHaveBeenCalled());
    expect(form.state.saving).toBe(true);
    held.open();
    expect(await Promise.all(saves)).toEqual([{ ok: true }, { ok: true }]);
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test("the server's errors show until their field is edited, and those of no field in the status line", async () => {
    const errors = { email: ["Taken.", "Really."], "": "Try later." };
    const form = createForm({ locale, values: { email: "" }, onSubmit: () => ({ errors }) });
    const ui = drive(form);
    await ui.fill("Email", "a@example.com");
    expect(await form.save()).toMatchObject({ ok: false, reason: "rejected" });
    expect(ui.field("Email")).toMatchObject({ issues: ["Taken.", "Really."], dirty: true });
    expect(ui.status()).toContain("Try later.");
    await ui.fill("Email", "b@example.com");
    expect(ui.field("Email").issues).toEqual([]);
  });

  test("when onSubmit throws, its message shows and the edits stay", async () => {
    const ui = drive(
      createForm({ locale, values: { name: "" }, onSubmit: () => Promise.reject(new Error("Offline.")) }),
    );
    await ui.fill("Name", "a");
    await ui.press("Save");
    expect([ui.status(), ui.field("Name").dirty]).toEqual(["Not saved. Offline.", true]);
  });

  test("onSubmit may ask a question", async () => {
    const form = createForm({ locale, values: { name: "" }, onSubmit: () => form.dialogs.confirm("Sure?") });
    const ui = drive(form);
    await ui.fill("Name", "a");
    await ui.press("Save");
    await ui.press("OK");
    expect(ui.status()).toBe("Saved");
  });

  test("what is typed during a submit stays pending", async () => {
    const [held, onSubmit] = [gate(), vi.fn(() => held.opened)];
    const form = createForm({ values: { name: "" }, onSubmit, mode: "create" });
    form.field("name").set("a");
    const saving = form.save();
    form.field("name").set("b");
    held.open();
    await saving;
    expect([onSubmit.mock.calls, form.values, form.state.dirty]).toEqual([[[{ name: "a" }]], { name: "b" }, true]);
    form.reset();
    expect(form.values).toEqual({ name: "" });
  });

  test("a creation form starts afresh after each submit", async () => {
    const onSubmit = vi.fn();
    const form = createForm({ locale, values: { name: "x", lines: [{ n: 1 }] }, mode: "create", onSubmit });
    const ui = drive(form);
    await ui.fill("Name", "a");
    await ui.press("Add row");
    await ui.row("Lines", 1).fill("N", "2");
    await ui.press("Save");
    expect(onSubmit.mock.calls).toEqual([[{ name: "a", lines: [{ n: 1 }, { n: 2 }] }]]);
    expect([ui.status(), ui.field("Name").text, ui.table("Lines").rows]).toEqual(["Saved", "x", [["1"]]]);
    expect(form.source.state).toMatchObject({ dirty: false, canUndo: false });
  });

  test("an edit form loads another object, also from within onSubmit, and locks fields", async () => {
    const onSubmit = (values) => form.load({ ...values, id: 9 });
    const form = createForm({ locale, values: { id: 1, name: "a" }, locked: ["id"], onSubmit });
    const ui = drive(form);
    await ui.fill("Name", "typed");
    form.load({ id: 2, name: "b" });
    expect(ui.field("Name")).toMatchObject({ text: "b", dirty: false });
    await expect(ui.fill("ID", "3")).rejects.toThrow(/read-only/);
    await ui.fill("Name", "c");
    await ui.press("Save");
    expect(form.values).toEqual({ id: 9, name: "c" });
  });

  test("Reset hides the issues of a failed submit, and leaving a required field can show its own", async () => {
    const ui = drive(
      createForm({ locale, values: { a: "", b: "" }, rules: { a: { required: true } }, showIssues: "blur" }),
    );
    await ui.click("A");
    await ui.click("B");
    expect(ui.field("A").issues).toEqual(["A value is required."]);
    await ui.press("Save");
    await ui.click("B");
    await ui.press("Reset");
    expect([ui.field("A").issues, ui.status()]).toEqual([[], ""]);
  });

  test("a button of one's own that throws is reported, and says so", async () => {
    const onError = vi.fn();
    const fail = action("Go", () => Promise.reject(new Error("No.")));
    const ui = drive(createForm({ locale, values: { a: "" }, actions: [fail], onError }));
    await ui.press("Go");
    expect([ui.status(), onError.mock.calls.length]).toEqual(["That did not work: No.", 1]);
  });
});

describe("a sign-up form", () => {
  test("validators leave blank text to `required`", async () => {
    const short = (text) => text.length < 8 && "Too short.";
    const rules = { password: { required: true, validate: short }, motto: { validate: short } };
    const ui = drive(createForm({ locale, values: { password: "", motto: "" }, rules }));
    await ui.press("Save");
    expect([ui.field("Password").issues, ui.field("Motto").issues]).toEqual([["A value is required."], []]);
    await ui.fill("Motto", "Go");
    expect(ui.field("Motto").issues).toEqual(["Too short."]);
  });

  test("a required check box must be checked, and says so only once it is submitted", async () => {
    const onSubmit = vi.fn();
    const rules = { terms: { required: true }, consent: { required: (row) => row.get("name") === "Ada" } };
    const ui = drive(createForm({ locale, values: { name: "", terms: false, consent: false }, rules, onSubmit }));
    await ui.fill("Name", "Bo");
    expect(ui.field("Terms").issues).toEqual([]);
    await ui.press("Save");
    expect([ui.field("Terms").issues, ui.field("Consent").issues]).toEqual([["This must be checked."], []]);
    await ui.toggle("Terms");
    await ui.fill("Name", "Ada");
    await ui.press("Save");
    expect(onSubmit).not.toHaveBeenCalled();
    await ui.toggle("Consent");
    await ui.press("Save");
    expect(onSubmit).toHaveBeenCalledWith({ name: "Ada", terms: true, consent: true });
  });
});
