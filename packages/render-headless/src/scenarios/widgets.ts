import { createForm, defineTable, type FileContent } from "@rowbound/core";
import { ENGLISH, scenario, sees } from "./stage.ts";

/** One grey pixel. */
const PNG = /* @__PURE__ */ Uint8Array.from(
  atob("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg=="),
  (character) => character.charCodeAt(0),
);

const nullable = <const T extends object>(column: T) => ({ ...column, nullable: true as const });

export const widgets = [
  scenario("text, long text, password, email and URL take what is typed", async ({ show }) => {
    const form = createForm({ ...ENGLISH, values: { name: "", notes: "", password: "", email: "", website: "" } });
    const ui = await show(form);
    await ui.type("Name", " Ada ");
    await ui.fill("Notes", "one\ntwo");
    await ui.type("Password", "s3cret");
    await ui.type("Email", "ada@example.com");
    await ui.fill("Website", "https://example.com");
    await ui.press("Show Password");
    await sees(ui.has("Hide Password"), true);
    const expected = { name: " Ada ", notes: "one\ntwo", password: "s3cret", email: "ada@example.com" };
    await sees(form.values, { ...expected, website: "https://example.com" });
  }),

  scenario("numbers and money are not rewritten while typed, and are formatted on leaving", async ({ show }) => {
    const table = defineTable({
      name: "t",
      columns: { rate: "float", price: { type: "decimal", precision: 9, scale: 2 } },
    });
    const form = createForm({ locale: "de-DE", table, rules: { price: { format: { currency: "EUR" } } } });
    const ui = await show(form);
    await ui.type("Rate", "-0,140");
    await sees(ui.field("Rate"), { text: "-0,140", issues: [] });
    await ui.type("Price", "83261,8");
    await sees(ui.field("Price"), { text: "83261,8" });
    await ui.leave();
    await sees(ui.field("Rate"), { text: "-0,14" });
    await sees(ui.field("Price"), { text: "83.261,80\u00a0€" });
    await sees(form.values, { rate: -0.14, price: "83261.80" });
  }),

  scenario("a check box has two states, or three if it may be empty", async ({ show }) => {
    const table = defineTable({ name: "t", columns: { active: "boolean", approved: nullable({ type: "boolean" }) } });
    const ui = await show(createForm({ ...ENGLISH, table }));
    const cycle = async (label: string) => {
      const seen = [(await ui.field(label)).checked];
      for (let click = 0; click < 3; click++) {
        await ui.toggle(label);
        seen.push((await ui.field(label)).checked);
      }
      return seen;
    };
    await sees(cycle("Active"), [false, true, false, true]);
    await sees(cycle("Approved"), [null, true, false, null]);
  }),

  scenario("a select and a radio group choose among values, and keep one that is not on offer", async ({ show }) => {
    const speeds = [
      { value: 1, label: "Slow" },
      { value: 2, label: "Fast" },
    ];
    const form = createForm({
      ...ENGLISH,
      values: { size: "XXL", speed: 1 },
      fields: { size: { options: ["S", "M"] }, speed: { widget: "radio", options: speeds } },
    });
    const ui = await show(form);
    await sees(ui.field("Size"), { text: "XXL", options: ["", "S", "M", "XXL"] });
    await sees(ui.field("Speed"), { text: "Slow", options: ["Slow", "Fast"] });
    await ui.choose("Size", "M");
    await ui.choose("Speed", "Fast");
    await sees(form.values, { size: "M", speed: 2 });
    await ui.choose("Size", "");
    await sees(form.values, { size: "" });
  }),

  scenario("dates and times are typed freely or picked", async ({ show }) => {
    const table = defineTable({
      name: "t",
      columns: { day: "date", time: "time", start: "datetime", sent: "instant" },
    });
    const form = createForm({ ...ENGLISH, locale: "de-DE", table });
    const ui = await show(form);
    await ui.fill("Day", "31.02.2026");
    await sees((await ui.field("Day")).issues.length, 1);
    await ui.fill("Day", "2026-02-03");
    await sees(ui.field("Day"), { text: "03.02.2026", issues: [] });
    await ui.fill("Time", "9:05");
    await ui.fill("Start", "3.2.2026 14:30");
    await ui.fill("Sent", "3.2.2026 14:30");
    await sees(form.values, { time: "09:05:00", start: "2026-02-03T14:30:00", sent: "2026-02-03T13:30:00Z" });
    await ui.pickDate("Day", "2026-07-01");
    await ui.pickDate("Time", "18:00");
    await ui.pickDate("Start", "2026-07-01T08:00");
    await ui.pickDate("Sent", "2026-07-01T08:00");
    await sees(form.values, {
      day: "2026-07-01",
      time: "18:00:00",
      start: "2026-07-01T08:00:00",
      sent: "2026-07-01T06:00:00Z",
    });
  }),

  scenario("an interval is typed freely or picked unit by unit", async ({ show }) => {
    const form = createForm({ ...ENGLISH, table: defineTable({ name: "t", columns: { term: "interval" } }) });
    const ui = await show(form);
    await ui.fill("Term", "2 days 30 min");
    await ui.press("Pick Term");
    await sees(ui.field("Minutes"), { text: "30" });
    await ui.fill("Months", "x");
    await sees(ui.button("OK"), { enabled: false });
    await ui.fill("Months", "1");
    await ui.press("OK");
    await sees(form.values, { term: "P1M2DT30M" });
  }),

  scenario("an array adds and removes items, and keeps one that does not parse", async ({ show }) => {
    const form = createForm({ ...ENGLISH, values: { sizes: [1, 2] } });
    const ui = await show(form);
    await ui.type("Sizes", "3");
    await ui.key("Enter");
    await ui.fill("Sizes", "4");
    await ui.press("Remove 1");
    await sees(ui.field("Sizes"), { tags: ["2", "3", "4"], text: "" });
    await ui.fill("Sizes", "five");
    await ui.press("Save");
    const sizes = await ui.field("Sizes");
    await sees([sizes.text, sizes.issues.length, sizes.focused], ["five", 1, true]);
    await sees(form.values, { sizes: [2, 3, 4] });
  }),

  scenario("JSON is edited as text, and kept while it is not valid", async ({ show }) => {
    const form = createForm({ ...ENGLISH, table: defineTable({ name: "t", columns: { settings: "json" } }) });
    const ui = await show(form);
    await ui.fill("Settings", '{"a": [1,');
    const broken = await ui.field("Settings");
    await sees([broken.text, broken.issues.length], ['{"a": [1,', 1]);
    await ui.fill("Settings", '{"a": [1, 2]}');
    await sees(form.values, { settings: { a: [1, 2] } });
  }),

  scenario("a file is attached within its limits, and removed", async ({ show }) => {
    const table = defineTable({ name: "t", columns: { contract: nullable({ type: "bytes" }) } });
    const ui = await show(createForm({ ...ENGLISH, table, fields: { contract: { maxSize: 4, accept: ".txt" } } }));
    await ui.attach("Contract", { name: "a.txt", bytes: new Uint8Array(3) });
    await ui.attach("Contract", { name: "b.txt", bytes: new Uint8Array(5) });
    await sees(ui.field("Contract"), { text: "3 bytes", issues: ["b.txt is larger than 4 bytes."] });
    await ui.attach("Contract", { name: "c.exe", bytes: new Uint8Array(1) });
    await sees(ui.field("Contract"), { text: "3 bytes", issues: ["c.exe is not of an accepted type: .txt."] });
    await ui.press("Remove Contract");
    await sees(ui.field("Contract"), { text: "", issues: [], dirty: false });
  }),

  scenario("an image is stored as bytes, or as a path in a file store", async ({ show }) => {
    const kept = new Map<string, Uint8Array>();
    const put = async ({ name, bytes }: FileContent) => {
      kept.set(`covers/${name}`, bytes);
      return `covers/${name}`;
    };
    const table = defineTable({
      name: "t",
      columns: { photo: nullable({ type: "bytes" }), cover: nullable({ type: "text" }) },
    });
    const files = { write: put, read: async (path: string) => kept.get(path) };
    const form = createForm({ ...ENGLISH, table, files, fields: { cover: { widget: "image" } } });
    const ui = await show(form);
    await ui.attach("Photo", { name: "fake.png", type: "image/png", bytes: new TextEncoder().encode("<svg/>") });
    await sees((await ui.field("Photo")).issues.length, 1);
    await ui.attach("Photo", { name: "dot.png", type: "image/png", bytes: PNG });
    await ui.attach("Cover", { name: "dot.png", type: "image/png", bytes: PNG });
    await sees(ui.field("Photo"), { text: `${PNG.length} bytes`, issues: [] });
    await sees([form.values.cover, kept.get("covers/dot.png")?.length], ["covers/dot.png", PNG.length]);
  }),

  scenario("markup in a value, a label or a message shows as text", async ({ show }) => {
    const markup = '<img src=x onerror="alert(1)">&amp;';
    const rules = { name: { label: "<b>Name</b>", validate: () => markup } };
    const ui = await show(createForm({ ...ENGLISH, title: "{name}", values: { name: "" }, rules }));
    await ui.fill("<b>Name</b>", markup);
    await sees(ui.field("<b>Name</b>"), { text: markup, issues: [markup] });
    await sees(ui.title(), markup);
  }),
];
