import { expect, onTestFinished, test, vi } from "vitest";
import { openGallery } from "../gallery.ts";
import { click, drag } from "../input.ts";
import { nameOf } from "../reading.ts";
import { focused, one, type Render, show } from "../stage.ts";

export function keyboard(render: Render): void {
  async function start(locale = "en-US") {
    const { form } = await openGallery({ locale });
    const ui = await show(render, form);
    /** Presses keys, and gives the name of what has the focus after each. */
    async function walk(...keys: string[]): Promise<string[]> {
      const names: string[] = [];
      for (const key of keys) {
        await ui.key(key);
        names.push(nameOf(focused()));
      }
      return names;
    }
    return { form, ui, walk };
  }

  test("a toolbar is one stop, and the arrow keys go through its enabled buttons", async () => {
    const { walk } = await start();
    one(".rb").focus();
    expect(await walk("Tab", "ArrowRight", "End", "ArrowRight", "ArrowLeft", "Tab", "Shift+Tab")).toEqual([
      ...["Next", "Last", "More", "Next", "More", "Search", "More"],
    ]);
  });

  test("a button that disables itself keeps the focus", async () => {
    const { ui } = await start();
    await ui.press("Last");
    expect([nameOf(focused()), focused().ariaDisabled]).toEqual(["Last", "true"]);
  });

  test("menus open, nest, find by letter, and give the focus back", async () => {
    const { walk, ui, form } = await start();
    await ui.fill("Reference", "x");
    one("[aria-haspopup=menu]").focus();
    expect(await walk("ArrowDown", "End", "ArrowRight", "ArrowDown", "ArrowLeft", "c", "Escape")).toEqual([
      ...["Duplicate", "Data", "Refresh", "Reset", "Data", "Changes", "More"],
    ]);
    expect(await walk("ArrowUp", "Enter", "End", "Enter")).toEqual(["Data", "Refresh", "Reset", "More"]);
    expect([form.state.dirty, document.querySelector("[role=menu]")]).toEqual([false, null]);
  });

  test("a click elsewhere closes a menu", async () => {
    const { ui } = await start();
    await ui.press("More");
    await click(one(".rb-form-title"));
    await ui.idle();
    expect(document.querySelector("[role=menu]")).toBeNull();
  });

  test("tabs follow the arrow keys, which swap from right to left", async () => {
    const { walk } = await start("ar");
    one("[role=tab]").focus();
    expect(one(".rb").dir).toBe("rtl");
    expect(await walk("ArrowLeft", "End", "ArrowLeft", "ArrowRight")).toEqual(["Delivery", "Files", "Order", "Files"]);
  });

  test("untranslated words keep their order in a form that runs from right to left", async () => {
    await start("he");
    const words = [...document.querySelectorAll(".rb-toolbar .rb-words")].find((at) => at.textContent === "1 of 3");
    const leftOf = (index: number) => {
      const range = new Range();
      range.setStart(words.firstChild, index);
      range.setEnd(words.firstChild, index + 1);
      return range.getBoundingClientRect().left;
    };
    expect(leftOf(0)).toBeLessThan(leftOf(5));
  });

  test("a lookup is searched, paged and chosen from by keyboard", async () => {
    const { ui, walk } = await start();
    await ui.type("Customer", "cedar");
    await walk("ArrowDown");
    expect(one(`#${focused().getAttribute("aria-activedescendant")}`).textContent).toBe("Cedar Books");
    await walk("Enter");
    expect([focused().value, focused().ariaExpanded]).toEqual(["Cedar Books", "false"]);
    await walk("Alt+ArrowDown");
    one("[role=listbox]").scrollTop = 9999;
    await expect.poll(async () => (await ui.field("Customer")).options?.length).toBeGreaterThan(20);
    await walk("Escape");
    expect(focused().ariaExpanded).toBe("false");
  });

  test("any tag can be reached and removed by keyboard", async () => {
    const { ui, walk } = await start();
    await ui.type("Labels", "");
    const [, first] = (await ui.field("Labels")).tags?.toReversed() ?? [];
    expect((await walk("ArrowLeft", "ArrowLeft", "Delete")).slice(1)).toEqual([`Remove ${first}`, "Labels"]);
    expect((await ui.field("Labels")).tags).toHaveLength(1);
    await walk("Backspace");
    expect((await ui.field("Labels")).tags).toEqual([]);
  });

  test("a date's picker opens by its button and by Alt+Down, on the field's date", async () => {
    const { ui } = await start();
    const opened = vi.spyOn(HTMLInputElement.prototype, "showPicker").mockImplementation(() => {});
    onTestFinished(() => opened.mockRestore());
    await ui.press("Pick Placed");
    await ui.type("Placed", "2026-02-03");
    await ui.key("Alt+ArrowDown");
    expect(opened.mock.contexts).toEqual([one("[type=date]"), one("[type=date]")]);
    expect(one<HTMLInputElement>("[type=date]").value).toBe("2026-02-03");
  });

  test("a list's rows follow the arrow keys", async () => {
    const { ui, walk } = await start();
    await ui.row("Orders", 0).select();
    await walk("ArrowDown", "End", "ArrowUp");
    expect([await ui.title(), focused().ariaSelected]).toEqual(["Order PO-20418", "true"]);
  });

  test("a splitter moves by keys and by dragging", async () => {
    const { ui, walk } = await start();
    const handle = one("[role=separator]");
    handle.focus();
    await walk("ArrowRight", "ArrowRight");
    expect(handle.ariaValueNow).toBe("40");
    const before = one(".rb-pane").offsetWidth;
    await drag(handle, -100, 0);
    await ui.idle();
    expect(Math.abs(one(".rb-pane").offsetWidth - (before - 100))).toBeLessThan(10);
  });

  test("a dialog takes the focus, and gives it back", async () => {
    const { ui, walk } = await start();
    await ui.press("Files");
    await ui.press("Send a copy");
    expect([nameOf(focused()), one("dialog").matches(":modal")]).toEqual(["Address", true]);
    expect(await walk("Escape")).toEqual(["Send a copy"]);
  });

  test("shortcuts still work after the row that had the focus is gone", async () => {
    const { ui } = await start();
    await ui.within("Lines").press("Add row");
    await ui.row("Lines", -1).press("Delete row");
    expect((await ui.table("Lines")).rows).toHaveLength(3);
    await ui.key("Control+z");
    expect((await ui.table("Lines")).rows).toHaveLength(4);
  });

  test("a shortcut applies only to the form that has the focus", async () => {
    const [first, second] = [await start(), await start()];
    await first.ui.fill("Reference", "one");
    await second.ui.type("Reference", "two");
    await second.ui.key("Control+s");
    expect([first.form.state.dirty, second.form.state.dirty]).toEqual([true, false]);
  });
}
