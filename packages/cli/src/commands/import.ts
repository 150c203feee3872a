import { addAbortSignal } from "node:stream";
import { builtInTypes, type Database, RowboundError, type TypeName } from "@rowbound/core";
import type { ImportColumnOptions, ImportFileOptions } from "@rowbound/io";
import { defineCommand, delimiterOf, names, UsageError, type Values, wholeNumber } from "../command.ts";
import { inMemory, locate, withDatabase } from "../databases.ts";
import { clearProgress, progress } from "../terminal/output.ts";
import { failureOf, tellReport } from "./import-report.ts";
import { APP_OPTION, connecting, LOCALE_OPTION } from "./models.ts";

const OPTIONS = {
  create: { help: "Create the table, with types inferred from the file" },
  "dry-run": { help: "Only report what would happen" },
  "skip-bad-rows": { help: "Import the good rows though others have problems" },
  mode: { choices: ["merge", "add", "update"], help: "merge (default) updates by key, and adds the rest" },
  key: { value: "<a,b>", multiple: true, help: "The key by which rows are found, or that of a new table" },
  column: { value: "<header=column>", multiple: true, help: "Where a column of the file goes" },
  ignore: { value: "<header>", multiple: true, help: "Leave out a column of the file" },
  "ignore-unknown": { help: "Leave out every column that the table lacks" },
  type: { value: "<header=type>", multiple: true, help: "The type of a new table's column" },
  decimal: { value: "[header=].|,", multiple: true, help: "The decimal separator" },
  "date-order": { value: "[header=]dmy|mdy|ymd", multiple: true, help: "How to read 03/04/2026" },
  "first-year": { value: "[header=]<year>", multiple: true, help: "For two-digit years: with 1950, 49 is 2049" },
  lookup: { value: "[header=]keys|labels", multiple: true, help: "What the cells of a foreign key hold" },
  empty: { choices: ["as-written", "null", "text"], help: "How to read an empty text cell" },
  null: { value: "<text>", multiple: true, help: "A text that stands for NULL, such as N/A" },
  format: { choices: ["csv", "xlsx", "json"], help: "Detected unless given; TSV is csv" },
  encoding: { value: "<name>", help: "Such as windows-1250" },
  delimiter: { value: "<char>", help: "Between CSV cells, or `tab`" },
  sheet: { value: "<name>", help: "The sheet of an XLSX file" },
  header: { value: "<line>", help: "The line that holds the header" },
  "no-header": { help: "There is none: cells go by position" },
  "short-rows": { help: "Take a line with too few cells to end in empty ones" },
  "no-formula-guard": { help: "Keep the apostrophe in '=1+1" },
  limit: { value: "<name=number>", multiple: true, help: "Raise or lower a limit, such as columns=5000" },
  ...LOCALE_OPTION,
  ...APP_OPTION,
} as const;

/** Splits `header=value` at the last `=`, since a header may hold one. */
function pairOf(text: string): [header: string | undefined, value: string] {
  const at = text.lastIndexOf("=");
  return [at < 0 ? undefined : text.slice(0, at), text.slice(at + 1)];
}

function oneOf<T extends string>(flag: string, choices: readonly T[]): (text: string) => T {
  return (text) => {
    const found = choices.find((choice) => choice === text);
    if (found) return found;
    throw new UsageError(`--${flag} is one of ${choices.map((choice) => `\`${choice}\``).join(" ")}, not \`${text}\``);
  };
}

