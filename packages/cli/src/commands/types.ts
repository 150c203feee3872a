import { schemaToTypeScript } from "@rowbound/core";
import { defineCommand } from "../command.ts";
import { locate, withDatabase } from "../databases.ts";
import { destination } from "./destination.ts";
import { APP_OPTION, connecting } from "./models.ts";

export const typesCommand = defineCommand({
  name: "types",
  summary: "Print the TypeScript schema for connect<Schema>",
  details: "Prints a TypeScript module that exports `Schema`: the row types of every table and view.",
  operands: ["database"],
  options: { out: { value: "<file>", short: "o", help: "Write to this file, not to standard output" }, ...APP_OPTION },
  examples: ["rowbound types shop.sqlite > schema.ts", "rowbound types postgres://localhost/shop --out src/schema.ts"],
  async run({ operands, options, signal }) {
    const location = locate(operands.database);
    const out = destination(options.out, location);
    const using = { ...(await connecting(options)), readOnly: true };
    const text = await withDatabase(location, using, async (db) => schemaToTypeScript(db));
    signal.throwIfAborted();
    const { saveFile } = await import("@rowbound/io/node");
    await saveFile(new Blob([text]).stream(), out);
  },
});
