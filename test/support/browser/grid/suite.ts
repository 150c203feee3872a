import { connect, type Driver, gridOf, memory, type OpenGridOptions, openGrid } from "@rowbound/core";
import { gridScenarios } from "@rowbound/render-headless/grid/scenarios";
import { describe, expect, onTestFinished, test } from "vitest";
import { cdp } from "vitest/browser";
import { HOSTILE_FEW, tablesNamed } from "../../hostile.ts";
import { violationsIn } from "../audit.ts";
import { picture } from "../gallery.ts";
import { click, drag, insertText } from "../input.ts";
import { all } from "../reading.ts";
import { focused, type Options, one, type Render } from "../stage.ts";
import { cellAt, frame, showGrid } from "./ui.ts";

const people = Array.from({ length: 300 }, (_, at) => ({
  id: at + 1,
  name: `Name ${at}`,
  team: `Team ${at % 3}`,
  score: at,
  active: at % 2 === 0,
}));

/** Makes up the rows that it is asked for, in the order of their ids. */
function generated(count: number): Driver {
  const driver = memory({ rows: [{ id: 1, name: "" }] });
  return {
    ...driver,
    aggregate: async () => [{ keys: [], values: [count] }],
    async select({ orderBy, after, offset = 0, limit = 0 }) {
      const step = orderBy?.[0]?.direction === "desc" ? -1 : 1;
      const first = Number(after?.[0] ?? (step > 0 ? 0 : count + 1)) + step * (offset + 1);
      const ids = Array.from({ length: limit }, (_, at) => first + at * step);
      return ids.filter((id) => id >= 1 && id <= count).map((id) => [id, `Row ${id}`]);
    },
  };
}

