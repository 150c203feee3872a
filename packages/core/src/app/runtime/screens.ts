import type { Database } from "../../data/api/database.ts";
import type { Words } from "../../forms/api/definition.ts";
import { RowboundError } from "../../values/error.ts";
import type { AppAction, MenuItem, Screen, Submenu } from "../api/definition.ts";
import { tableScreen } from "../definition/items.ts";

/** A screen with its id and label settled. */
export interface KnownScreen extends Screen {
  readonly id: string;
  readonly label: Words;
}

export type KnownItem = KnownScreen | AppAction | (Omit<Submenu, "items"> & { readonly items: readonly KnownItem[] });

/** Settles a menu against the catalogue, and lists its screens by id, in the menu's order. */
export function settleMenu(db: Database, menu: readonly MenuItem[]) {
  const screens = new Map<string, KnownScreen>();
  const settle = (given: MenuItem): KnownItem => {
    const item = typeof given === "string" ? tableScreen(given) : given;
    const label: unknown = item?.label;
    if (label !== undefined && typeof label !== "string" && typeof Object(label).text !== "string")
      throw new RowboundError(
        "invalid-menu",
        "a menu item's label is no string or message; check the order of its arguments",
      );
    if (item?.type === "action") return item;
    if (item?.type === "submenu") return { ...item, items: item.items.map(settle) };
    if (item?.type !== "screen") {
      const advice = "wrap a table or a form in `tableScreen`, `formScreen` or `gridScreen`";
      throw new RowboundError("invalid-menu", `a menu item is no screen, action or submenu; ${advice}`);
    }
    const table = item.table === undefined ? undefined : db.table(item.table);
    const name = table && (table.schema === db.schema.defaultSchema ? table.name : `${table.schema}.${table.name}`);
    // SQLite lets a table have no name.
    let id = item.id ?? (name === "" ? '""' : name);
    if (!id) throw new RowboundError("invalid-menu", "a screen that has no `table` needs an `id`");
    if (item.id !== undefined && screens.has(id))
      throw new RowboundError("invalid-menu", `two screens have the id \`${id}\`; give each its own`);
    for (let count = 2; screens.has(id); count++) id = `${name}-${count}`;
    const known = { ...item, id, label: item.label ?? (table?.label || id) };
    screens.set(id, known);
    return known;
  };
  return { items: menu.map(settle), screens };
}
