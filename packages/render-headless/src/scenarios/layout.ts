import { action, canvas, createForm, field, group, menu, splitter, tabs, text } from "@rowbound/core";
import { ENGLISH, refuses, scenario, sees } from "./stage.ts";

export const layout = [
  scenario("visible, enabled, style, texts and the title follow the row", async ({ show }) => {
    const ui = await show(
      createForm({
        ...ENGLISH,
        values: { name: "Acme", business: false, taxNumber: "", balance: 5 },
        title: "Account {name}",
        layout: [
          group("Who", ["name", "business"], { columns: 2 }),
          field("taxNumber", { visible: (row) => row.get("business") }),
          group(
            "Money",
            [field("balance", { style: (row) => (row.get("balance") < 0 ? { tone: "negative" } : undefined) })],
            {
              enabled: (row) => row.get("name") !== "",
            },
          ),
          text("{name} has {balance}"),
        ],
      }),
    );
    await refuses(ui.fill("Tax number", "1"), "a hidden field");
    await ui.within("Who").toggle("Business");
    await ui.fill("Tax number", "1");
    await ui.fill("Balance", "-3");
    await sees(ui.field("Balance"), { tone: "negative" });
    await sees(ui.texts(), ["Acme has -3"]);
    await sees(ui.title(), "Account Acme");
    await ui.fill("Name", "");
    await sees(ui.field("Balance"), { enabled: false });
    await refuses(ui.fill("Balance", "1"), "a disabled field");
  }),

  scenario("tabs count their errors, and a failed save opens the tab of the first", async ({ show }) => {
    const ui = await show(
      createForm({
        ...ENGLISH,
        values: { name: "", street: "", city: "" },
        rules: { street: { required: true }, city: { required: true } },
        layout: [tabs([group("Person", ["name"]), group("Address", ["street", "city"])])],
      }),
    );
    await sees(ui.has("Street"), false);
    await ui.press("Save");
    await sees(ui.tabs(), [
      { label: "Person", selected: false, errors: 0 },
      { label: "Address", selected: true, errors: 2 },
    ]);
    await sees(ui.field("Street"), { focused: true });
    await ui.press("Person");
    await sees(ui.has("Name"), true);
    await ui.key("ArrowRight");
    await sees(ui.has("Street"), true);
  }),

  scenario("a splitter shows both panes, and a canvas takes clicks", async ({ show }) => {
    const seen: string[] = [];
    const on = { click: () => seen.push("click"), doubleClick: () => seen.push("double") };
    const ui = await show(
      createForm({
        ...ENGLISH,
        values: { size: 1 },
        layout: [
          splitter(
            "size",
            canvas("Sketch", () => {}, { on }),
          ),
        ],
      }),
    );
    await ui.fill("Size", "2");
    await sees(ui.field("Size"), { text: "2" });
    await ui.doubleClick("Sketch");
    await sees(seen, ["click", "click", "double"]);
  }),

  scenario("a menu runs its actions by mouse and by keyboard", async ({ show }) => {
    const ran: string[] = [];
    const item = (label: string, enabled = true) => action(label, () => ran.push(label), { enabled });
    const actions = [menu("Export", [item("CSV"), item("PDF", false), item("JSON"), menu("Older", [item("XML")])])];
    const ui = await show(createForm({ ...ENGLISH, values: { name: "" }, actions }));
    await sees(ui.has("CSV"), false);
    await ui.press("Export");
    await ui.key("ArrowDown");
    await ui.key("Enter");
    await ui.press("Export");
    await ui.press("Older");
    await ui.press("XML");
    await sees(ran, ["JSON", "XML"]);
    await sees(ui.has("CSV"), false);
  }),

  scenario("fields and buttons are added and removed at run time", async ({ show }) => {
    const form = createForm({ ...ENGLISH, values: { name: "", phone: "" }, layout: ["name"] });
    const ui = await show(form);
    form.add("phone", { before: "name" });
    form.addAction(action("Drop phone", () => form.remove("phone")));
    form.remove("reset");
    await ui.idle();
    await ui.type("Phone", "555");
    await ui.key("Tab");
    await sees(ui.field("Name"), { focused: true });
    await ui.press("Drop phone");
    await sees([await ui.has("Phone"), await ui.has("Reset"), form.values.phone], [false, false, "555"]);
  }),

  scenario("the focus starts where the form says, and Tab follows its order", async ({ show }) => {
    const ui = await show(
      createForm({ ...ENGLISH, values: { a: "", b: "", c: "" }, focus: "c", tabOrder: ["c", "a", "b"] }),
    );
    await sees(ui.field("C"), { focused: true });
    await ui.key("Tab");
    await sees(ui.field("A"), { focused: true });
    await ui.key("Shift+Tab");
    await sees(ui.field("C"), { focused: true });
  }),

  scenario("handlers hear focus, blur and Enter, and can cancel a key", async ({ show }) => {
    const seen: string[] = [];
    const note = (what: string) => () => void seen.push(what);
    const ui = await show(
      createForm({
        ...ENGLISH,
        values: { code: "" },
        on: { open: note("open") },
        fields: {
          code: {
            on: { focus: note("focus"), blur: note("blur"), enter: note("enter"), key: ({ key }) => key !== "x" },
          },
        },
        onSubmit: note("submit"),
      }),
    );
    await ui.type("Code", "axb");
    await ui.key("Enter");
    await ui.leave();
    await sees(ui.field("Code"), { text: "ab" });
    await sees(seen, ["open", "focus", "enter", "submit", "blur"]);
  }),

  scenario("issues wait for leaving the field, or for the submit, if the form says so", async ({ show }) => {
    const seen = async (showIssues: "input" | "blur" | "submit") => {
      const ui = await show(createForm({ ...ENGLISH, values: { [showIssues]: 1 }, label: (name) => name, showIssues }));
      const counts: number[] = [];
      for (const step of [() => ui.type(showIssues, "x"), () => ui.leave(), () => ui.press("Save")]) {
        await step();
        counts.push((await ui.field(showIssues)).issues.length);
      }
      await ui.unmount();
      return counts;
    };
    await sees(seen("input"), [1, 1, 1]);
    await sees(seen("blur"), [0, 1, 1]);
    await sees(seen("submit"), [0, 0, 1]);
  }),

  scenario("nested values and a list are submitted, and the server's errors reach their fields", async ({ show }) => {
    const sent: unknown[] = [];
    const ui = await show(
      createForm({
        ...ENGLISH,
        values: { address: { city: "Oslo" }, guests: [{ name: "Ada" }] },
        onSubmit: (values) => sent.push(values) === 1 && { errors: { "guests.1.name": "Not invited." } },
      }),
    );
    await ui.within("Address").fill("City", "Lund");
    await ui.press("Add row");
    await ui.row("Guests", 1).fill("Name", "Bo");
    await ui.press("Save");
    await sees(ui.row("Guests", 1).field("Name"), { issues: ["Not invited."], focused: true });
    await ui.row("Guests", 1).fill("Name", "Cy");
    await ui.press("Save");
    await sees<unknown>(sent[1], { address: { city: "Lund" }, guests: [{ name: "Ada" }, { name: "Cy" }] });
    await ui.fill("City", "Bodø");
    await ui.press("Reset");
    await sees(ui.field("City"), { text: "Lund", dirty: false });
  }),
];
