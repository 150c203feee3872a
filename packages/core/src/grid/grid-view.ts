import type { Row } from "../data/api/row.ts";
import type { LiveRow } from "../data/rows/row.ts";
import { isBytes } from "../data/shape/column-values.ts";
import { button } from "../forms/actions/action.ts";
import { contentOf, fileStem } from "../forms/fields/media.ts";
import { isNumeric } from "../forms/fields/widget.ts";
import { batch, derive, live, snapshot, watch } from "../rules/live.ts";
import { message } from "../values/message.ts";
import type { GridArrangement } from "./api/options.ts";
import type { GridColumnState, GridQuery, GridView } from "./api/view.ts";
import { arrange, arrangementOf } from "./columns/arrangement.ts";
import type { Column } from "./columns/column.ts";
import { shownIssues } from "./editing/errors.ts";
import { gridKeys } from "./editing/keys.ts";
import { paste } from "./editing/paste.ts";
import { copy, cut, rangeRows } from "./editing/ranges.ts";
import { HEADER } from "./editing/selection.ts";
import { find } from "./finding/find.ts";
import type { Grid } from "./grid.ts";
import { type Order, sortOf } from "./rows/criteria.ts";
import { lineState } from "./rows/line-state.ts";
import { openViewport } from "./rows/viewport.ts";
import { openRow } from "./tools/open-row.ts";
import { totalWords } from "./totals/tally.ts";

/** The view of a grid's cells. `initial` is the arrangement that its definition gives. */
export function gridView(grid: Grid, label: () => string, initial: GridArrangement): GridView {
  const { context, source, options, columns, criteria, rows, lines, summary, selection, editor, menu } = grid;
  const errorText = derive(() => source.list.error.value?.message ?? summary.failure.value ?? "");
  const retry = button(context, {
    label: message("grid.retry", "Try again"),
    icon: "refresh",
    visible: () => errorText.value !== "",
    async run() {
      summary.failure.value = undefined;
      // If it fails again, the datasource's state says so.
      await source.refresh().catch(() => {});
    },
  });
  const shown = snapshot(() => columns.shown.map((column) => columnState(grid, column)));
  const issues = snapshot(() => shownIssues(grid).map(([, issue]) => issue));
  const totals = snapshot(() => columns.shown.map((column) => summary.text("", column)));
  const given = snapshot(() => arrangementOf(grid));
  let told = given.peek();
  context.onClose(
    watch(
      () => given.value,
      (now) => {
        if (now !== told) context.guard(() => options.onArrange?.(now));
        told = now;
      },
    ),
  );

  function emptyText(busy: boolean): string {
    if (rows.count > 0 || errorText.value || (!busy && lines.count > 0 && !isNarrowed(grid))) return "";
    if (busy) return context.say(message("form.loading", "Loading…"));
    return context.say(
      isNarrowed(grid) ? message("grid.no-matches", "No rows match") : message("form.no-rows", "No rows"),
    );
  }

  return context.view<GridView>({
    kind: "grid",
    state() {
      const busy = source.list.loading.value || rows.waiting;
      return {
        label: label(),
        columns: shown.value,
        lineCount: lines.count,
        counting: rows.counting,
        busy,
        readOnly: grid.readOnly,
        maxRows: options.maxRows,
        totals: summary.any ? totals.value : undefined,
        totalling: summary.busy,
        totalsLabel: context.say(message("grid.total", "Total")),
        gutterLabel: context.say(message("grid.row", "Row")),
        emptyText: emptyText(busy),
        errorText: errorText.value,
        retry,
        editor: editor.view,
        menu: menu.view,
        issues: issues.value,
        children: [editor.view ?? [], menu.view ?? [], retry].flat(),
      };
    },
    react: gridKeys(grid),
    methods: {
      source,
      selection: live(() => selection.state(), context.session.report),
      viewport: (surroundings) => openViewport(grid, surroundings),
      line: (index) => lineState(grid, index, lines.at(index), lines.row(index), columns.shown),
      async readImage({ line, column }) {
        const value = lines.row(line)?.read(columns.named(column).def);
        const bytes = isBytes(value)
          ? await value.read()
          : typeof value === "string"
            ? await context.session.options.files?.read(value)
            : undefined;
        return bytes && contentOf(fileStem(column), bytes);
      },
      query: () => queryOf(grid),

      select: (cell, to, { reveal = true } = {}) => selection.select(cell, to, reveal ? undefined : null),
      selectLine(line, extend) {
        const { active } = selection;
        selection.select(extend ? active : selection.cellAt(line, 0), { ...active, line }, null, true);
      },
      selectedRows: async () => (await rangeRows(grid)) ?? [],
      activate() {
        const { row, active, column } = selection;
        const at = lines.at(active.line);
        if (typeof at === "object") lines.toggle(at);
        else if (row && !grid.canEdit(row, column) && (options.onPick || options.onOpen)) grid.view.openRow();
        else if (active.line !== HEADER) editor.start();
      },
      openRow() {
        const { row } = selection;
        if (row) void context.track(() => (options.onPick ? options.onPick(row) : openRow(grid, row)));
      },
      edit: (text) => editor.start(text),
      openMenu: () => menu.open(),

      copy: () => copy(grid),
      cut: (write) => context.track(() => cut(grid, write)),
      paste: (text) => context.track(() => paste(grid, text)),
      clipboardRefused: () =>
        grid.warn(message("grid.no-clipboard", "The browser did not let the grid use the clipboard.")),

      sortBy(key, add = false) {
        if (grid.canQuery(columns.named(key))) criteria.cycle(columns.named(key), add);
      },
      sort(orderBy) {
        criteria.order.value = orderBy.map((by): Order => {
          if (typeof by !== "string") return { ...by, column: columns.named(by.column) };
          const down = by.startsWith("-") && !columns.has(by);
          return { column: columns.named(down ? by.slice(1) : by), direction: down ? "desc" : "asc" };
        });
      },
      groupBy: (keys) => grid.groupBy(keys),
      setTotal: (key, total) => columns.setTotal(key, total),
      search(text) {
        criteria.search.value = text;
      },
      addFilter(filter) {
        criteria.add(filter);
        return () => criteria.remove(filter);
      },
      find: async (text, { backwards } = {}) => (await context.track(() => find(grid, text, backwards))) ?? false,

      resize: (key, width) => (width === undefined ? columns.fit(key) : columns.resize(key, width)),
      moveColumn: (key, to) => columns.move(key, to),
      arrangement: () => given.value,
      arrange: (arrangement = initial) => batch(() => arrange(grid, arrangement)),
    },
  });
}

