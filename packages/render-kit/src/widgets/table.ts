import type { RowView, TableView, View } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { keyed } from "../parts/keyed.ts";
import { moveKeys, onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { titledBy, titlePart, viewPart } from "../parts/view.ts";
import { cells } from "./text.ts";

/** A table of fields, or a list, which is a grid whose rows take the focus. */
export function tableParts(host: Host, view: TableView) {
  const state = host.follow(view);
  const columns = keyed(() => state().columns);
  const isList = view.widget === "list";
  const rowKeys = onKeys(moveKeys("vertical", (to) => view.move(to)));

  function rowParts(row: RowView) {
    const rowState = host.follow(row);
    const root = viewPart(host, row, "rb-row", ({ current, status, issues }) => ({
      // The first row is a stop too while the current one is on another page.
      tabindex: isList ? (current || (state().rows[0] === row && !hasCurrent()) ? 0 : -1) : undefined,
      "aria-selected": isList ? current : undefined,
      "aria-describedby": issues.length > 0 ? host.id(row, "issues") : undefined,
      "data-current": current,
      "data-status": status,
    }));
    host.effect(
      () => rowState().current,
      (current) => noteCurrent(row, current),
    );
    host.onCleanup(() => noteCurrent(row, false));
    return {
      state: rowState,
      cells() {
        for (const cell of rowState().cells) cells.add(cell);
        return rowState().cells;
      },
      icon: () => (rowState().status === "clean" ? undefined : rowState().status),
      root: { ...root, on: isList ? { keydown: rowKeys } : {} } satisfies Part,
      mark: {
        attributes: () => ({ role: "img", title: rowState().statusText, "aria-label": rowState().statusText }),
      } satisfies Part,
      cell: (cell: View): Part => ({
        attributes() {
          const { align, label } = state().columns[rowState().cells.indexOf(cell)] ?? {};
          return { "data-align": align, "data-label": label };
        },
      }),
    };
  }

  const currentRows = new Set<RowView>();
  const [hasCurrent, setHasCurrent] = host.signal(false);
  function noteCurrent(row: RowView, current: boolean): void {
    if (current) currentRows.add(row);
    else currentRows.delete(row);
    queueMicrotask(() => setHasCurrent(currentRows.size > 0));
  }

  return {
    state,
    columns,
    rowParts,
    emptyText: () => (state().rows.length === 0 ? state().emptyText : ""),
    root: viewPart(host, view, "rb-table", (now) => ({
      ...titledBy(host, view, now),
      tabindex: -1,
      "data-landing": true,
    })),
    head: { attributes: { class: "rb-table-head" } } satisfies Part,
    title: titlePart(host, view),
    frame: { attributes: { class: "rb-table-frame" } } satisfies Part,
    table: {
      attributes: () => ({
        id: isList ? host.id(view) : undefined,
        role: isList ? "grid" : undefined,
        "aria-labelledby": state().label ? host.id(view, "title") : undefined,
      }),
    } satisfies Part,
    gutter: { attributes: { class: "rb-gutter" } } satisfies Part,
    heading: (key: string): Part => ({
      attributes() {
        const { sort, align } = columns.get(key) ?? {};
        return { scope: "col", "data-align": align, "aria-sort": sort && `${sort}ending` };
      },
    }),
    sortButton: (key: string): Part => ({
      attributes: { type: "button", class: "rb-sort" },
      on: { click: () => view.sortBy(key) },
    }),
    actions: { attributes: { class: "rb-row-actions" } } satisfies Part,
    wholeRow: { attributes: () => ({ class: "rb-row-issues", colspan: state().columns.length + 2 }) } satisfies Part,
    empty: { attributes: { class: "rb-table-empty" } } satisfies Part,
  };
}