function importOptions(given: Values<typeof OPTIONS>, limitNames: readonly string[]): ImportFileOptions {
  let whole: ImportColumnOptions = {};
  const columns = new Map<string, ImportColumnOptions>();
  const set = (header: string | undefined, options: ImportColumnOptions) => {
    if (header === undefined) whole = { ...whole, ...options };
    else columns.set(header, { ...columns.get(header), ...options });
  };
  const each = (
    flag: "column" | "type" | "decimal" | "date-order" | "first-year" | "lookup",
    read: (text: string) => ImportColumnOptions,
  ) => {
    for (const [header, value] of (given[flag] ?? []).map(pairOf)) {
      if (header === undefined && (flag === "column" || flag === "type"))
        throw new UsageError(`--${flag} takes ${OPTIONS[flag].value}, not \`${value}\``);
      set(header, read(value));
    }
  };
  each("column", (into) => ({ into }));
  each("type", (text) => ({ type: oneOf("type", Object.keys(builtInTypes) as TypeName[])(text) }));
  each("decimal", (text) => ({ decimal: oneOf("decimal", [".", ","])(text) }));
  each("date-order", (text) => ({ dateOrder: oneOf("date-order", ["dmy", "mdy", "ymd"])(text) }));
  each("first-year", (text) => ({ firstYear: wholeNumber("first-year", text, 100, 9900) }));
  each("lookup", (text) => ({ lookup: oneOf("lookup", ["keys", "labels"])(text) }));
  for (const header of given.ignore ?? []) set(header, { into: null });
  const limits = (given.limit ?? [])
    .map(pairOf)
    .map(([name = "", value]) => [
      oneOf("limit", limitNames)(name),
      wholeNumber("limit", value, 1, Number.MAX_SAFE_INTEGER),
    ]);
  return {
    ...whole,
    columns: Object.fromEntries(columns),
    limits: Object.fromEntries(limits),
    create: given.create,
    dryRun: given["dry-run"],
    skipBadRows: given["skip-bad-rows"],
    mode: given.mode,
    key: names(given.key),
    ignoreUnknown: given["ignore-unknown"],
    empty: given.empty,
    nulls: given.null,
    format: given.format,
    encoding: given.encoding,
    delimiter: delimiterOf(given.delimiter),
    sheet: given.sheet,
    header: given["no-header"] ? false : wholeNumber("header", given.header, 1, 1_000_000),
    shortRows: given["short-rows"],
    formulaGuard: !given["no-formula-guard"],
  };
}

function assertTable(db: Database, table: string): void {
  try {
    db.table(table);
  } catch (cause) {
    if (!(cause instanceof RowboundError && cause.code === "unknown-table")) throw cause;
    throw new Error(`${cause.message} (--create makes a new table)`, { cause });
  }
}

export const importCommand = defineCommand({
  name: "import",
  summary: "Read a CSV, TSV, XLSX or JSON file into a table",
  details: `Adds the file's rows to the table, or updates them by key, all or nothing. Columns match by name or label.
How the file is written is detected; where that stays ambiguous, it stops and names the option that settles
it. The file \`-\` is standard input.`,
  operands: ["database", "table", "file"],
  options: OPTIONS,
  examples: [
    "rowbound import shop.sqlite customers customers.xlsx",
    "rowbound import shop.sqlite prices prices.csv --create --key sku",
    'rowbound import shop.sqlite orders orders.csv --date-order dmy --column "Client=customer_id" --dry-run',
  ],
  async run({ operands, options: given, signal }) {
    const [io, { openFile }] = await Promise.all([import("@rowbound/io"), import("@rowbound/io/node")]);
    const options = importOptions(given, Object.keys(io.defaultImportLimits));
    const found = locate(operands.database, options.create);
    const location = found.isNew && options.dryRun ? inMemory(found) : found;
    const using = await connecting(given);
    const file = await openFile(operands.file === "-" ? addAbortSignal(signal, process.stdin) : operands.file);
    const report = progress();
    try {
      await withDatabase(location, using, async (db) => {
        if (!options.create) assertTable(db, operands.table);
        const result = await io.importFile(db, operands.table, file, {
          ...options,
          signal,
          onProgress: ({ phase, rows, total }) => report(phase === "reading" ? "Reading" : "Importing", rows, total),
        });
        clearProgress();
        tellReport(result, operands.table, options);
        if (!result.ok) throw new Error(failureOf(result));
      });
    } finally {
      await file.close();
    }
  },
});
