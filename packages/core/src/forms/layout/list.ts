import type { ColumnInfo } from "../../data/api/table.ts";
import { labelFilters } from "../../data/shape/label-paths.ts";
import { and, contains, type Filter, or, through } from "../../query/filter.ts";
import { signal, watch } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { ListNode } from "../api/definition.ts";
import type { InputView } from "../api/field-views.ts";
import type { TableView } from "../api/layout-views.ts";
import { listColumns } from "../definition/generate.ts";
import { looseInputView } from "../fields/loose.ts";
import { widgetOf } from "../fields/widget.ts";
import type { Context } from "../runtime/context.ts";
import { columnNodes, tableView } from "./table.ts";

export function listView(node: ListNode, context: Context): TableView {
  const { table } = context.source;
  const columns = node.columns ?? listColumns(table);
  const searched = columnNodes(context, columns)
    .filter((column) => column.visible !== false && widgetOf(column, column.info, context) !== "password")
    .map(({ info }) => info);
  const header = node.search ? searchBox(context, searched) : undefined;
  return tableView(context, { columns, pageSize: node.pageSize, label: () => table.label, editable: false, header });
}

/** Narrows the datasource, within its own filter, to the rows in which each word is found in one of the columns. */
function searchBox(context: Context, columns: readonly ColumnInfo[]): InputView {
  const { source } = context;
  const text = signal("");
  const holding = (word: string): Filter[] =>
    columns.flatMap(({ name, type, queryable, foreignKey }) => {
      if (!queryable || type === "bytes" || type === "boolean") return [];
      if (!foreignKey) return contains(name, word);
      return through(name, or(...labelFilters(source.db, foreignKey.table, (label) => contains(label, word))));
    });

  let base = source.state.where;
  let applied = base;
  let searched = "";
  let running = false;
  // One search is out at a time. What is typed meanwhile is searched for once, afterwards.
  const search = async () => {
    running = true;
    try {
      while (searched !== text.value && !context.closed) {
        searched = text.value;
        if (source.state.where !== applied) base = source.state.where;
        const words = searched.match(/\S+/g)?.map((word) => or(...holding(word)));
        await source.filter(words ? and(...(base ? [base] : []), ...words) : base);
        applied = source.state.where;
      }
    } finally {
      running = false;
    }
  };
  context.onClose(
    watch(
      () => text.value,
      () => void (running || context.track(search)),
    ),
  );
  const label = message("form.search", "Search");
  return looseInputView(context.within({ compact: true }, { label }), text);
}
