import { type DeclaredTable, defineTable, type TableName } from "@rowbound/core";
import { foldCase } from "@rowbound/core/driver";
import { message } from "@rowbound/core/renderer";
import { columnOptions, invalidOption, type Settings } from "../options.ts";
import { Refusal } from "../problems.ts";
import type { Sheet } from "../read/sheet.ts";
import { bareName } from "./names.ts";
import type { ColumnSurvey, Survey } from "./survey.ts";

export type NewName = Pick<TableName, "name"> & Partial<TableName>;

/** `id`, or a column such as `CustomerId` in `Customers`. */
export function namesKey(header: string, table: string): boolean {
  return ["", bareName(table), bareName(table).replace(/s$/, "")].some((start) => bareName(header) === `${start}id`);
}

/** The name that each column of the file is to have; none for one that is left out, or has neither header nor data. */
export function newNames(sheet: Sheet, columns: readonly ColumnSurvey[], settings: Settings): (string | undefined)[] {
  const taken = new Set<string>();
  return columns.map(({ header, filled }, index) => {
    const { into } = columnOptions(settings, header);
    const unnamed = settings.header === false || !sheet.headers[index];
    if (into === null || (unnamed && filled === 0)) return undefined;
    const name = into ?? (unnamed ? `column${header}` : header);
    if (taken.has(foldCase(name))) {
      const problem = message("import-column-twice", "The file has two columns for {column}.", { column: name });
      throw new Refusal(problem, {
        line: sheet.details.headerLine,
        column: header,
        option: { name: "columns", column: header },
      });
    }
    taken.add(foldCase(name));
    return name;
  });
}

export function declareTable(
  table: NewName,
  names: readonly (string | undefined)[],
  columns: readonly ColumnSurvey[],
  { rows, plain }: Survey,
  settings: Settings,
): DeclaredTable {
  const kept = columns.flatMap((column, index) => {
    const name = names[index];
    const given = columnOptions(settings, column.header).type ?? "text";
    const facets = column.inference?.type(plain) ?? {
      type: given,
      bits: given === "integer" ? (64 as const) : undefined,
    };
    return name === undefined ? [] : [{ name, facets, isKey: rows > 0 && !!column.distinct && column.filled === rows }];
  });
  if (kept.length === 0) throw new Refusal(message("import-no-columns", "The file has no columns to make a table of."));
  const found = kept.find(({ isKey, facets }) => isKey && ["integer", "text", "uuid"].includes(facets.type));
  const primaryKey = settings.key ?? (found ? [found.name] : []);
  const lacking = primaryKey.find((name) => !names.includes(name));
  if (lacking !== undefined) throw invalidOption(`\`key\` names \`${lacking}\`, which is no column of the file`);

  const declarations = kept.map(({ name, facets }) => {
    const inKey = primaryKey.includes(name);
    const numbered = inKey && primaryKey.length === 1 && facets.type === "integer";
    return [name, { ...facets, nullable: !inKey, generated: numbered ? ("identity" as const) : undefined }] as const;
  });
  const declared = defineTable({ ...table, columns: Object.fromEntries(declarations), primaryKey });
  // An object puts keys such as `2024` first.
  return { ...declared, columns: declared.columns.toSorted((a, b) => names.indexOf(a.name) - names.indexOf(b.name)) };
}
