import { field } from "@rowbound/core";
import { scenario, sees } from "./stage.ts";

export const lookups = [
  scenario("a lookup searches as one types, and is worked by keyboard", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.type("Customer", "books");
    await sees(ui.field("Customer"), { text: "books", options: ["Birch Books", "Cedar Books"], issues: [] });
    await ui.key("ArrowDown");
    await ui.key("Enter");
    await sees(ui.field("Customer"), { text: "Cedar Books", options: [], dirty: true, focused: true });
    await ui.key("ArrowDown");
    await sees((await ui.field("Customer")).options?.length, 20);
    await ui.key("Escape");
    await sees(ui.field("Customer"), { text: "Cedar Books", options: [] });
    await ui.press("Undo");
    await sees(ui.field("Customer"), { text: "Alder Tools", dirty: false });
  }),

  scenario("Tab takes the highlighted option, which is the one that begins with the text", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.type("Customer", "books");
    await ui.key("Tab");
    await sees(ui.field("Customer"), { text: "Birch Books", issues: [], focused: false });
    await ui.type("Customer", "c");
    await sees(ui.field("Customer"), { options: ["Birch Books", "Cedar Books"] });
    await ui.key("Tab");
    await sees(ui.field("Customer"), { text: "Cedar Books" });
    await ui.type("Customer", "books");
    await ui.key("Escape");
    await ui.key("Tab");
    await sees(ui.field("Customer"), { text: "books", issues: ["Choose one from the list."] });
  }),

  scenario("a lookup reads its next page when the keys reach the end of the list", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.type("Customer", "depot");
    for (let step = 0; step < 20; step++) await ui.key("ArrowDown");
    await sees((await ui.field("Customer")).options?.length, 40);
    await ui.key("Enter");
    await sees(ui.field("Customer"), { text: "Depot 30" });
  }),

  scenario("a lookup that is left takes an exact match, and keeps any other text with an issue", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.fill("Customer", "birch books");
    await sees(ui.field("Customer"), { text: "Birch Books", issues: [] });
    await ui.fill("Customer", "books");
    await sees(ui.field("Customer"), { text: "books", issues: ["Choose one from the list."] });
  }),

  scenario("Tab passes a lookup's buttons, and the arrow keys reach them", async ({ shop }) => {
    const { ui } = await shop({ table: "orders", layout: ["customer_id", "billing_city"] });
    await ui.type("Customer", "birch");
    await ui.key("Enter");
    await ui.key("Tab");
    await sees(ui.field("Billing city"), { focused: true });
    await ui.type("Customer", "cedar");
    await ui.key("Enter");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "Enter"]) await ui.key(key);
    await sees(ui.field("Name"), { text: "Cedar Books" });
  }),

  scenario("the arrow keys reach the buttons of a lookup that is read-only", async ({ shop }) => {
    const { ui } = await shop({ table: "orders", layout: ["billing_city", field("customer_id", { readOnly: true })] });
    await ui.click("Billing city");
    for (const key of ["Tab", "ArrowRight", "Enter"]) await ui.key(key);
    await sees(ui.field("Name"), { text: "Alder Tools" });
  }),

  scenario("a lookup's dialog browses and picks a row", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.press("Browse Customer");
    await ui.type("Search", "malm");
    await ui.row("Customers", 0).open();
    await sees(ui.field("Customer"), { text: "Birch Books" });
    await ui.press("Browse Customer");
    await sees(ui.table("Customers"), { current: 1 });
    await ui.row("Customers", 2).select();
    await ui.press("Choose");
    await sees(ui.field("Customer"), { text: "Cedar Books" });
  }),

  scenario("a lookup's row is opened or created, and saved with the form", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.press("Open Customer");
    await ui.fill("Name", "Alder Works");
    await ui.press("Close");
    await sees(ui.field("Customer"), { text: "Alder Works" });
    await ui.press("New Customer");
    await sees(ui.field("Name"), { focused: true });
    await ui.fill("Name", "Never mind");
    await ui.press("Cancel");
    await ui.press("Undo");
    await sees(ui.field("Customer"), { text: "Alder Tools" });
    await ui.press("Redo");
    await ui.press("New Customer");
    await ui.press("OK");
    await sees(ui.field("Name"), { issues: ["A value is required."], focused: true });
    await ui.fill("Name", "Elm Paper");
    await ui.press("OK");
    await sees(ui.field("Customer"), { text: "Elm Paper" });
    await ui.press("Save");
    const names = await stored("customers", "id", "name");
    await sees(
      [names[0], ...names.slice(45)],
      [
        [1, "Alder Works"],
        [46, "Elm Paper"],
      ],
    );
    await sees((await stored("orders", "customer_id"))[0], [46]);
  }),

  scenario("a foreign key can be a select", async ({ shop }) => {
    const { ui, form } = await shop({ table: "lines", layout: [field("product_id", { widget: "select" })] });
    await sees(ui.field("Product"), { text: "Anvil", options: ["Anvil", "Bolt", "Chisel"] });
    await ui.choose("Product", "Chisel");
    await sees(form.source.state.current?.get("product_id"), 3);
  }),

  scenario("a select of very many rows ends in an option that lists more", async ({ shop }) => {
    const { ui, form, other } = await shop({ table: "lines", layout: [field("product_id", { widget: "select" })] });
    const products = await other.open("products");
    for (let count = 3; count < 501; count++) products.insert({ title: `Part ${count + 100}` });
    await products.save();
    await ui.press("Next");
    await sees((await ui.field("Product")).options?.slice(499), ["Part 599", "List more…"]);
    await ui.choose("Product", "List more…");
    await sees(ui.field("Product"), { text: "Bolt", dirty: false });
    await sees((await ui.field("Product")).options?.slice(499), ["Part 599", "Part 600"]);
    await ui.choose("Product", "Part 600");
    await sees(form.source.state.current?.get("product_id"), 501);
  }),

  scenario("tags link rows through a junction table, in the form's history and save", async ({ shop }) => {
    const { ui, stored } = await shop("products");
    await sees(ui.field("Topics"), { tags: ["Workshop"] });
    await ui.pick("Topics", "gar");
    await ui.choose("Topics", "Kitchen");
    await ui.press("Undo");
    await ui.press("Remove Workshop");
    await sees(ui.field("Topics"), { tags: ["Garden"], text: "" });
    await ui.press("Save");
    await sees(stored("product_topics", "product_id", "topic_id"), [[1, 1]]);
    await ui.press("Next");
    await sees(ui.field("Topics"), { tags: [] });
  }),
];
