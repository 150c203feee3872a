import type { ColumnInfo, TableInfo } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { ImportColumn } from "../api/report.ts";
import { columnOptions, invalidOption, type Settings } from "../options.ts";
import type { Problems } from "../problems.ts";
import type { Sheet } from "../read/sheet.ts";
import { bareName } from "./names.ts";

/** The table that rows go into. */
export interface Target {
  readonly table: TableInfo;
  /** The columns that a detail takes from its master. */
  readonly fromMaster?: readonly string[];
  /** An always-generated key may be given. */
  readonly keepsKeys?: boolean;
}

/** A column of the file, and the table's column for it. */
export interface Match {
  readonly index: number;
  readonly header: string;
  readonly column?: ColumnInfo;
  readonly ignored?: ImportColumn["ignored"];
}

/** The columns that a header may mean. A name counts before a label, and its exact spelling before any other. */
export function columnsMeant(table: TableInfo): (header: string) => ColumnInfo[] {
  const spellings = table.columns.map((column) => [column.name, bareName(column.name), bareName(column.label)]);
  return (header) => {
    const wanted = [header, bareName(header), bareName(header)];
    const found = wanted.map((text, way) => table.columns.filter((_, at) => text && spellings[at]?.[way] === text));
    return found.find((columns) => columns.length > 0) ?? [];
  };
}

/** The name by which options and problems know a column. One that has no header goes by its position. */
export function headersOf({ headers }: Sheet, settings: Settings): string[] {
  const names = headers.map((header, index) => header || `${index + 1}`);
  const stray = Object.keys(settings.columns ?? {}).find((header) => !names.includes(header));
  if (stray === undefined) return names;
  throw invalidOption(`\`columns\` names \`${stray}\`, but the file's columns are ${names.join(", ")}`);
}

export function matchColumns(sheet: Sheet, target: Target, settings: Settings, problems: Problems): Match[] {
  const { table, fromMaster = [], keepsKeys } = target;
  const meant = columnsMeant(table);
  const line = sheet.details.headerLine;
  const taken = new Set<ColumnInfo>();
  const stored = table.columns.filter((column) => column.queryable && column.origin !== "joined");
  return headersOf(sheet, settings).map((header, index): Match => {
    const { into } = columnOptions(settings, header);
    if (into === null) return { index, header, ignored: "chosen" };
    const byFile = settings.header === false ? stored.slice(index, index + 1) : meant(header);
    const [column, another] = into === undefined ? byFile : [table.column(into)];
    if (!column) return { index, header, ignored: "unknown" };
    if (another || taken.has(column)) {
      const problem = another
        ? message("import-column-unclear", "This header fits several of the table's columns. Say which it is.")
        : message("import-column-twice", "The file has two columns for {column}.", { column: column.name });
      const values = another ? byFile.map(({ name }) => name) : [null];
      problems.block(problem, { line, column: header, option: { name: "columns", column: header, values } });
      return { index, header, ignored: "chosen" };
    }
    taken.add(column);
    if (fromMaster.includes(column.name)) {
      problems.note(
        message("import-from-master", "“{header}” is not written: the rows belong to the current row.", { header }),
      );
      return { index, header, column, ignored: "master" };
    }
    if (!column.readOnly || (keepsKeys && column.generated === "always-identity")) return { index, header, column };
    problems.note(message("import-read-only", "“{header}” is read-only, and is not written.", { header }));
    return { index, header, column, ignored: "read-only" };
  });
}

/** Data that has nowhere to go is never dropped unasked. `filled` tells whether a column holds any. */
export function reportUnknown(
  matches: readonly Match[],
  filled: (index: number) => boolean,
  { table }: Target,
  { details, headers }: Sheet,
  settings: Settings,
  problems: Problems,
): void {
  const line = details.headerLine;
  if (headers.length > 0 && matches.every((match) => match.ignored === "unknown")) {
    const problem = message(
      "import-nothing-matches",
      "No header names a column of {table}. Its columns are {columns}.",
      {
        table: table.name,
        columns: table.columns.map((column) => column.name).join(", "),
      },
    );
    problems.block(problem, { line, text: headers.join(", "), option: { name: "header", values: [false] } });
    return;
  }
  const free = table.columns.filter((column) => !column.readOnly && !matches.some((match) => match.column === column));
  for (const { header, index, ignored } of matches) {
    if (ignored !== "unknown" || !filled(index)) continue;
    if (settings.ignoreUnknown) {
      problems.note(message("import-left-out", "“{header}” matches no column, and was left out.", { header }));
      continue;
    }
    const problem = message("import-unknown-column", "{table} has no such column. Choose one, or leave it out.", {
      table: table.name,
    });
    const values = [...free.map((column) => column.name), null];
    problems.block(problem, { line, column: header, option: { name: "columns", column: header, values } });
  }
}

/** The columns by which stored rows are found; none if rows are only added. */
export function keyOf(
  matches: readonly Match[],
  { table }: Target,
  settings: Settings,
  problems: Problems,
): readonly string[] {
  const { key = table.primaryKey, mode = "merge" } = settings;
  if (mode === "add") return [];
  const isIt = (unique: readonly string[]) => unique.length > 0 && unique.every((name) => key.includes(name));
  for (const name of key) table.column(name);
  if (settings.key && ![table.primaryKey, ...table.uniqueKeys].some(isIt)) {
    throw invalidOption(
      `\`key\` must be the primary key or a unique key of ${table.name}, and ${key.join(", ")} is neither`,
    );
  }
  const inFile = (name: string) => matches.some(({ column, ignored }) => column?.name === name && ignored !== "master");
  if (key.length > 0 && key.every(inFile)) return key;
  if (mode === "update" || settings.key) {
    const problem = message("import-no-key", "The file lacks the key by which rows are found: {key}.", {
      key: key.join(", "),
    });
    problems.block(problem, { option: { name: "key" } });
  }
  return [];
}
