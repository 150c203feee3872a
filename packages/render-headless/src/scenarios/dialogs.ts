import { action, createForm, type Database, defineModel, keepFormDraft } from "@rowbound/core";
import { draftsIn } from "./drafts.ts";
import { ENGLISH, refuses, scenario, sees } from "./stage.ts";

async function editFirstOrder(db: Database, values: Record<string, unknown>): Promise<void> {
  const orders = await db.open("orders");
  for (const [column, value] of Object.entries(values)) orders.state.current?.set(column, value);
  await sees(orders.save(), { ok: true });
}

export const dialogs = [
  scenario("message, confirm, prompt and pick-a-file dialogs are answered", async ({ show }) => {
    const answers: unknown[] = [];
    const ask = action("Ask", async ({ form: { dialogs } }) => {
      await dialogs.message("Hello", { title: "Greeting" });
      answers.push(await dialogs.confirm("Sure?"), await dialogs.confirm("Really?"));
      answers.push(await dialogs.prompt("Reason", { title: "Why", value: "none" }));
      answers.push((await dialogs.pickFile())?.name);
    });
    const ui = await show(createForm({ ...ENGLISH, values: { name: "" }, actions: [ask] }));
    await ui.press("Ask");
    await sees(ui.dialog(), { title: "Greeting", text: "Hello", buttons: ["OK"] });
    await refuses(ui.fill("Name", "x"), "a field behind a dialog");
    await ui.press("OK");
    await ui.press("OK");
    await ui.key("Escape");
    await sees(ui.field("Reason"), { text: "none", focused: true });
    await ui.type("Reason", "late");
    await ui.key("Enter");
    await sees(ui.button("OK"), { enabled: false });
    await ui.attach("File", { name: "a.csv", bytes: new Uint8Array(1) });
    await ui.press("OK");
    await sees(answers, [true, false, "late", "a.csv"]);
    await sees(ui.dialog(), undefined);
  }),

  scenario("a warning asks before the save", async ({ shop }) => {
    const validate = (total: unknown) =>
      Number(total) > 5000 && { message: "That is a lot.", severity: "warning" as const };
    const { ui, stored } = await shop("orders", {
      models: [defineModel({ table: "orders", columns: { total: { validate } } })],
    });
    await ui.fill("Total", "9000");
    await ui.press("Save");
    await sees(ui.dialog(), { title: "Warnings", text: "Total: That is a lot.", buttons: ["Save anyway", "Cancel"] });
    await ui.press("Cancel");
    await sees((await stored("orders", "total"))[0], ["1234.50"]);
    await ui.press("Save");
    await ui.press("Save anyway");
    await sees((await stored("orders", "total"))[0], ["9000.00"]);
  }),

  scenario("a new row is not blamed before it is edited or saved", async ({ shop }) => {
    const models = [
      defineModel({ table: "orders", validate: (order) => order.details("lines").length === 0 && "Add a line." }),
    ];
    const { ui } = await shop("orders", { models });
    await ui.press("New");
    await sees(ui.status(), "Unsaved changes");
    await ui.fill("Billing city", "Lund");
    await sees(ui.status(), "Add a line.");
    await ui.press("New");
    await sees(ui.status(), "Unsaved changes");
    await ui.press("Save");
    await sees(ui.status(), "Not saved. Add a line.");
  }),

  scenario("conflicts show mine and theirs, and are settled field by field", async ({ shop }) => {
    const { ui, other, stored } = await shop("orders");
    await ui.fill("Billing city", "Lund");
    await ui.fill("Total", "1");
    await editFirstOrder(other, { billing_city: "Bodø", total: "2.00" });
    await ui.press("Save");
    const { columns, rows } = await ui.table("Conflicts");
    await sees(columns, ["Row", "Field", "Before", "Mine", "Theirs"]);
    await sees(
      rows.map((row) => row.slice(1)),
      [
        ["Billing city", "Oslo", "Lund", "Bodø"],
        ["Total", "1,234.50", "1.00", "2.00"],
      ],
    );
    await ui.row("Conflicts", 0).press("Keep mine");
    await ui.row("Conflicts", 0).press("Take theirs");
    await sees(ui.status(), "Saved");
    await sees((await stored("orders", "billing_city", "total"))[0], ["Lund", "2.00"]);
  }),

  scenario("a conflict on a foreign key shows the rows by their labels", async ({ shop }) => {
    const { ui, other } = await shop("orders");
    await ui.pick("Customer", "birch");
    await editFirstOrder(other, { customer_id: 3 });
    await ui.press("Save");
    await sees((await ui.table("Conflicts")).rows[0]?.slice(2), ["Alder Tools", "Birch Books", "Cedar Books"]);
  }),

  scenario("of many conflicts the first are listed, and all are settled at once", async ({ shop }) => {
    const { ui, form, other, stored } = await shop("topics");
    const theirs = await other.open("topics");
    for (let count = 3; count < 205; count++) theirs.insert({ name: "New" });
    await theirs.save();
    await form.source.refresh();
    for await (const row of form.source) row.set("name", "Mine");
    for await (const row of theirs) row.set("name", "Theirs");
    await theirs.save();
    await ui.press("Save");
    const { rows } = await ui.table("Conflicts");
    await sees([rows.length, rows.at(-1)?.[0]], [201, "And 5 more"]);
    await ui.press("Keep all mine");
    await sees([...new Set((await stored("topics", "name")).flat())], ["Mine"]);
  }),

  scenario("the pending differences are listed", async ({ shop }) => {
    const { ui } = await shop({ table: "orders", actions: ["differences"] });
    await ui.fill("Billing city", "Lund");
    await ui.row("Lines", 0).press("Delete row");
    await ui.press("Changes");
    const { rows } = await ui.table("Changes");
    await sees(
      rows.map((row) => row.slice(1)),
      [
        ["Billing city", "Oslo", "Lund"],
        ["", "", "Deleted"],
      ],
    );
  }),

  scenario("deleting says beforehand what goes with the row, or what is in the way", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.press("Delete");
    await sees(ui.dialog(), { text: "Rows of Lines that go with it: 2", buttons: ["Delete", "Cancel"] });
    await ui.press("Delete");
    await ui.press("Save");
    await sees(stored("lines", "id"), [[3]]);
    await ui.unmount();
    const customers = (await shop("customers")).ui;
    await customers.press("Delete");
    await sees(customers.dialog(), {
      title: "Alder Tools cannot be deleted",
      text: "Rows of Orders that still refer to it: 1",
    });
  }),

  scenario("a deletion that a hook forbids is not asked about, and asking changes nothing", async ({ shop }) => {
    const model = defineModel({
      table: "orders",
      hooks: {
        delete: (order, { veto }) =>
          order.details("lines").length > 1 ? veto("It is too large.") : order.set("billing_city", "Gone"),
      },
    });
    const { ui, form } = await shop({ table: "orders", layout: ["billing_city"] }, { models: [model] });
    await ui.press("Delete");
    await sees([await ui.dialog(), await ui.status()], [undefined, "It is too large."]);
    await ui.press("Next");
    await ui.press("Delete");
    await ui.press("Cancel");
    await sees(
      [(await ui.field("Billing city")).text, form.state.dirty, form.source.state.canUndo],
      ["Malmö", false, false],
    );
  }),

  scenario("closing asks about unsaved changes, and a handler can veto it", async ({ shop }) => {
    let vetoes = 1;
    const { ui, form, stored } = await shop({
      table: "orders",
      actions: ["close"],
      on: { close: () => vetoes-- <= 0 },
    });
    await ui.fill("Billing city", "Lund");
    await ui.press("Close");
    await sees(ui.dialog(), undefined);
    await ui.press("Close");
    await sees(ui.dialog(), { title: "Unsaved changes", buttons: ["Save", "Discard", "Cancel"] });
    await ui.press("Cancel");
    await sees(ui.field("Billing city"), { text: "Lund" });
    await ui.press("Close");
    await ui.press("Save");
    await sees([form.state.closed, (await stored("orders", "billing_city"))[0]], [true, ["Lund"]]);
  }),

  scenario("a restored draft is shown, to keep or to discard", async ({ show }) => {
    const kept = new Map<string, string>();
    const store = draftsIn(kept);
    const visit = async () => {
      const form = createForm({ ...ENGLISH, values: { age: 30 } });
      const draft = await keepFormDraft(form, store, "person");
      const ui = await show(form);
      return { ui, end: () => draft.close().then(() => ui.unmount()) };
    };
    const first = await visit();
    await first.ui.fill("Age", "forty");
    await first.end();
    const second = await visit();
    await sees(second.ui.dialog(), { title: "Restored draft", buttons: ["Discard", "Keep"] });
    await second.ui.press("Keep");
    await sees(second.ui.field("Age"), { text: "forty" });
    await second.end();
    const third = await visit();
    await third.ui.press("Discard");
    await sees([(await third.ui.field("Age")).text, kept.size], ["30", 0]);
  }),
];
