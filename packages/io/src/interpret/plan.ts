import { type ColumnInfo, connect, type DeclaredTable, memory } from "@rowbound/core";
import type { ImportConventions, ImportSource } from "../api/options.ts";
import type { Job } from "../job.ts";
import { openSheet } from "../read/open-sheet.ts";
import type { Sheet } from "../read/sheet.ts";
import { SeenKeys } from "../seen-keys.ts";
import { type CellReader, cellReader } from "./cells.ts";
import { columnsMeant, headersOf, keyOf, type Match, matchColumns, reportUnknown, type Target } from "./mapping.ts";
import { declareTable, type NewName, namesKey, newNames } from "./new-table.ts";
import { ColumnSurvey, type Survey, survey } from "./survey.ts";

/** A column of the file that is read. */
export interface Field {
  readonly index: number;
  readonly header: string;
  readonly column: ColumnInfo;
  readonly conventions: ImportConventions;
  readonly read: CellReader;
  /** A read-only key serves only to find rows. */
  readonly written: boolean;
  /** It is a foreign key of one column, whose cells are keys or labels. */
  readonly refers: boolean;
}

/** All that is decided about a file before its first row is written. */
export interface ImportPlan {
  readonly sheet: Sheet;
  readonly rows: number;
  readonly matches: readonly Match[];
  readonly fields: readonly Field[];
  /** The columns by which stored rows are found; none if rows are only added. */
  readonly key: readonly string[];
}

/** Matches a file to a table, and decides its conventions. */
export async function planImport(file: ImportSource, target: Target, job: Job): Promise<ImportPlan> {
  const { settings, problems } = job;
  const meant = columnsMeant(target.table);
  const recognises = (text: string): boolean =>
    meant(text.trim()).length > 0 || Object.hasOwn(settings.columns ?? {}, text.trim());
  const sheet = await openSheet(file, target.table.name, { settings, problems, recognises });
  job.file = sheet.details;
  const matches = matchColumns(sheet, target, settings, problems);
  const key = keyOf(matches, target, settings, problems);
  const isRead = ({ column, ignored }: Match): boolean => !ignored || key.includes(column?.name ?? "");
  const columns = matches.map(
    (match) => new ColumnSurvey(match.header, isRead(match) ? match.column : undefined, settings, problems),
  );
  const found = await survey(sheet, columns, settings, problems);
  reportUnknown(matches, (index) => !!columns[index]?.filled, target, sheet, settings, problems);
  return { sheet, rows: found.rows, matches, key, fields: fieldsOf(matches.filter(isRead), columns, found, job) };
}

/** Infers a table from a file. */
export async function planNewTable(
  file: ImportSource,
  name: NewName,
  job: Job,
): Promise<ImportPlan & { readonly declared: DeclaredTable }> {
  const { settings, problems } = job;
  const sheet = await openSheet(file, name.name, { settings, problems, recognises: undefined });
  job.file = sheet.details;
  const columns = headersOf(sheet, settings).map((header) => new ColumnSurvey(header, "new", settings, problems));
  const likelyKey = settings.key ? undefined : columns.find(({ header }) => namesKey(header, name.name));
  if (likelyKey) likelyKey.distinct = new SeenKeys();
  const found = await survey(sheet, columns, settings, problems);
  const names = newNames(sheet, columns, settings);
  const declared = declareTable(name, names, columns, found, settings);

  const model = await connect(memory({ ...declared, schema: undefined }), { live: false });
  const table = model.table(name.name);
  await model.close();
  const matches = columns.map(({ header }, index): Match => {
    const into = names[index];
    return into === undefined ? { index, header, ignored: "chosen" } : { index, header, column: table.column(into) };
  });
  const fields = fieldsOf(matches, columns, found, job);
  return { sheet, rows: found.rows, matches, key: settings.key ?? [], fields, declared };
}

function fieldsOf(
  matches: readonly Match[],
  columns: readonly ColumnSurvey[],
  found: Survey,
  { problems }: Job,
): Field[] {
  return matches.flatMap(({ index, header, column, ignored }): Field[] => {
    const surveyed = columns[index];
    if (!column || !surveyed) return [];
    const refers = column.foreignKey?.columns.length === 1;
    const lookup = refers ? surveyed.lookupOf(column) : undefined;
    const { given } = surveyed.evidence;
    const decided =
      refers && given.lookup !== "keys" ? given : surveyed.evidence.decide(column.type, header, found.plain, problems);
    const conventions = { ...decided, lookup };
    return [
      {
        index,
        header,
        column,
        conventions,
        refers,
        written: !ignored,
        read: cellReader(column, conventions, found.habits),
      },
    ];
  });
}
