import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import { sameTable } from "../../schema/names.ts";
import type { DetailNode, TableOptions } from "../api/definition.ts";
import type { View } from "../api/view.ts";
import { detailColumns, detailLabel } from "../definition/generate.ts";
import { registeredForm } from "../definition/registry.ts";
import { isLocked } from "../fields/binding.ts";
import type { Context } from "../runtime/context.ts";
import { stack } from "./containers.ts";
import { tableView } from "./table.ts";

export interface OpenDetail {
  /** A place inside the node's own that is bound to the detail, and that closes it. */
  readonly place: Context;
  readonly columns: NonNullable<TableOptions["columns"]>;
  readonly label: string;
}

/** Opens the datasource of a detail node, and gives `show` all that a view of its rows needs, be it a table or a grid. */
export function openDetail<T>(node: DetailNode, context: Context, show: (detail: OpenDetail) => T): T | Promise<T> {
  const { source: master, session } = context;
  const { table, via, where, orderBy } = node;
  const use = (source: Datasource) => show(bind(node, context, source));
  if (session.submission) return use(session.submission.detail(master, table));
  return master.detail(master.db.table(table), { via, where, orderBy }).then(use);
}

function bind(node: DetailNode, context: Context, source: Datasource): OpenDetail {
  const { source: master, session } = context;
  const { table, via } = node;
  const { fields } = registeredForm(master.db, table) ?? {};
  const readOnly = () => node.readOnly !== undefined && isLocked(context, node);
  const place = context.within({ source, fields, readOnly });
  place.onClose(() => source.close());

  const link = master.table.referrers.find(({ table, foreignKey }) => {
    const named = via === undefined || foreignKey.name === via || foreignKey.columns.includes(via);
    return named && sameTable(table, source.table);
  })?.foreignKey;

  /** Goes to a row of this detail, by way of its master. */
  const find = async (row: Row): Promise<boolean> => {
    if (!link || !sameTable(row.table, source.table)) return false;
    const owner = await row.field(link.columns.at(-1) ?? "").lookup?.current();
    if (owner && owner !== master.state.current) {
      if (master === context.form.source) await master.moveTo(owner);
      else for (const other of session.finders) if (other !== find && (await other(owner))) break;
    }
    return source.moveTo(row);
  };
  session.finders.add(find);
  place.onClose(() => session.finders.delete(find));

  const label = link ? detailLabel(master.db, master.table, { table: source.table, foreignKey: link }) : "";
  return { place, columns: node.columns ?? detailColumns(source.table, link), label: label || source.table.label };
}

export function detailView(node: DetailNode, context: Context): View | Promise<View> {
  return openDetail(node, context, ({ place, columns, label }) => {
    // The node's own options are functions of the master's row, so its view is made in its own place.
    const own = () => context.say(context.resolve(node.label)) || label;
    const table = tableView(place.within(), { columns, pageSize: node.pageSize, label: own, editable: true });
    const below = place.build(node.layout ?? []);
    return stack(context, () => [table, ...below()], { label: "" });
  });
}
