import { createForm } from "@rowbound/core";
import { expect, test } from "vitest";
import { cdp } from "vitest/browser";
import { openGallery } from "../gallery.ts";
import { insertText, typeText } from "../input.ts";
import { focused, one, type Render, show } from "../stage.ts";

const compose = (text: string) =>
  cdp().send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });

export function typing(render: Render): void {
  test.for(["2.03", "-0.14", "1,000.5"])("%s typed key by key is never rewritten under the caret", async (text) => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.type("Total", "");
    for (const [index, key] of [...text].entries()) {
      await typeText(key);
      await ui.idle();
      expect([focused().value, focused().selectionStart]).toEqual([text.slice(0, index + 1), index + 1]);
    }
    expect(Number(form.source.state.current?.get("total"))).toBe(Number(text.replace(",", "")));
  });

  test("the caret stays after a letter typed in the middle", async () => {
    const ui = await show(render, (await openGallery()).form);
    await ui.type("Reference", "abcd");
    focused().setSelectionRange(2, 2);
    await typeText("X");
    await ui.idle();
    expect([focused().value, focused().selectionStart]).toEqual(["abXcd", 3]);
  });

  test("Tab selects the whole text, though it changes to its edit format", async () => {
    const ui = await show(render, (await openGallery()).form);
    expect((await ui.field("Total")).text).toBe("€1,284.50");
    await ui.type("Discount", "5%");
    await ui.key("Shift+Tab");
    await typeText("7");
    expect(focused().value).toBe("7");
  });

  test("Enter accepts an IME composition, and does nothing else", async () => {
    const entered: unknown[] = [];
    const { form } = await openGallery({}, { on: { enter: ({ view }) => entered.push(view.name) } });
    const ui = await show(render, form);
    await ui.type("Reference", "");
    await compose("に");
    await compose("にほん");
    await cdp().send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await insertText("日本");
    await ui.idle();
    expect([focused().value, form.source.state.current?.get("reference"), entered]).toEqual(["日本", "日本", []]);
    await ui.key("Enter");
    expect(entered).toEqual(["reference"]);
  });

  test("Enter in a composition does not choose from a lookup's list", async () => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.type("Customer", "");
    await compose("al");
    await ui.idle();
    await cdp().send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await insertText("al");
    await ui.idle();
    expect([focused().value, focused().ariaExpanded]).toEqual(["al", "true"]);
  });

  test("a change made in code does not break into a composition", async () => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.type("Reference", "");
    await compose("に");
    form.source.state.current?.set("reference", "other");
    await ui.idle();
    expect(focused().value).toBe("に");
    await insertText("二");
    expect(form.source.state.current?.get("reference")).toBe("二");
  });

  test("a text keeps the focus when its last line break is deleted", async () => {
    const ui = await show(render, createForm({ values: { note: "a\n" }, fields: { note: { widget: "text" } } }));
    one("textarea").focus();
    await ui.key("Control+End");
    await ui.key("Backspace");
    await typeText("b");
    expect(focused().value).toBe("ab");
  });

  test("a new row keeps its element and the focus when it gets its key", async () => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.within("Lines").press("Add row");
    const line = ui.row("Lines", -1);
    await line.pick("Product", "grinder");
    await line.fill("Price", "5");
    await line.type("Quantity", "2");
    const input = focused();
    await ui.key("Control+s");
    expect((await ui.table("Lines")).statuses).toEqual(["clean", "clean", "clean", "clean"]);
    expect(focused()).toBe(input);
  });

  test("a keystroke touches the elements of its field and no others", async () => {
    const ui = await show(render, (await openGallery()).form);
    await ui.press("Delivery");
    await ui.type("Door code", "1");
    const touched: Node[] = [];
    const observer = new MutationObserver((records) => touched.push(...records.map(({ target }) => target)));
    observer.observe(ui.container, { subtree: true, childList: true, attributes: true, characterData: true });
    await typeText("23");
    await ui.idle();
    observer.disconnect();
    expect(focused().value).toBe("123");
    expect(touched).toEqual([]);
  });
}
