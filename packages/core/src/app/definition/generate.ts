import type { Database } from "../../data/api/database.ts";
import type { TableSchema } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { nameOf } from "../../schema/names.ts";
import { message } from "../../values/message.ts";
import type { MenuItem } from "../api/definition.ts";
import { settingsTable } from "../settings/table.ts";
import { submenu, tableScreen } from "./items.ts";

/**
 * The menu that the catalogue alone gives: tables, views, a submenu for each further schema, and what cannot be read.
 * It is a list of items, to use as it is or to add to.
 */
export function generateMenu(db: Pick<Database, "schema" | "table" | "locale">): MenuItem[] {
  const { tables, defaultSchema } = db.schema;
  const { compare } = new Intl.Collator(db.locale.tag, { numeric: true });
  const sorted = tables
    .filter(({ schema, name }) => schema !== defaultSchema || name !== settingsTable().name)
    .sort((a, b) => compare(db.table(a).label, db.table(b).label));
  const screensOf = (test: (table: TableSchema) => boolean) =>
    sorted
      .filter(test)
      .map((table) => tableScreen(nameOf(table), { icon: table.unreadableReason ? "warning" : table.kind }));
  const readableIn = (schema: string, kind: TableSchema["kind"]) =>
    screensOf((table) => !table.unreadableReason && table.schema === schema && table.kind === kind);
  const schemas = [...new Set(tables.map(({ schema }) => schema))].filter((schema) => schema !== defaultSchema);

  return [
    submenu(message("app.tables", "Tables"), readableIn(defaultSchema, "table")),
    submenu(message("app.views", "Views"), readableIn(defaultSchema, "view")),
    ...schemas
      .sort(compare)
      .map((schema) => submenu(labelOf(schema), [...readableIn(schema, "table"), ...readableIn(schema, "view")])),
    submenu(
      message("app.unreadable", "Cannot be read"),
      screensOf((table) => table.unreadableReason !== undefined),
    ),
  ].filter(({ items }) => items.length > 0);
}
