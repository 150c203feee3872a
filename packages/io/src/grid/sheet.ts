import { keyedViews } from "@rowbound/core/internal";
import type { RowView, TableView, View, ViewContext } from "@rowbound/core/renderer";
import type { Words } from "./controls.ts";

export interface Sheet {
  readonly label: Words;
  readonly headings: readonly Words[];
  keys(): string[];
  cells(key: string, place: ViewContext): readonly View[];
}

/** A table that belongs to no datasource. It shows only while it has rows. */
export function sheet(context: ViewContext, { label, headings, keys, cells: cellsOf }: Sheet): TableView {
  const own = context.within();
  const rows = keyedViews(own, keys, (key) => {
    const place = own.within({ compact: true });
    const cells = cellsOf(key, place);
    const state = { cells, children: cells, actions: [], current: false, status: "clean", statusText: "" } as const;
    return [place, place.view<RowView>({ kind: "row", state: () => state, methods: {} })];
  });
  const column = { align: "start", sortable: false, sort: undefined } as const;
  return own.view<TableView>({
    kind: "table",
    state: () => ({
      label: context.say(label),
      visible: rows().length > 0,
      columns: headings.map((heading, index) => ({ ...column, key: String(index), label: context.say(heading) })),
      rows: rows(),
      children: rows(),
      header: undefined,
      footer: undefined,
      actionsLabel: "",
      emptyText: "",
    }),
    methods: { sortBy() {}, move() {} },
  });
}
