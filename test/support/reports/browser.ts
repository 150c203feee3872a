// The screens of reports, import and export on a real page, for any renderer that is built on the kit.
import { type Form, openReport } from "@rowbound/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { violationsInBothSchemes } from "../browser/audit.ts";
import { picture } from "../browser/gallery.ts";
import { one, type Render, show } from "../browser/stage.ts";
import { invoiceReport, salesByCountry } from "./music-shop.ts";
import { csv, openDb, openTools, reportScreens, UNTIDY } from "./screens.ts";

// biome-ignore lint/performance/useDomNodeTextContent: only laid-out text has spaces between its cells
const wordsOf = (element: HTMLElement | null | undefined) => (element?.innerText ?? "").replace(/\s+/g, " ").trim();
const sheet = () => one(".rb-report-sheet").shadowRoot;

/** Stands in for the print dialog, and keeps the words of each document that it is opened on. */
function watchPrinting(): string[] {
  const printed: string[] = [];
  const real = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, "contentWindow")?.get;
  const spy = vi.spyOn(HTMLIFrameElement.prototype, "contentWindow", "get").mockImplementation(function (
    this: HTMLIFrameElement,
  ) {
    const inner: Window = real?.call(this);
    inner.print = () => {
      printed.push(wordsOf(inner.document.body));
      inner.dispatchEvent(new Event("afterprint"));
    };
    return inner;
  });
  onTestFinished(() => spy.mockRestore());
  return printed;
}

async function audit(container: HTMLElement, selector: string): Promise<void> {
  expect(await violationsInBothSchemes(container, one(selector))).toEqual([]);
}

export function reportSuite(render: Render): void {
  async function mount(form: Form) {
    const printed = watchPrinting();
    const previewText = () => wordsOf(sheet()?.querySelector<HTMLElement>(".report") ?? one(".rb-report-notice"));
    return { ...(await show(render, form)), previewText, printedTexts: () => printed };
  }

  reportScreens(mount);

  test("a preview has its styles, charts and pictures with no style attribute, and axe finds nothing", async () => {
    const logo = (await picture(40, 20)).bytes;
    const layout = [...(salesByCountry.layout ?? []).slice(0, 2), ...(invoiceReport(logo).layout ?? [])];
    const ui = await mount(
      await openReport(await openDb(), { ...salesByCountry, layout }, { parameters: { customer: 3 } }),
    );
    const inSheet = (selector: string) => sheet()?.querySelector(selector)?.getBoundingClientRect();
    await expect.poll(() => Math.round(inSheet("canvas")?.width ?? 0)).toBe(68);
    expect(inSheet("rect.bar")?.width).toBeGreaterThan(100);
    expect(sheet()?.querySelector("[style], style, img")).toBeNull();
    await audit(ui.container, ".rb");
  });

  test("the keyboard reaches the preview, and prints from there; the frame goes afterwards", async () => {
    const ui = await mount(await openReport(await openDb(), salesByCountry));
    await ui.click("Until");
    for (let stops = 0; stops < 4; stops++) await ui.key("Tab");
    expect(document.activeElement).toBe(one(".rb-report"));
    await ui.key("Control+p");
    expect(ui.printedTexts()).toHaveLength(1);
    await expect.poll(() => document.querySelector(".rb-print-frame")).toBeNull();
    expect(document.activeElement).toBe(one(".rb-report"));
  });

  test("axe finds nothing in the import's dialog, and Escape leaves it", async () => {
    const ui = await mount((await openTools()).form);
    await ui.press("More");
    await ui.press("Import…");
    await ui.attach("File", csv(UNTIDY));
    await audit(ui.container, "dialog");
    await ui.key("Escape");
    expect(await ui.dialog()).toBeUndefined();
  });
}
