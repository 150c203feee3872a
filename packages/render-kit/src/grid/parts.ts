import type { GridView } from "@rowbound/core";
import { type GridLine, type Live, live } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";
import { startDrawing } from "./drawing.ts";
import { headingParts } from "./header.ts";
import { keyboardParts, surroundingsOf } from "./keyboard.ts";
import { lineParts } from "./lines.ts";
import { overlayParts } from "./overlays.ts";
import { type Pointing, pointerPart } from "./pointer.ts";
import { TALLEST } from "./scale.ts";

/** The parts of a grid's cells, by the WAI-ARIA grid pattern. */
export function gridParts(host: Host, view: GridView) {
  const drawing = startDrawing(host, view);
  const { scrolling, state, tracks, track, placed, cellId } = drawing;
  const extent = host.follow(scrolling.extent);
  const drawnKeys = host.follow(scrolling.drawnKeys);
  const slots = host.follow(live(() => ({ list: [...scrolling.slots.value] })));
  const shift = host.follow(live(() => ({ y: scrolling.base * scrolling.extent.state.row - scrolling.y })));
  const marks = host.follow(
    live(() => {
      const { first, count } = scrolling.window.state;
      const { active, top, bottom, start, end } = view.selection.state;
      const isDrawn = active.line < 0 || (active.line >= first && active.line < first + count);
      return {
        activeId: isDrawn ? cellId(active) : undefined,
        scrolled: scrolling.left.value > 0,
        range: top < bottom || start < end,
      };
    }),
  );
  const keys = keyboardParts(host, view, drawing, () => marks().activeId);
  const pointing: Pointing = { focus: keys.focus, menuAt: undefined };
  const row = (name: string, index: () => number): Part => ({
    attributes: () => ({ class: name, role: "row", "aria-rowindex": index() }),
  });
  const corner = (role: string): Part => ({ attributes: { class: "rb-grid-gutter", role, "aria-colindex": 1 } });

  return {
    state,
    ...overlayParts(host, view, drawing, pointing),
    /** The columns that are drawn. */
    columns: () => drawnKeys().keys,
    slots: () => slots().list,
    line: (slot: Live<GridLine>) => lineParts(host, view, drawing, slot),
    heading: headingParts(host, view, drawing),
    keys: keys.part,
    root: viewPart(host, view, "rb-grid", ({ busy, maxRows, readOnly }) => ({
      "data-busy": busy,
      "data-fits": maxRows !== undefined,
      "data-readonly": readOnly,
      "data-scrolled": marks().scrolled,
      "data-range": marks().range,
      "--_gutter": `${tracks().gutter}px`,
    })),
    scroller: [scrolling.part(host, surroundingsOf(drawing)), pointerPart(host, view, scrolling, pointing)],
    spacer: {
      attributes: { class: "rb-grid-spacer" },
      update() {
        const size = {
          width: `${tracks().least}px`,
          height: `${extent().frame + Math.min(extent().content, TALLEST)}px`,
        };
        return ({ style }) => void Object.assign(style, size);
      },
    } satisfies Part,
    stage: {
      attributes: { class: "rb-grid-stage" },
      update() {
        const { frame, body } = extent();
        return ({ style }) => style.setProperty("height", `${frame + body}px`);
      },
    } satisfies Part,
    cells: {
      attributes() {
        const { label, lineCount, counting, totals, columns, readOnly, busy, enabled } = state();
        return {
          class: "rb-grid-cells",
          role: "grid",
          id: host.id(view, "cells"),
          tabindex: -1,
          "aria-label": label,
          "aria-rowcount": counting ? -1 : lineCount + (totals ? 2 : 1),
          "aria-colcount": columns.length + 1,
          "aria-multiselectable": true,
          "aria-readonly": readOnly || undefined,
          "aria-disabled": !enabled || undefined,
          "aria-busy": busy || undefined,
        };
      },
      on: { focus: () => keys.focus() },
    } satisfies Part,
    header: row("rb-grid-header", () => 1),
    corner: corner("columnheader"),
    body: { attributes: { class: "rb-grid-body", role: "rowgroup" } } satisfies Part,
    lines: {
      attributes: { class: "rb-grid-lines", role: "presentation" },
      update() {
        const { y } = shift();
        return ({ style }) => style.setProperty("transform", `translateY(${y}px)`);
      },
    } satisfies Part,
    footer: [
      row("rb-grid-footer", () => state().lineCount + 2),
      { attributes: () => ({ "aria-busy": state().totalling || undefined }) },
    ] satisfies Part[],
    footerCorner: corner("rowheader"),
    total: (key: string) => ({
      root: [
        placed(key),
        { attributes: { class: "rb-grid-cell", role: "gridcell", "aria-readonly": true } },
      ] satisfies Part[],
      label: () => track(key)?.totalLabel ?? "",
      text: () => state().totals?.[track(key)?.place ?? -1] ?? "",
    }),
    empty: { attributes: { class: "rb-grid-empty", role: "status" } } satisfies Part,
    failure: { attributes: { class: "rb-grid-failure", role: "alert" } } satisfies Part,
  };
}
