import {
  action,
  builtInTypes,
  canvas,
  connect,
  createForm,
  custom,
  detail,
  field,
  group,
  list,
  memory,
  openForm,
  splitter,
  tabs,
  text,
} from "@rowbound/core";
import { isField, signal } from "@rowbound/core/renderer";
import { drive } from "@rowbound/render-headless";
import { describe, expect, test, vi } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { openShop } from "../../../../test/support/shop.ts";

const everyView = (view) => [view, ...view.state.children.flatMap(everyView)];

describe("cost", () => {
  const values = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, "x"]));

  test.each([
    ["on values", async (fields) => createForm({ values, fields })],
    ["on a table", async (fields) => openForm(await connect(memory({ wide: [values] })), { table: "wide", fields })],
  ])("one keystroke in a form of 1,000 fields %s notifies that field and no other", async (_, open) => {
    const style = vi.fn(() => undefined);
    const form = await open({ f7: { style } });
    const views = everyView(form.root);
    let heard = [];
    for (const view of views) view.state$.subscribe(() => heard.push(view));
    const target = form.field("f500");
    [heard, style.mock.calls.length] = [[], 0];
    target.input("xa");
    expect(views.filter(isField)).toHaveLength(1000);
    expect(heard.filter(isField)).toEqual([target]);
    // Save, Undo and the status line have had their news by now.
    heard = [];
    target.input("xab");
    expect(heard).toEqual([target]);
    expect(style).not.toHaveBeenCalled();
  });

  test("a list of 100,000 rows reads one window, and has views for one page", async () => {
    const driver = memory({ big: Array.from({ length: 100_000 }, (_, id) => ({ id, name: `n${id}` })) });
    const select = vi.spyOn(driver, "select");
    const form = await openForm(await connect(driver), { table: "big", layout: [list()] });
    expect([select.mock.calls.length, everyView(form.root).filter(({ kind }) => kind === "row").length]).toEqual([
      1, 20,
    ]);
    const ui = drive(form);
    await ui.press("Last");
    expect(ui.table("Big").rows.at(-1)).toEqual(["99999", "n99999"]);
  });

  test("a closed form follows nothing of the datasource that it was given", async () => {
    const { db, calls } = await openShop(memoryDriver);
    const source = await db.open("orders");
    const paint = vi.fn((_, { row }) => row?.get("city"));
    const form = await openForm(source, { layout: [detail("lines"), canvas("Map", paint, { name: "map" })] });
    form.view("map").attach(() => ({}));
    const asked = form.dialogs.confirm("Sure?");
    form.close();
    [calls.length, paint.mock.calls.length] = [0, 0];
    await source.next();
    expect([calls, paint.mock.calls, await asked, form.state.dialogs]).toEqual([[], [], false, []]);
  });
});

test("a canvas is painted again when a field that it read changes, until it is detached", () => {
  const painted = [];
  const layout = [
    "a",
    "b",
    canvas("Bar", (surface, { row, width }) => painted.push([surface, row.get("a"), width]), {
      name: "bar",
      width: 50,
    }),
  ];
  const form = createForm({ values: { a: 1, b: 1 }, layout });
  const detach = form.view("bar").attach(() => "surface");
  form.field("b").set(2);
  form.field("a").set(2);
  detach();
  form.field("a").set(3);
  expect(painted).toEqual([
    ["surface", 1, 50],
    ["surface", 2, 50],
  ]);
});

test("a splitter stays within its bounds", () => {
  const view = createForm({ values: { a: 1, b: 1 }, layout: [splitter("a", "b", { name: "s" })] }).view("s");
  const positions = [30, 200, Number.NaN].map((to) => view.resize(to) ?? view.state.position);
  expect(positions).toEqual([30, 90, 90]);
});

test("a function that throws is reported, and one that is to lock a field locks it", () => {
  const onError = vi.fn();
  const fail = () => JSON.parse("{");
  const ui = drive(createForm({ values: { a: "" }, layout: [field("a", { readOnly: fail }), text(fail)], onError }));
  expect([ui.field("A").readOnly, ui.texts(), onError.mock.calls.length]).toEqual([true, [], 2]);
});

test("a hidden tab gives way to the next, and a view's methods do nothing that a person could not", () => {
  const layout = [tabs([group("One", ["a"], { visible: (row) => row.get("b") === "" }), group("Two", ["b"])])];
  const form = createForm({ values: { a: "", b: "" }, layout, locked: ["a"] });
  form.field("a").input("x");
  form.field("b").input("x");
  expect([drive(form).tabs(), form.values]).toEqual([[{ label: "Two", selected: true, errors: 0 }], { a: "", b: "x" }]);
});

