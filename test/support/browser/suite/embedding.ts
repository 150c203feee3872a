import { createForm } from "@rowbound/core";
import { Observable } from "rxjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { openGallery, picture } from "../gallery.ts";
import { all } from "../reading.ts";
import { focused, one, type Render, show, stage } from "../stage.ts";
import { settle } from "../ui.ts";

const MARKUP = '<img src="x" onerror="alert(1)"><b>bold</b>';

/** Counts the subscriptions that are made from now on and are still open. */
function countSubscriptions(): () => { made: number; open: number } {
  const spy = vi.spyOn(Observable.prototype, "subscribe");
  onTestFinished(() => spy.mockRestore());
  return () => ({ made: spy.mock.results.length, open: spy.mock.results.filter(({ value }) => !value.closed).length });
}

export function embedding(render: Render): void {
  test("markup in a value, a label or a message shows as text", async () => {
    const { form } = await openGallery(
      {},
      { fields: { total: { label: MARKUP, help: MARKUP }, status: { options: [MARKUP] } } },
    );
    const ui = await show(render, form);
    await ui.fill("Reference", MARKUP);
    await ui.fill(MARKUP, MARKUP);
    form.announce(MARKUP);
    void form.dialogs.message(MARKUP, { title: MARKUP, ok: MARKUP });
    await ui.idle();
    expect(await ui.dialog()).toEqual({ title: MARKUP, text: MARKUP, buttons: [MARKUP] });
    expect(await ui.title()).toBe(`Order ${MARKUP}`);
    expect(all(ui.container, "img, b")).toEqual([]);
  });

  test("1,000 mounts and unmounts leave no subscription and no element", async () => {
    const form = createForm({ values: { name: "" }, actions: [] });
    const container = stage();
    const count = countSubscriptions();
    for (let round = 0; round < 1000; round++) {
      const unmount = render(form, container);
      // Some are unmounted before their parts have mounted, and some after.
      if (round % 2) await Promise.resolve();
      unmount();
    }
    await settle(form);
    expect(count().made).toBeGreaterThan(1000);
    expect([count().open, container.childNodes.length]).toEqual([0, 0]);
  });

  test("no widget leaves a subscription, whatever is open when it is unmounted", async () => {
    const count = countSubscriptions();
    const { form } = await openGallery();
    const ownedByForm = count().open;
    const ui = await show(render, form);
    for (const label of ["Delivery", "Files", "Next", "Order", "More", "Data"]) await ui.press(label);
    void form.dialogs.prompt("Name");
    await ui.idle();
    expect(count().open).toBeGreaterThan(ownedByForm + 20);
    ui.unmount();
    await settle(form);
    expect(count().open).toBe(ownedByForm);
  });

  test("it works in a closed shadow root, and styles nothing outside", async () => {
    const { form } = await openGallery();
    const root = stage().attachShadow({ mode: "closed" });
    const sheets = document.adoptedStyleSheets.length;
    const ui = await show(render, form, {}, root);
    await ui.pick("Customer", "willow c", "Willow Coffee");
    await ui.fill("Total", "abc");
    await ui.press("Files");
    await ui.press("Save");
    expect((await ui.field("Total")).focused).toBe(true);
    expect(getComputedStyle(one(".rb-control", root)).borderTopWidth).toBe("1px");
    expect(document.adoptedStyleSheets).toHaveLength(sheets);
  });

  test("a form that is mounted first and put into a shadow root later is styled there", async () => {
    const detached = document.createElement("div");
    await show(render, createForm({ values: { name: "" } }), {}, detached);
    stage().attachShadow({ mode: "open" }).append(detached);
    await expect.poll(() => getComputedStyle(one(".rb-control", detached)).borderTopWidth).toBe("1px");
  });

  test("the styles can be left out, and themed by variables", async () => {
    const { form } = await openGallery();
    const bare = stage().attachShadow({ mode: "open" });
    await show(render, form, { styles: false }, bare);
    expect(bare.adoptedStyleSheets).toEqual([]);

    const themed = stage();
    themed.style.setProperty("--rb-accent", "rgb(1, 2, 3)");
    await show(render, form, { theme: "dark" }, themed);
    expect(getComputedStyle(one("[data-variant=primary]", themed)).backgroundColor).toBe("rgb(1, 2, 3)");
    expect(getComputedStyle(one(".rb", themed)).backgroundColor).toBe("rgb(23, 25, 30)");
  });

  test("one form in two places has distinct ids, and asks its questions where it was last used", async () => {
    const { form } = await openGallery();
    const [first, second] = [await show(render, form), await show(render, form)];
    const ids = all(document, "[id]").map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    await second.fill("Total", "abc");
    expect((await first.field("Total")).text).toBe("abc");
    await second.press("Save");
    expect(second.container.contains(focused())).toBe(true);
    void form.dialogs.message("Hello");
    await second.idle();
    expect([await first.dialog(), (await second.dialog())?.text]).toEqual([undefined, "Hello"]);
    second.unmount();
    await first.idle();
    expect((await first.dialog())?.text).toBe("Hello");
  });

  test("a form inside another has its keys first, and once", async () => {
    const heard: string[] = [];
    const make = (name: string) =>
      createForm({ values: { [name]: "" }, on: { key: ({ view, key }) => heard.push(`${name} ${view.name} ${key}`) } });
    await show(render, make("outer"));
    const ui = await show(render, make("inner"), {}, one(".rb-field").appendChild(document.createElement("div")));
    await ui.type("Inner", "a");
    expect(heard).toEqual(["inner inner a", "outer outer a"]);
  });

  test("a click on a button holds, though leaving a field shows an issue above it", async () => {
    const form = createForm({ values: { age: 30, width: 1 }, layout: ["age", "width"], showIssues: "blur" });
    const container = stage();
    container.style.width = "90px";
    const ui = await show(render, form, {}, container);
    await ui.type("Age", "abc");
    await ui.press("Reset");
    expect(await ui.field("Age")).toMatchObject({ text: "30", issues: [] });
  });

  test("a layout reflows by the width of its container, and never overflows it", async () => {
    const container = stage();
    await show(render, (await openGallery()).form, {}, container);
    const lefts = () =>
      new Set(all(container, ".rb-tab-panel .rb-field:not([data-compact])").map((each) => each.offsetLeft));
    expect(lefts().size).toBe(3);
    container.style.width = "340px";
    expect(lefts().size).toBe(1);
    expect(container.scrollWidth).toBe(340);
  });

  test("a list opens upwards where there is no room below, unclipped by what holds it", async () => {
    const container = stage();
    container.style.cssText = "position: fixed; bottom: 0; width: 300px; overflow: hidden";
    const { form } = await openGallery({}, { layout: ["customer_id"], actions: [] });
    const ui = await show(render, form, {}, container);
    await ui.type("Customer", "a");
    await expect
      .poll(() => one(".rb-popover").getBoundingClientRect().bottom)
      .toBeLessThan(focused().getBoundingClientRect().top);
    await ui.choose("Customer", "Alder Bakery");
    expect(form.source.state.current?.get("customer_id")).toBe(1);
  });

  test("a dropped image is scaled down, stored and previewed", async () => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.press("Files");
    const { bytes, name, type } = await picture(400, 200);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([bytes], name, { type }));
    one("[data-name=photo] .rb-file").dispatchEvent(
      new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
    );
    await expect.poll(() => one("[data-name=photo] canvas").offsetWidth).toBeGreaterThan(0);
    const stored = form.source.state.current?.get("photo") as { read(): Promise<Uint8Array<ArrayBuffer>> };
    const image = await createImageBitmap(new Blob([await stored.read()]));
    expect([image.width, image.height]).toEqual([100, 50]);
  });

  test("a file downloads with its bytes", async () => {
    const ui = await show(render, (await openGallery()).form);
    const clicked = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {});
    onTestFinished(() => clicked.mockRestore());
    await ui.press("Files");
    one("[data-name=contract] [data-icon=download]").closest("button")?.click();
    await expect.poll(() => clicked.mock.contexts).toHaveLength(1);
    const [link] = clicked.mock.contexts as [HTMLAnchorElement];
    expect([link.download.endsWith(".pdf"), await (await fetch(link.href)).text()]).toEqual([
      true,
      "%PDF-1.7 a contract",
    ]);
  });

  test("a canvas is painted again when what it read changes", async () => {
    const { form } = await openGallery();
    const ui = await show(render, form);
    await ui.press("Files");
    const canvas = one<HTMLCanvasElement>(".rb-canvas");
    const opacity = () => canvas.getContext("2d")?.getImageData(canvas.width / 4, 2, 1, 1).data[3];
    expect(opacity()).toBe(0);
    form.source.state.current?.set("discount", 0.4);
    expect(opacity()).toBe(255);
  });
}
