/** The grid scenarios' `GridUi` on a real page, read by roles and driven by the real mouse, keyboard and clipboard keys. */
import type { Form } from "@rowbound/core";
import type { GridScope } from "@rowbound/render-headless/grid/scenarios";
import { clickWith, pressKey, typeText } from "../input.ts";
import { all, nameOf } from "../reading.ts";
import { one, show } from "../stage.ts";
import { settle } from "../ui.ts";

const words = (element: Element | null | undefined) => element?.textContent ?? "";
const lineOf = (element: Element | null) => Number(element?.closest("[role=row]")?.ariaRowIndex) - 2;

/** Scroll events come with the next frame. */
export function frame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
}

export function cellAt(line: number, place: number, root: ParentNode = document): HTMLElement {
  return one(`[aria-rowindex="${line + 2}"] > [aria-colindex="${place + 2}"]`, root);
}

function gridScope(form: Form, root: () => HTMLElement): GridScope {
  const headings = () => all(root(), ".rb-grid-heading").map((heading) => words(one(".rb-grid-text", heading)));
  const cell = (line: number, column: string) => cellAt(line, headings().indexOf(column), root());
  const act = async (done: unknown) => {
    await done;
    await settle(form);
  };
  async function clipboardKey(key: "copy" | "cut"): Promise<string> {
    let text = "";
    addEventListener(key, ({ clipboardData }) => (text = clipboardData?.getData("text/plain") ?? ""), { once: true });
    await act(pressKey(key === "copy" ? "Control+c" : "Control+x"));
    return text;
  }
  const scope: GridScope = {
    click: (line, column, options) => act(clickWith(cell(line, column), options ?? {})),
    doubleClick: (line, column) => act(clickWith(cell(line, column), { clickCount: 2 })),
    openMenu: (line, column) => act(clickWith(cell(line, column), { button: "right" })),
    type: (text) => act(typeText(text)),
    async fill(line, column, text) {
      await scope.click(line, column);
      await scope.type(text);
      await act(pressKey("Enter"));
    },
    copy: () => clipboardKey("copy"),
    cut: () => clipboardKey("cut"),
    async paste(text) {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      await act(document.activeElement?.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })));
    },
    async scrollTo(line) {
      one(".rb-grid-scroller", root()).scrollTop = line * one(".rb-grid-header", root()).offsetHeight;
      await act(frame());
    },
    read() {
      const lines = all(root(), ".rb-grid-line:not([data-kind=blank])").sort((a, b) => lineOf(a) - lineOf(b));
      const active = document.getElementById(one(".rb-grid-keys", root()).getAttribute("aria-activedescendant") ?? "");
      const footer = root().querySelector(".rb-grid-footer");
      const group = (line: Element) => `${words(one(".rb-grid-text", line))} (${words(one(".rb-grid-size", line))})`;
      return {
        columns: headings(),
        rows: lines.map((line) => all(line, "[role=gridcell]").map(words)),
        gutter: lines.map((line) => (line.dataset.kind === "group" ? group(line) : (line.dataset.status ?? ""))),
        totals: footer
          ? all(footer, "[role=gridcell]").map((total) => words(total).slice(words(total.firstElementChild).length))
          : undefined,
        active: [lineOf(active), headings()[Number(active?.ariaColIndex) - 2] ?? ""],
        editing: root().querySelector(".rb-grid-editor") !== null,
        notice:
          root().querySelector(".rb-grid-failure")?.firstChild?.textContent ?? words(one(".rb-grid-empty", root())),
      };
    },
    cell(line, column) {
      const element = cell(line, column);
      const { tone } = element.dataset;
      return {
        text: words(element),
        dirty: "dirty" in element.dataset,
        readOnly: element.ariaReadOnly === "true",
        selected: element.ariaSelected === "true",
        issues: element.title.split("\n").filter(Boolean),
        ...(tone && { tone }),
      };
    },
  };
  return scope;
}

/** As `show`, with the step `grid`. */
export async function showGrid(...[render, form, ...rest]: Parameters<typeof show>) {
  const ui = await show(render, form, ...rest);
  const root = (label: string | undefined) => {
    const top = all(ui.container, "dialog[open]").at(-1) ?? ui.container;
    const found = all(top, ".rb-grid").find(
      (grid) => label === undefined || nameOf(one("[role=grid]", grid)) === label,
    );
    if (!found) throw new Error(`No grid "${label}" shows.`);
    return found;
  };
  return { ...ui, grid: (label?: string) => gridScope(form, () => root(label)) };
}