/** What every browser renderer's grid must do: the published scenarios, and what only a browser can show. */
export function gridSuite(render: Render): void {
  async function start(driver: Driver, options: OpenGridOptions & Options & { locale?: string } = {}) {
    const db = await connect(driver, { locale: options.locale ?? "en-US", live: false });
    onTestFinished(() => db.close());
    const form = await openGrid(db, db.schema.tables[0]?.name ?? "", options);
    const ui = await showGrid(render, form, { theme: options.theme });
    return { form, ui, grid: ui.grid(), scroller: one(".rb-grid-scroller") };
  }
  const isInView = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height - 2));
  };

  describe("scenarios", () => {
    for (const { name, run } of gridScenarios) test(name, () => run((form) => showGrid(render, form)));
  });

  test("the scroll bar and Ctrl+End reach the last of 10,000,000 rows, with the same elements", async () => {
    const { ui, grid, scroller } = await start(generated(10_000_000));
    const elements = all(scroller, ".rb-grid-cell");
    expect(one("[role=grid]").ariaRowCount).toBe("10000002");
    const scroll = async (top: number) => {
      scroller.scrollTop = top;
      await frame();
      await ui.idle();
      return Number((await grid.read()).rows[0]?.[0]);
    };
    const middle = await scroll(scroller.scrollHeight / 2);
    expect(Math.abs(middle - 5_000_000)).toBeLessThan(1000);
    expect(await scroll(scroller.scrollTop + 96), "a wheel's step moves three rows").toBe(middle + 3);
    await scroll(scroller.scrollHeight);
    expect([cellAt(9_999_999, 1).textContent, isInView(cellAt(9_999_999, 1))]).toEqual(["Row 10000000", true]);
    await scroll(0);
    await grid.click(0, "ID");
    await ui.key("Control+End");
    expect([cellAt(9_999_999, 1).textContent, isInView(cellAt(9_999_999, 1))]).toEqual(["Row 10000000", true]);
    expect(all(scroller, ".rb-grid-cell").every((cell, at) => cell === elements[at])).toBe(true);
    expect(elements.length).toBeLessThan(60);
  });

  test("only the columns in view are drawn, and a pinned one stays", async () => {
    const wide = [Object.fromEntries([["id", 1], ...Array.from({ length: 500 }, (_, at) => [`c${at}`, `v${at}`])])];
    const { ui, grid, form } = await start(memory({ wide }));
    gridOf(form).arrange({ version: 1, columns: [{ column: "c7", pinned: true }], orderBy: [], groupBy: [] });
    await ui.idle();
    await grid.click(0, "C7");
    await ui.key("End");
    await frame();
    expect([cellAt(0, 0), cellAt(0, 500)].map((cell) => [cell.textContent, isInView(cell)])).toEqual([
      ["v7", true],
      ["v499", true],
    ]);
    expect(all(document, "[role=columnheader]").length).toBeLessThan(15);
  });

  test("the mouse selects a range, and resizes, fits and moves columns", async () => {
    const { ui, grid, form } = await start(memory({ people }));
    await drag(cellAt(1, 1), cellAt(1, 1).offsetWidth, 64);
    expect(await grid.copy()).toBe("Name 1\tTeam 1\r\nName 2\tTeam 2\r\nName 3\tTeam 0");
    const width = cellAt(0, 0).offsetWidth;
    await drag(one(".rb-grid-edge"), 90, 0);
    await ui.idle();
    expect(cellAt(0, 0).offsetWidth).toBe(width + 90);
    await click(one(".rb-grid-edge"), 2);
    await ui.idle();
    expect(cellAt(0, 0).offsetWidth).toBeLessThan(width);
    await drag(cellAt(-1, 2), -cellAt(-1, 2).offsetWidth, 0);
    await ui.idle();
    expect([(await grid.read()).columns, form.source.state.orderBy]).toEqual([
      ["ID", "Team", "Name", "Score", "Active"],
      [],
    ]);
  });

  test("what is copied by its key is pasted by its key", async () => {
    const { ui, grid } = await start(memory({ people }));
    await grid.click(0, "Name");
    await ui.key("Control+c");
    await grid.click(2, "Team");
    await ui.key("Control+v");
    expect(await grid.cell(2, "Team")).toMatchObject({ text: "Name 0", dirty: true });
  });

  test("an IME composition on a cell leaves no Latin letter, and the Enter that accepts one keeps the editor open", async () => {
    const { ui, grid } = await start(memory({ people }));
    const compose = async (text: string, accepted: string) => {
      await cdp().send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await cdp().send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
      await insertText(accepted);
      await ui.idle();
    };
    await grid.click(0, "Name");
    await compose("n", "日");
    await compose("h", "本");
    expect([focused().value, await grid.read()]).toMatchObject(["日本", { editing: true, active: [0, "Name"] }]);
  });

  test("Tab passes through a grid, goes from cell to cell once one works in it, and leaves after Escape", async () => {
    const { ui, grid, form } = await start(memory({ people }));
    const inGrid = () => focused().matches(".rb-grid-keys");
    form.focus(form.grid);
    await ui.idle();
    await ui.key("Shift+Tab");
    expect(inGrid()).toBe(false);
    await ui.key("Tab");
    await ui.key("ArrowDown");
    await ui.key("Shift+Tab");
    expect([inGrid(), (await grid.read()).active]).toEqual([true, [0, "Active"]]);
    await ui.key("Escape");
    await ui.key("Shift+Tab");
    expect(inGrid()).toBe(false);
  });

  test("right to left, the arrow keys and the mouse follow the columns", async () => {
    const { ui, grid } = await start(memory({ people }), { locale: "he-IL" });
    await grid.click(1, "Name");
    await ui.key("ArrowLeft");
    expect((await grid.read()).active).toEqual([1, "Team"]);
    expect(cellAt(0, 2).getBoundingClientRect().x).toBeLessThan(cellAt(0, 1).getBoundingClientRect().x);
  });

  test.each(HOSTILE_FEW)("%j stays text as a heading, a cell, an edit and a group", async (name) => {
    const { form, ui, grid } = await start(memory(...tablesNamed(name)), {
      orderBy: ["amount"],
      columns: ["amount", name],
    });
    const { label } = form.source.table.column(name);
    await grid.fill(1, label, `${name}2`);
    await ui.press("Save");
    expect(await grid.read()).toMatchObject({
      columns: ["Amount", label],
      rows: [
        ["1", name],
        ["2", `${name}2`],
      ],
    });
    form.grid.groupBy([name]);
    await ui.idle();
    expect([(await grid.read()).gutter[0], document.querySelector("img")]).toEqual([`${name} (1)`, null]);
  });

  test("an image shows as a thumbnail, and markup as text", async () => {
    const { bytes } = await picture(40, 30);
    await start(memory({ things: [{ id: 1, name: "<b>x</b>", photo: bytes }] }));
    await expect.poll(() => one("canvas", cellAt(0, 2)).hidden).toBe(false);
    expect([cellAt(0, 1).textContent, cellAt(0, 1).childElementCount]).toEqual(["<b>x</b>", 0]);
  });

  for (const theme of ["light", "dark"] as const) {
    test(`axe finds nothing in a grid, its editor, panels and menus, ${theme}`, async () => {
      const { ui, grid } = await start(memory({ people: people.slice(0, 9) }), {
        theme,
        groupBy: ["team"],
        totals: { score: "sum" },
        maxRows: 6,
      });
      const audit = async (what: string) => expect(await violationsIn(one(".rb")), what).toEqual([]);
      await ui.press("Filter");
      await grid.fill(1, "Name", "Changed");
      await ui.key("Control+Delete");
      await grid.click(3, "Score");
      await grid.type("x");
      expect(one(".rb-grid-note").textContent).toBe((await grid.cell(3, "Score")).issues[0]);
      await audit("an editor with an issue");
      await grid.click(1, "Name");
      await grid.click(3, "Score", { shift: true });
      await grid.openMenu(1, "Name");
      await audit("a range and its menu");
      await ui.key("Escape");
      await grid.scrollTo(12);
      expect(one(".rb-grid-line[data-kind=blank]").checkVisibility()).toBe(true);
      await audit("the blank line");
    });
  }
}
