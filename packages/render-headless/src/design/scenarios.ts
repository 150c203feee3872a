import { type DefinitionStore, designForm, formFromJson, openForm } from "@rowbound/core";
import { type Stage, scenario, sees } from "../scenarios/stage.ts";
import type { Scenario } from "../ui.ts";
import type { DesignUi } from "./plugin.ts";

const GENERATED = ["Untitled group", "  ID*", "  Customer", "  Billing city", "  Total", "Lines"];

/** Design mode, open on the shop's orders, with a store in memory. */
async function start({ shop }: Stage<DesignUi>) {
  const kept = new Map<string, string>();
  const store: DefinitionStore = {
    readAll: async () => kept,
    write: async (name, json) => void kept.set(name, json),
    remove: async (name) => void kept.delete(name),
  };
  const { ui, form, stored } = await shop("orders");
  const saved = designForm(form, { store });
  await ui.idle();
  const status = async () => (await ui.texts()).at(-1);
  return {
    ui,
    form,
    stored,
    kept,
    store,
    saved,
    status,
    properties: ui.within("Properties"),
    preview: ui.within("Preview"),
  };
}

/** What every renderer of design mode must do. */
export const designScenarios: readonly Scenario<DesignUi>[] = [
  scenario("the keyboard moves a field, out of its group too, and each move is announced", async (stage) => {
    const { ui, status } = await start(stage);
    await sees(ui.outline(), GENERATED);
    await ui.key("ArrowDown");
    await ui.key("Alt+ArrowUp");
    await sees(status(), "Moved Customer to position 1 of 4 in Untitled group.");
    await ui.key("Alt+ArrowUp");
    await sees(status(), "Moved Customer to position 1 of 3 in the form.");
    await ui.key("Alt+ArrowUp");
    await sees(status(), "Customer can go no further.");
    await sees(ui.outline(), ["Customer*", "Untitled group", "  ID", "  Billing city", "  Total", "Lines"]);
    await ui.key("Control+z");
    await ui.key("Control+z");
    await sees(ui.button("Undo"), { enabled: false });
    await ui.key("Control+y");
    await sees(ui.outline(), ["Untitled group", "  Customer*", "  ID", "  Billing city", "  Total", "Lines"]);
  }),

  scenario("fields are dragged alone or together, and a group never into itself", async (stage) => {
    const { ui } = await start(stage);
    await ui.dragItem("Total", "before", "ID");
    await ui.selectItem("Customer", "Billing city");
    await ui.dragItem("Customer", "after", "Lines");
    await ui.dragItem("Lines", "into", "Untitled group");
    await ui.dragItem("Untitled group", "after", "Total");
    await sees(ui.outline(), ["Untitled group*", "  Lines", "  Total", "  ID", "Customer", "Billing city"]);
  }),

  scenario("fields go into groups and tabs, which the preview shows at once", async (stage) => {
    const { ui, properties, preview } = await start(stage);
    await ui.selectItem("ID", "Customer");
    await ui.press("Put in tab");
    await sees(properties.field("Label"), { text: "New tab", focused: true });
    await properties.fill("Label", "Who");
    await ui.selectItem("Total");
    await ui.press("Put in tab");
    await properties.fill("Label", "Sums");
    await sees(
      (await preview.tabs()).map(({ label, selected }) => `${label} ${selected}`),
      ["Who false", "Sums true"],
    );
    await ui.selectItem("Billing city");
    await ui.press("Put in group");
    await properties.fill("Label", "Address");
    await properties.choose("Placed in", "Who");
    await sees(preview.within("Address").field("Billing city"), { text: "Oslo" });
    await ui.selectItem("Sums");
    await ui.press("Ungroup");
    const tab = ["    Who", "      ID", "      Customer", "      Address", "        Billing city"];
    await sees(ui.outline(), ["Untitled group", "  Tabs", ...tab, "  Total*", "Lines"]);
  }),

  scenario("a field is relabelled in one undo step, hidden, and given a widget that suits it", async (stage) => {
    const { ui, properties, preview } = await start(stage);
    await ui.selectItem("Billing city");
    await sees(properties.field("Widget"), { options: ["Text", "Long text", "Email", "Web address", "Password"] });
    await ui.key("Enter");
    await properties.type("Label", "<b>To wn");
    await sees(preview.field("<b>To wn"), { text: "Oslo" });
    await ui.key("Enter");
    await ui.key("Control+z");
    await sees(preview.has("Billing city"), true);
    await ui.key("Space");
    await sees(preview.has("Billing city"), false);
    await ui.selectItem("Total");
    await sees(properties.field("Widget"), { options: ["Number"], enabled: false });
    await ui.selectItem("Customer");
    await sees(properties.field("Widget"), { options: ["Lookup", "Drop-down list"] });
    await properties.choose("Widget", "Drop-down list");
    await sees((await preview.field("Customer")).options?.length, 45);
    await properties.toggle("Hidden");
    const warning = "New rows need a value for Customer, which no one can enter while it is hidden.";
    await sees(properties.field("Hidden"), { issues: [warning] });
    await sees(ui.outline(), ["Untitled group", "  ID", "  (Customer)*", "  (Billing city)", "  Total", "Lines"]);
  }),

  scenario("a saved design is how its table opens, and what was typed in the preview is not saved", async (stage) => {
    const { ui, form, properties, preview, saved, kept, stored } = await start(stage);
    await preview.fill("Billing city", "Nowhere");
    await properties.fill("Label", "Town");
    await ui.press("Save design");
    await sees(saved, true);
    await sees(formFromJson(kept.get("orders") ?? "").fields, { billing_city: { label: "Town" } });
    await sees(form.state.dirty, false);
    await sees(stored("orders", "billing_city"), [["Oslo"], ["Malmö"], ["Bergen"]]);
    await ui.unmount();
    const next = await stage.show(await openForm(form.source.db, "orders"));
    await sees(next.field("Town"), { text: "Oslo" });
  }),

  scenario("leaving asks before it discards a design, and the design can be read as TypeScript", async (stage) => {
    const { ui, saved, kept } = await start(stage);
    await ui.key("Space");
    await ui.key("Escape");
    await sees(ui.dialog(), { text: "Discard your changes to the design?" });
    await ui.press("Cancel");
    await ui.press("TypeScript");
    await sees((await ui.dialog())?.text.includes('field("id", { visible: false })'), true);
    await ui.press("Close");
    await ui.press("Cancel");
    await ui.press("Discard");
    await sees([await saved, kept.size], [false, 0]);
  }),

  scenario("a store that fails, or that has changed meanwhile, costs no one their design", async (stage) => {
    const { ui, store, kept, status } = await start(stage);
    const { write } = store;
    store.write = () => Promise.reject(new Error("the disk is full"));
    await ui.key("Space");
    await ui.key("Control+s");
    await sees(status(), "The design is not saved: the disk is full");
    store.write = write;
    kept.set("orders", "theirs");
    await ui.press("Save design");
    await ui.press("Cancel");
    await sees([kept.get("orders"), ui.outline()[1]], ["theirs", "  (ID)*"]);
    await ui.press("Save design");
    await ui.press("Replace");
    await sees(formFromJson(kept.get("orders") ?? "").table, "orders");
  }),
];
