import { isPlain } from "../../../changes/same.ts";
import type { Database } from "../../../data/api/database.ts";
import type { TableInfo } from "../../../data/api/table.ts";
import type { FormDefinition, Layout } from "../../../forms/api/definition.ts";
import { generateLayout } from "../../../forms/definition/generate.ts";
import { nameOf, type TableRef } from "../../../schema/names.ts";
import { RowboundError } from "../../../values/error.ts";
import type { LaidOutForm } from "../../api/definition.ts";
import { childrenAt, entriesOf, isGroup, isHolder, isTabs, mapNodes, type Node, patched, splice } from "./tree.ts";
import { type WidgetChoice, widgetsFor } from "./widgets.ts";

const nameIn = (table: TableRef): string => (typeof table === "string" ? table : table.name);

/** Tells which column or relation a node shows. */
function subjectOf(node: Node): string {
  if (node.type === "field") return JSON.stringify([node.column]);
  if (node.type === "detail") return JSON.stringify([nameIn(node.table), node.via]);
  return node.type === "tags" ? JSON.stringify([nameIn(node.junction), node.via]) : "";
}

/** A table's name as a person would write it. */
function shortRef(db: Database, table: TableRef): TableRef {
  const info = db.table(table);
  return info.schema === db.schema.defaultSchema ? info.name : nameOf(info);
}

/** The generated form of a table, from which a design starts. */
export function originalOf(db: Database, { table, name }: Pick<FormDefinition, "table" | "name">): LaidOutForm {
  const layout = mapNodes(generateLayout(db, db.table(table)), ({ node }) => {
    if (node.type === "detail") return { ...node, table: shortRef(db, node.table) };
    return node.type === "tags" ? { ...node, junction: shortRef(db, node.junction) } : node;
  });
  return { table: shortRef(db, table), ...(name !== undefined && { name }), layout };
}

/**
 * Fits a stored design to its table as that is now. What is gone is left out and named; what is new is added; a widget
 * that no longer suits its column gives way to the usual one.
 */
export function fitToTable(
  db: Database,
  stored: FormDefinition,
  widgets: readonly WidgetChoice[] | undefined,
): { form: LaidOutForm; gone: string[] } {
  const table = db.table(stored.table);
  const original = originalOf(db, stored);
  const fresh = entriesOf(original.layout).filter(({ node }) => !isHolder(node));
  const subjects = new Set(fresh.map(({ node }) => subjectOf(node)));
  const gone = new Set<string>();
  const kept = mapNodes(stored.layout ?? original.layout, ({ node }) => {
    if (isHolder(node)) return isTabs(node) && node.children.length === 0 ? undefined : node;
    if (node.type === "text") return node;
    if (node.type !== "field" && node.type !== "detail" && node.type !== "tags") {
      throw new RowboundError("invalid-form", `a design cannot hold a node of type \`${node.type}\``);
    }
    if (subjects.has(subjectOf(node))) return node.type === "field" ? suitable(node, table, widgets) : node;
    gone.add(node.type === "field" ? node.column : nameIn(node.type === "tags" ? node.junction : node.table));
    return undefined;
  });
  const shown = new Set(entriesOf(kept).map(({ node }) => subjectOf(node)));
  const added = fresh.map(({ node }) => node).filter((node) => !shown.has(subjectOf(node)));

  const fields = Object.entries(stored.fields ?? {}).filter(([column, options]) => {
    const known = table.columns.some(({ name }) => name === column);
    if (!known) gone.add(column);
    return known && isPlain(options);
  });
  const changes = { layout: append(kept, added), fields: fields.length > 0 ? Object.fromEntries(fields) : undefined };
  return { form: patched(original, changes), gone: [...gone] };
}

function suitable(node: Node & { type: "field" }, table: TableInfo, own: readonly WidgetChoice[] | undefined): Node {
  const suits = node.widget === undefined || widgetsFor(table.column(node.column), own).includes(node.widget);
  return suits ? node : patched(node, { widget: undefined });
}

/** New fields go to the end of the first group, if that shows, and new details to the end of the form. */
function append(layout: Layout, nodes: readonly Node[]): Layout {
  const [first] = layout;
  const parent = first !== undefined && isGroup(first) && first.visible !== false ? [0] : [];
  const fields = nodes.filter(({ type }) => type !== "detail");
  const slot = { parent, index: childrenAt(layout, parent).length, count: 0 };
  return [...splice(layout, slot, fields), ...nodes.filter(({ type }) => type === "detail")];
}
