import type { Row } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import { message } from "../../values/message.ts";
import { button } from "../actions/action.ts";
import { commandFor } from "../actions/built-in.ts";
import type { FieldNode, TableOptions } from "../api/definition.ts";
import type { RowView, RowViewState, TableColumn, TableView, TextView } from "../api/layout-views.ts";
import type { View } from "../api/view.ts";
import { displayText, optionsFor } from "../fields/display.ts";
import { isNumeric } from "../fields/widget.ts";
import type { Context } from "../runtime/context.ts";
import { keyedViews } from "../runtime/keyed.ts";
import { Pager } from "./pager.ts";
import { toolbarOf } from "./tools.ts";

export interface TableSpec extends TableOptions {
  readonly columns: NonNullable<TableOptions["columns"]>;
  label(): string;
  /** Its cells are fields, and rows can be added and deleted. Else it is a list to choose from. */
  readonly editable: boolean;
  readonly header?: View;
}

/** The fields that a table's columns stand for, each with the options that the form gives it. */
export function columnNodes(context: Context, columns: TableSpec["columns"]): (FieldNode & { info: ColumnInfo })[] {
  return columns.map((given) => {
    const node: FieldNode = typeof given === "string" ? { type: "field", column: given } : given;
    const info = context.source.table.column(node.column);
    return { ...optionsFor(context, info), ...node, info };
  });
}

/** One page of the rows of the place's datasource. */
export function tableView(context: Context, spec: TableSpec): TableView {
  const { source } = context;
  const nodes = columnNodes(context, spec.columns);
  const pager = new Pager(context, spec.pageSize ?? 20);
  // A cell's own `visible` may be a function of its row; only a fixed `false` takes the column away.
  const shown = nodes.filter((node) => node.visible !== false);
  const rows = keyedViews(
    context,
    () => pager.rows(),
    (row) => {
      const place = context.within({ row: () => row, compact: true });
      // A new row that is deleted takes its button, and the focus, with it.
      const removed = () => void (addButton && context.form.focus(addButton));
      return [place, rowView(place, row, shown, spec.editable ? removed : undefined)];
    },
  );
  const tools = context.within();
  const add = { ...commandFor("new", context), label: message("form.add-row", "Add row"), shortcut: undefined };
  const canAdd = () => source.table.permissions?.insert !== false && !context.readOnly();
  const addButton = spec.editable ? button(tools, { ...add, visible: canAdd }) : undefined;
  const items = [addButton ?? [], pager.controls(tools)].flat();
  const footer = toolbarOf(tools, () => items);

  const columnOf = ({ info, label }: (typeof nodes)[number]): TableColumn => ({
    key: info.name,
    label: (typeof label !== "function" && context.say(label)) || info.label,
    align: isNumeric(info) ? "end" : "start",
    sortable: info.queryable && info.type !== "bytes" && info.type !== "json",
    sort: source.column(info.name).state.sort,
  });
  const view: TableView = context.view<TableView>({
    kind: "table",
    widget: spec.editable ? "table" : "list",
    state({ label }) {
      const { error, loading } = source.state;
      const empty = loading ? message("form.loading", "Loading…") : message("form.no-rows", "No rows");
      return {
        label: label || spec.label(),
        columns: shown.map(columnOf),
        rows: rows(),
        header: spec.header,
        footer,
        children: [spec.header ?? [], rows(), footer].flat(),
        actionsLabel: spec.editable ? context.say(message("form.actions", "Actions")) : "",
        emptyText: rows().length > 0 ? "" : (error?.message ?? context.say(empty)),
      };
    },
    methods: {
      sortBy(key) {
        const column = view.state.columns.find((candidate) => candidate.key === key);
        const direction = column?.sort === "asc" ? "desc" : "asc";
        const by = column && source.table.column(key).foreignKey ? "label" : undefined;
        if (column?.sortable) void context.track(() => source.sort([{ column: key, direction, by }]));
      },
      move: (to) =>
        void context.track(async () => {
          if (!(await source[to]())) return;
          await pager.loaded();
          const current = rows().find((row) => row.state.current);
          if (current) context.form.focus(current);
        }),
    },
  });
  return view;
}

/** `onRemoved` is given for a row that can be edited. */
function rowView(place: Context, row: Row, nodes: ReturnType<typeof columnNodes>, onRemoved?: () => void): RowView {
  const { source } = place;
  const editable = onRemoved !== undefined;
  const cells = nodes.map(({ info: _, ...node }) => (editable ? place.field(node) : textCell(place, row, node)));
  const isDeleted = () => row.state.status === "deleted";
  const remove = commandFor("delete", place);
  const actions = editable
    ? [
        button(place, {
          get label() {
            return isDeleted() ? message("form.restore-row", "Restore row") : message("form.delete-row", "Delete row");
          },
          get icon() {
            return isDeleted() ? "restore" : "delete";
          },
          iconOnly: true,
          visible: () => isDeleted() || remove.enabled?.() === true,
          async run() {
            if (isDeleted()) return row.revert();
            await remove.run();
            if (place.closed) onRemoved();
          },
        }),
      ]
    : [];
  const statusWords = {
    clean: "",
    changed: message("form.changed", "Changed"),
    new: message("form.status-new", "New"),
    deleted: message("form.status-deleted", "Deleted"),
    conflict: message("form.status-conflict", "In conflict"),
  };
  return place.view<RowView>({
    kind: "row",
    state() {
      const { status: own, conflict, issues, label } = row.state;
      const status: RowViewState["status"] = conflict ? "conflict" : own === "detached" ? "deleted" : own;
      return {
        label,
        cells,
        actions,
        children: [...cells, ...actions],
        current: source.state.current === row,
        status,
        statusText: place.say(statusWords[status]),
        // Those that no cell shows. A list leaves them all to the form beside it.
        issues: editable ? issues.filter((issue) => !nodes.some((node) => node.column === issue.column)) : [],
      };
    },
    methods: {},
    react({ type }) {
      const selects = type === "focus" || type === "click" || type === "doubleClick";
      if (selects && source.state.current !== row) void place.track(() => source.moveTo(row));
      return undefined;
    },
  });
}

function textCell(place: Context, row: Row, node: FieldNode): TextView {
  const { label, visible, style } = node;
  const cell = place.within(undefined, { label, visible, style });
  const field = row.field(node.column);
  return cell.view<TextView>({
    kind: "text",
    state: (common) => ({ label: common.label || field.column.label, text: displayText(cell, field, node) }),
    methods: {},
  });
}
