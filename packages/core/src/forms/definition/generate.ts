import type { Database } from "../../data/api/database.ts";
import type { ColumnInfo, Referrer, TableInfo } from "../../data/api/table.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { nameOf, sameTable, type TableRef } from "../../schema/names.ts";
import type { DetailNode, FormDefinition, Layout, LayoutNode, TagsNode } from "../api/definition.ts";
import { builtInWidget } from "../fields/widget.ts";

type Tables = Pick<Database, "table">;

const isWide = (column: ColumnInfo): boolean => ["longText", "json", "image", "file"].includes(builtInWidget(column));

/**
 * The definition that the catalogue alone gives for a table: its fields, its many-to-many relations as tags, and its
 * detail tables, in tabs if there are several. It is plain data, to use as it is or to start from.
 */
export function generateForm(db: Tables, table: TableRef): FormDefinition & { readonly layout: Layout } {
  const info = db.table(table);
  return { table: nameOf(info), layout: generateLayout(db, info) };
}

export function generateLayout(db: Tables, info: TableInfo): Layout {
  const tags: TagsNode[] = [];
  const details: (DetailNode & { label: string })[] = [];
  for (const referrer of info.referrers) {
    const child = db.table(referrer.table);
    if (child.unreadableReason !== undefined) continue;
    const { foreignKey } = referrer;
    const far = farSide(child, foreignKey);
    const common = { via: foreignKey.name, name: foreignKey.name };
    if (far && db.table(far.table).unreadableReason === undefined) {
      const label = sameTable(far.table, info) ? detailLabel(db, info, referrer) : db.table(far.table).label;
      tags.push({ type: "tags", junction: nameOf(child), ...common, label, span: "full" });
    } else details.push({ type: "detail", table: nameOf(child), ...common, label: detailLabel(db, info, referrer) });
  }
  const tabs = details.map((detail) => ({ type: "group", label: detail.label, children: [detail] }) as const);
  const below: Layout = details.length > 1 ? [{ type: "tabs", children: tabs }] : details;
  return [...fieldsLayout(info, tags), ...below];
}

/** A table's own fields, two abreast. */
export function fieldsLayout({ columns }: TableInfo, more: Layout = []): Layout {
  const fields = columns.map(
    (column): LayoutNode => (isWide(column) ? { type: "field", column: column.name, span: "full" } : column.name),
  );
  return [{ type: "group", columns: 2, children: [...fields, ...more] }];
}

/** The other foreign key of a table that does nothing but link two rows. */
function farSide(table: TableInfo, near: ForeignKey): ForeignKey | undefined {
  const far = table.foreignKeys.find((key) => key.name !== near.name);
  if (!far || table.foreignKeys.length !== 2) return undefined;
  const pair = new Set([...near.columns, ...far.columns]);
  const isUnique = [table.primaryKey, ...table.uniqueKeys].some(
    (key) => key.length === pair.size && key.every((name) => pair.has(name)),
  );
  const isBookkeeping = ({ type, generated, hasDefault, triggerFilled }: ColumnInfo) =>
    generated || ((type === "datetime" || type === "instant") && (hasDefault || triggerFilled));
  return isUnique && table.columns.every((column) => pair.has(column.name) || isBookkeeping(column)) ? far : undefined;
}

/** The detail table's label, with that of its foreign key where it alone would be ambiguous. */
export function detailLabel(db: Tables, master: TableInfo, { table, foreignKey }: Referrer): string {
  const child = db.table(table);
  const ways = child.foreignKeys.filter((key) => sameTable(key.table, master)).length;
  if (ways === 1 && !sameTable(child, master)) return child.label;
  return `${child.label} (${child.column(foreignKey.columns.at(-1) ?? "").label})`;
}

/** Every column that a person fills: all but the link to the master and a key that the database numbers. */
export function detailColumns(table: TableInfo, link: ForeignKey | undefined): string[] {
  const isAutomatic = ({ name, generated }: ColumnInfo) => generated && table.primaryKey.includes(name);
  const own = table.columns.filter(({ name }) => !link?.columns.includes(name));
  const filled = own.filter((column) => !isAutomatic(column));
  return (filled.length > 0 ? filled : own).map(({ name }) => name);
}

const MOST_LIST_COLUMNS = 5;

/** What tells rows apart at a glance: the key, the description, and the next few short columns. */
export function listColumns({ columns, primaryKey, labelColumns }: TableInfo): string[] {
  const short = columns.filter(
    (column) => !isWide(column) && !column.sensitive && builtInWidget(column) !== "password",
  );
  const names = [...new Set([...primaryKey, ...labelColumns, ...short.map(({ name }) => name)])];
  const wanted = names.slice(0, MOST_LIST_COLUMNS);
  const shown = columns.filter(({ name }) => wanted.includes(name));
  return (shown.length > 0 ? shown : columns.slice(0, 1)).map(({ name }) => name);
}