function isNarrowed({ criteria }: Grid): boolean {
  return criteria.search.value.trim() !== "" || criteria.filters.value.length > 0;
}

function columnState(grid: Grid, column: Column): GridColumnState {
  const { key, label, def, widget } = column;
  const { pinned = false, total, width } = grid.columns.setting(key);
  const order = grid.criteria.order.value;
  const rank = order.findIndex((by) => by.column.key === key);
  return {
    key,
    label,
    kind: widget === "check" || widget === "image" ? widget : "text",
    align: isNumeric(def) && !column.node.options ? "end" : "start",
    width: grid.columns.width(column),
    automatic: width === undefined,
    grows: width === undefined && !pinned && (def.type === "text" || def.foreignKey !== undefined),
    pinned,
    sortable: grid.canQuery(column),
    sort: order[rank]?.direction,
    sortRank: rank >= 0 && order.length > 1 ? rank + 1 : undefined,
    totalLabel: total ? grid.context.say(totalWords(total)) : "",
  };
}

function queryOf({ source, columns, criteria, rows, context }: Grid): GridQuery {
  const { shown } = columns;
  const search = criteria.search.value.trim();
  async function* ready(pages: AsyncIterable<readonly LiveRow[]> | Iterable<readonly LiveRow[]>): AsyncGenerator<Row> {
    for await (const page of pages) {
      const lazy = shown.filter(({ def }) => def.foreignKey || def.compute);
      await source.store.unit.whenLoaded(() => page.map((row) => lazy.map((column) => column.text(row))));
      yield* page.filter((row) => row.present);
    }
  }
  return {
    columns: shown.map((column) => ({
      info: column.def,
      secret: column.secret,
      label: column.label,
      total: columns.setting(column.key).total,
      value: (row) => source.own(row).read(column.def),
      text: (row) => column.text(source.own(row)),
    })),
    where: source.where.value,
    orderBy: criteria.wholeOrder.map(sortOf),
    groupBy: criteria.groupBy.value.map(({ key }) => key),
    filterLabels: [
      ...(search ? [context.say(message("grid.searched", "Search: {text}", { text: search }))] : []),
      ...criteria.filters.value.map(({ label }) => context.say(label)),
    ],
    rows: () => ready(rows.held ? [rows.held, [...source.list.added]] : source.list.scan()),
  };
}
