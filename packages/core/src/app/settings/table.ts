import { defineTable } from "../../schema/declare.ts";

/** One row for each application. `data` is JSON: `{ format, version, values }`, with the values in Rowbound's encoding. */
export function settingsTable() {
  return defineTable({ name: "rowbound_settings", columns: { app: "text", data: "text" }, primaryKey: ["app"] });
}