test("shortcuts follow the keyboard's letters, and the physical key where it has none", () => {
  const run = vi.fn();
  const form = createForm({ values: { a: "" }, actions: [action("Print", run, { shortcut: "Control+Y" })] });
  const press = (key, code, more) => form.field("a").emit({ type: "key", key, code, ctrl: true, ...more });
  expect([press("y", "KeyZ"), press("н", "KeyY"), press("q", "KeyY"), press("y", "KeyY", { alt: true })]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(run).toHaveBeenCalledTimes(2);
});

test("words are translated, and the direction follows the language", () => {
  const form = createForm({ values: { a: "" }, locale: "ar-EG", messages: { "form.save": "حفظ" } });
  expect([form.state.dir, drive(form).has("حفظ")]).toEqual(["rtl", true]);
});

test("a password shows in no text, list or difference", async () => {
  const db = await connect(memory({ users: [{ id: 1, pin: "old" }] }));
  const layout = ["pin", text("{pin}"), list({ columns: ["pin"] })];
  const fields = { pin: { widget: "password" } };
  const ui = drive(await openForm(db, { table: "users", layout, fields, actions: ["differences"] }));
  await ui.fill("Pin", "new");
  await ui.press("Changes");
  expect(ui.print()).not.toMatch(/old|new/);
});

test("of very many tags, only the last show until a person asks", async () => {
  const ui = drive(createForm({ values: { sizes: Array.from({ length: 60 }, (_, index) => index) } }));
  expect([ui.field("Sizes").tags.length, ui.field("Sizes").tags.at(-1)]).toEqual([50, "59"]);
  await ui.press("Show all 60");
  expect(ui.field("Sizes").tags).toHaveLength(60);
});

test("when a new row is deleted, the focus goes to the button that adds one", async () => {
  const ui = drive(createForm({ values: { rows: [{ a: "" }] } }));
  await ui.press("Add row");
  await ui.row("Rows", 1).press("Delete row");
  await ui.key("Enter");
  expect(ui.table("Rows").statuses).toEqual(["clean", "new"]);
});

describe("plugins", () => {
  test("choose widgets, and a type's name does too", () => {
    const plugins = [{ widgetFor: ({ name }) => (name === "rating" ? "stars" : undefined) }];
    const rules = { shade: { type: { ...builtInTypes.text, name: "colour", base: "text" } } };
    const form = createForm({ values: { rating: 1, shade: "" }, rules, plugins });
    expect(["rating", "shade"].map((name) => [form.field(name).kind, form.field(name).widget])).toEqual([
      ["input", "stars"],
      ["input", "colour"],
    ]);
  });

  test("build a field view on the plain one", () => {
    const counter = (node, context) => {
      const plain = context.field(node);
      const methods = { set: plain.set, step: () => plain.set(plain.state.value + 1) };
      return context.view({ kind: "counter", state: () => plain.state, methods });
    };
    const form = createForm({
      values: { n: 1 },
      fields: { n: { widget: "counter" } },
      plugins: [{ fields: { counter } }],
    });
    form.field("n").step();
    expect([form.field("n").kind, form.field("n").state.text]).toEqual(["counter", "2"]);
  });

  test("replace a node asynchronously, with the form's fields on any row, and clean up", async () => {
    const closed = vi.fn();
    const replace = {
      async detail(node, context) {
        const source = await context.source.detail(node.table);
        context.onClose(closed);
        const rows = await source.rows(0, 10);
        const children = rows.map((row) =>
          context.within({ source, row: () => row }).field(field("price", { label: `Price ${row.get("id")}` })),
        );
        return context.view({ kind: "cards", state: () => ({ children }), methods: {} });
      },
    };
    const { db, stored } = await openShop(memoryDriver);
    const form = await openForm(db, "orders", { plugins: [{ replace }] });
    const ui = drive(form);
    await ui.fill("Price 2", "3");
    await ui.press("Save");
    form.close();
    expect([await stored("lines", "price"), closed.mock.calls.length]).toEqual([["100.00", "3.00", "12.50"], 1]);
  });

  test("add a node, with steps and a printed form for the headless renderer", async () => {
    const fold = (node, context) => {
      const [open, children] = [signal(false), context.build(node.children)];
      return context.view({
        kind: "fold",
        state: () => ({ open: open.value, children: children() }),
        methods: { unfold: () => (open.value = true) },
      });
    };
    const headless = {
      widgets: { fold: { inner: ({ state }) => (state.open ? state.children : []) } },
      steps: ({ act, find }) => ({ unfold: (label) => act(() => find(label).unfold()) }),
    };
    const options = { values: { a: "" }, layout: [custom("fold", { label: "More", children: ["a"] })], actions: [] };
    expect(() => createForm(options)).toThrow(/no plugin builds the node `fold`/);
    const ui = drive(createForm({ ...options, plugins: [{ nodes: { fold } }] }), { plugins: [headless] });
    await expect(ui.fill("A", "x")).rejects.toThrow(/is in "More"/);
    await ui.unfold("More");
    await ui.fill("A", "x");
    expect(ui.print()).toBe("More\n  A: x (changed)");
  });
});
