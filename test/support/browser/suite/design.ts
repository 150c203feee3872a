/** What every browser renderer of design mode must do. */
import { connect, type DefinitionStore, defineTable, designForm, type Form, memory, openForm } from "@rowbound/core";
import { type DesignUi, designScenarios } from "@rowbound/render-headless/design";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { violationsInBothSchemes } from "../audit.ts";
import { click, drag, pressKey } from "../input.ts";
import { all } from "../reading.ts";
import { focused, one, type Render, show, stage } from "../stage.ts";

const labelOf = (item: Element) => one(".rb-outline-label", item).textContent;

async function showDesigner(render: Render, form: Form, container = stage()): Promise<DesignUi> {
  const ui = await show(render, form, {}, container);
  const items = () => all(container, "[role=treeitem]");
  function item(label: string): HTMLElement {
    const found = items().find((each) => labelOf(each) === label);
    if (!found) throw new Error(`The outline has no item "${label}".`);
    return found;
  }
  return {
    ...ui,
    async selectItem(label, through) {
      await click(item(label));
      const press = new PointerEvent("pointerdown", { shiftKey: true, bubbles: true });
      if (through !== undefined) item(through).dispatchEvent(press);
      await ui.idle();
    },
    async dragItem(label, side, target) {
      const [from, to] = [item(label).getBoundingClientRect(), item(target).getBoundingClientRect()];
      await drag(item(label), 0, to.top - from.top + to.height * (side === "before" ? -0.3 : 0.3));
      await ui.idle();
    },
    outline: () =>
      items().map((each) => {
        const label = each.hasAttribute("data-hidden") ? `(${labelOf(each)})` : labelOf(each);
        return "  ".repeat(Number(each.ariaLevel) - 1) + label + (each.ariaSelected === "true" ? "*" : "");
      }),
  };
}

export function designSuite(render: Render): void {
  describe("scenarios", () => {
    for (const { name, run } of designScenarios) test(name, () => run((form) => showDesigner(render, form)));
  });

  async function start() {
    const columns = { id: { type: "integer", generated: "identity" }, name: "text", city: "text" } as const;
    const db = await connect(memory(defineTable({ name: "people", columns, rows: [{ name: "Alder", city: "Oslo" }] })));
    onTestFinished(() => db.close());
    const form = await openForm(db, "people");
    const container = stage();
    const ui = await showDesigner(render, form, container);
    const store: DefinitionStore = { readAll: async () => new Map(), write: async () => {}, remove: async () => {} };
    void designForm(form, { store });
    await ui.idle();
    return { ui, container };
  }

  test("the outline has the focus at first, keeps it through a move, and names the active item", async () => {
    const { ui } = await start();
    for (const key of ["ArrowDown", "Shift+ArrowDown", "Alt+ArrowUp"]) await ui.key(key);
    expect(ui.outline()).toEqual(["Untitled group", "  Name*", "  City*", "  ID"]);
    expect(focused().role).toBe("tree");
    expect(labelOf(one(`#${focused().getAttribute("aria-activedescendant")}`))).toBe("City");
    expect(one("dialog [role=status]").textContent).toBe("Moved 2 items to position 1 of 3 in Untitled group.");
  });

  test("Escape calls a drag off, and leaves design mode open", async () => {
    const { ui, container } = await start();
    const [, first, , last] = all(container, "[role=treeitem]");
    const at = (element: Element | undefined) => {
      const { left = 0, bottom = 0 } = element?.getBoundingClientRect() ?? {};
      return { clientX: left + 50, clientY: bottom - 2, buttons: 1, bubbles: true };
    };
    first?.dispatchEvent(new PointerEvent("pointerdown", at(first)));
    last?.dispatchEvent(new PointerEvent("pointermove", at(last)));
    await ui.idle();
    expect(last?.dataset.drop).toBe("after");
    await pressKey("Escape");
    last?.dispatchEvent(new PointerEvent("pointerup", at(last)));
    await ui.idle();
    expect(ui.outline()).toEqual(["Untitled group", "  ID*", "  Name", "  City"]);
    expect(last?.dataset.drop).toBeUndefined();
  });

  test("Copy puts the source on the clipboard, or selects it where the page may not", async () => {
    const { ui } = await start();
    const write = vi
      .spyOn(navigator.clipboard, "writeText")
      .mockResolvedValueOnce()
      .mockRejectedValueOnce(new Error("no"));
    onTestFinished(() => write.mockRestore());
    await ui.press("TypeScript");
    await ui.press("Copy");
    expect(write).toHaveBeenCalledWith(expect.stringContaining("export const peopleForm = defineForm({"));
    expect(one(".rb-code [role=status]").textContent).toBe("Copied.");
    await ui.press("Copy");
    expect(String(getSelection())).toContain("peopleForm");
  });

  test("axe finds nothing in design mode, light or dark", async () => {
    const { ui, container } = await start();
    const audit = () => violationsInBothSchemes(container, all(container, "dialog").at(-1));
    await ui.selectItem("City");
    await ui.press("Put in tab");
    await ui.selectItem("Name");
    await ui.key("Space");
    expect(await audit()).toEqual([]);
    await ui.press("TypeScript");
    expect(await audit()).toEqual([]);
  });
}
