import { defineTable } from "../../schema/declare.ts";

/** One row for each application. `data` is a `rowbound-settings` document. */
export function settingsTable() {
  return defineTable({ name: "rowbound_settings", columns: { app: "text", data: "text" }, primaryKey: ["app"] });
}
