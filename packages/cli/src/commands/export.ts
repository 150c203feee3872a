import { extname } from "node:path";
import type { FileFormat } from "@rowbound/io";
import { defineCommand, delimiterOf, names, UsageError } from "../command.ts";
import { locate, withDatabase } from "../databases.ts";
import { clearProgress, counted, progress, tellLine } from "../terminal/output.ts";
import { destination } from "./destination.ts";
import { APP_OPTION, connecting, LOCALE_OPTION } from "./models.ts";

const FORMATS: readonly FileFormat[] = ["csv", "xlsx", "json"];

export const exportCommand = defineCommand({
  name: "export",
  summary: "Write a table as CSV, XLSX or JSON",
  details: `Writes a table or a view, as CSV on standard output unless told otherwise. A file that is there is
replaced only once the export is whole.`,
  operands: ["database", "table"],
  options: {
    format: { choices: FORMATS, help: "Defaults to the extension of --out, or else csv" },
    out: { value: "<file>", short: "o", help: "Write to this file, not to standard output" },
    columns: { value: "<a,b>", multiple: true, help: "Only these columns, in this order" },
    "order-by": { value: "<a,-b>", multiple: true, help: "Sort by these columns; a minus sorts downwards" },
    lookup: { choices: ["keys", "labels"], help: "What stands for a foreign key (default keys)" },
    headers: { choices: ["names", "labels"], help: "What heads the columns (default names)" },
    delimiter: { value: "<char>", help: "Between CSV cells, or `tab` (default a comma)" },
    bom: { help: "Start CSV with the mark by which Excel knows UTF-8" },
    "no-formula-guard": { help: "Put no apostrophe before CSV text such as =1+1" },
    ...LOCALE_OPTION,
    ...APP_OPTION,
  },
  examples: [
    "rowbound export shop.sqlite customers > customers.csv",
    "rowbound export shop.sqlite orders --out orders.xlsx --lookup labels",
    "rowbound export shop.sqlite orders --format json --columns id,total --order-by=-total",
  ],
  async run({ operands, options, signal }) {
    const location = locate(operands.database);
    const out = destination(options.out, location);
    const extension = extname(options.out ?? "")
      .slice(1)
      .toLowerCase();
    const format = options.format ?? FORMATS.find((known) => known === extension) ?? "csv";
    if (format === "xlsx" && typeof out !== "string" && out.isTTY)
      throw new UsageError("XLSX is not for a terminal; name a file with --out");
    const [{ exportRows }, { saveFile }] = await Promise.all([import("@rowbound/io"), import("@rowbound/io/node")]);
    // Progress would be mixed with rows that go to the same terminal.
    const report = typeof out !== "string" && out.isTTY ? undefined : progress();
    let written = 0;
    await withDatabase(location, { ...(await connecting(options)), readOnly: true }, async (db) => {
      const source = await db.open(operands.table, { orderBy: names(options["order-by"]) });
      const stream = exportRows(source, {
        format,
        columns: names(options.columns),
        lookup: options.lookup,
        headers: options.headers,
        delimiter: delimiterOf(options.delimiter) ?? (extension === "tsv" ? "\t" : undefined),
        bom: options.bom,
        formulaGuard: !options["no-formula-guard"],
        onProgress(rows) {
          written = rows;
          report?.(`Exporting ${source.table.name}`, rows, source.state.count);
        },
      });
      await saveFile(stream.pipeThrough(new TransformStream(), { signal }), out);
    });
    clearProgress();
    if (typeof out === "string") tellLine(`Wrote ${counted(written, "row")} to ${out}.`);
  },
});
