import { copy } from "@rowbound/core";
import { defineCommand, UsageError, wholeNumber } from "../command.ts";
import { locate, withDatabase } from "../databases.ts";
import { clearProgress, counted, oneLine, print, progress, tellLine } from "../terminal/output.ts";

export const copyCommand = defineCommand({
  name: "copy",
  summary: "Copy tables into another database",
  details: `Copies all tables, or those named, with their keys and foreign keys, all or nothing. A table that the
target lacks is created; one that it has gains the rows. A target that is not there is created: an SQLite
file if its name has an extension, and else a PGlite directory.`,
  operands: ["from", "to"],
  rest: "tables",
  options: { "batch-size": { value: "<rows>", help: "The rows that are read and written at a time (default 1000)" } },
  examples: [
    "rowbound copy shop.sqlite postgres://localhost/shop",
    "rowbound copy shop.sqlite ./shop-data",
    "rowbound copy ./shop-data extract.sqlite customers orders",
  ],
  async run({ operands, rest, options, signal }) {
    const batchSize = wholeNumber("batch-size", options["batch-size"], 1, 1_000_000);
    const [from, to] = [locate(operands.from), locate(operands.to, true)];
    if (from.identity === to.identity) throw new UsageError("<from> and <to> are the same database");
    const report = progress();
    const { tables, notes, defaultSchema } = await withDatabase(from, { readOnly: true }, async (source) => {
      const chosen = rest.length > 0 ? rest.map((name) => source.table(name)) : undefined;
      return withDatabase(to, {}, async (target) => {
        const result = await copy(source, target, {
          tables: chosen?.map(({ schema, name }) => ({ schema, name })),
          batchSize,
          signal,
          onProgress: ({ table, copied, total }) => report(`Copying ${table.name}`, copied, total),
        });
        if (result.ok) return { ...result, defaultSchema: target.schema.defaultSchema };
        throw new Error(result.reason === "unknown" ? result.message : `nothing was copied: ${result.message}`);
      });
    });
    clearProgress();
    for (const { table, rows, created } of tables) {
      const name = table.schema === defaultSchema ? table.name : `${table.schema}.${table.name}`;
      print(oneLine(`${name}: ${counted(rows, "row")}${created ? "" : " added"}`));
    }
    for (const note of notes) tellLine(`note: ${note}`);
    const rows = tables.reduce((sum, table) => sum + table.rows, 0);
    const into = `${to.isNew ? "the new " : "the "}${to.engine} database ${to.name}`;
    print(oneLine(`Copied ${counted(rows, "row")} of ${counted(tables.length, "table")} into ${into}.`));
  },
});
