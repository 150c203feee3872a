import { connect } from "@rowbound/core";
import { expect, test } from "vitest";
import { violationsInBothSchemes } from "../audit.ts";
import { openGallery, picture, TABS } from "../gallery.ts";
import { all } from "../reading.ts";
import { type Render, show, stage } from "../stage.ts";

export function accessibility(render: Render): void {
  async function start() {
    const gallery = await openGallery();
    const container = stage();
    const ui = await show(render, gallery.form, {}, container);
    async function audit(what: string, selector = ".rb") {
      expect(await violationsInBothSchemes(container, all(container, selector).at(-1)), what).toEqual([]);
    }
    return { ...gallery, ui, audit };
  }

  test("axe finds nothing on any widget, light or dark", async () => {
    const { ui, audit } = await start();
    await ui.fill("Total", "abc");
    await ui.fill("Discount", "60%");
    await ui.row("Lines", 0).fill("Quantity", "x");
    await ui.row("Lines", 1).press("Delete row");
    await ui.type("Customer", "al");
    await audit("issues and an open lookup");
    for (const tab of TABS.slice(1)) {
      await ui.press(tab);
      if (tab === "Files") await ui.attach("Photo", await picture(40, 30));
      await audit(tab, ".rb-tabs");
    }
    await ui.press("More");
    await ui.press("Data");
    await audit("menus", "[role=toolbar]:has(.rb-menu)");
  });

  test("axe finds nothing in the dialogs, light or dark", async () => {
    const { ui, audit, form, driver } = await start();
    const other = await connect(driver.another());
    const theirs = await other.open("orders");
    await ui.fill("Reference", "Mine");
    theirs.state.current?.set("reference", "Theirs");
    await theirs.save();
    await other.close();
    const dialogs = {
      confirm: () => void form.dialogs.confirm("Delete it?", { danger: true }),
      prompt: () => void form.dialogs.prompt("Name"),
      file: () => void form.dialogs.pickFile(),
      closing: () => void form.requestClose(),
      browse: () => ui.press("Browse Customer"),
      differences: () => ui.press("More").then(() => ui.press("Changes")),
      create: () => ui.press("New Customer"),
      interval: () => ui.press("Delivery").then(() => ui.press("Pick Lead time")),
      conflict: () => ui.press("Save"),
    };
    for (const [name, open] of Object.entries(dialogs)) {
      await open();
      await ui.idle();
      await audit(name, "dialog[open]");
      await ui.key("Escape");
      expect(await ui.dialog()).toBeUndefined();
    }
  });
}
