import { type RowView, signal, type TableView, type View, type ViewContext, watch } from "@rowbound/core/renderer";
import type { Words } from "./controls.ts";

/** Keeps a view for each key, for as long as the key is listed, so that a control keeps the focus while others come and go. */
export function viewsByKey<V extends View>(
  context: ViewContext,
  keys: () => readonly string[],
  make: (key: string, place: ViewContext) => V,
): () => readonly V[] {
  const views = signal<readonly V[]>([]);
  let made = new Map<string, readonly [ViewContext, V]>();
  const update = (wanted: readonly string[]) => {
    const before = made;
    made = new Map();
    for (const key of wanted) {
      const [place = context.within(), view = make(key, place)] = before.get(key) ?? [];
      made.set(key, [place, view]);
    }
    views.value = [...made.values()].map(([, view]) => view);
    for (const [key, [place]] of before) if (!made.has(key)) place.close();
  };
  context.onClose(watch(keys, update));
  return () => views.value;
}

export interface Sheet {
  readonly label: Words;
  readonly headings: readonly Words[];
  keys(): readonly string[];
  cells(key: string, place: ViewContext): readonly View[];
}

/** A table that belongs to no datasource. It shows only while it has rows. */
export function sheet(context: ViewContext, { label, headings, keys, cells: cellsOf }: Sheet): TableView {
  const own = context.within();
  const rows = viewsByKey(own, keys, (key, place) => {
    const cells = cellsOf(key, place);
    const state = { cells, children: cells, actions: [], current: false, status: "clean", statusText: "" } as const;
    return place.view<RowView>({ kind: "row", state: () => state, methods: {} });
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
