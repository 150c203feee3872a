import { builtInTypes, type ColumnInfo, JSON_NULL, type Locale, type Parsed, parseJson } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { FileFormat, ImportConventions, ImportOptions } from "../api/options.ts";
import { type Cell, isBlank, type TypedCell } from "../read/sheet.ts";
import { booleanOf } from "./booleans.ts";
import { DATE_ORDERS, isDated, readDate } from "./dates.ts";
import { isNumeric } from "./evidence.ts";
import { readNumber, SEPARATORS, shownDigits } from "./numbers.ts";

/** How JSON's own null is written in a JSON file, where `null` is SQL NULL. */
export const MARKED_JSON_NULL = '{"$":"json-null"}';

/** What holds for every column of a file. */
export interface FileHabits extends Pick<ImportOptions, "nulls"> {
  readonly format: FileFormat;
  readonly locale: Locale;
  /** `null-if-allowed` is for a file that quotes everything, and so has only one way to leave a cell empty. */
  readonly empty: NonNullable<ImportOptions["empty"]> | "null-if-allowed";
}

export type CellReader = (cell: Cell) => Parsed<unknown>;

const accept = (value: unknown): Parsed<unknown> => ({ ok: true, value });

/** Whether a cell stands for NULL in a column that is not text. */
export function isNothing(cell: Cell, nulls: readonly string[] | undefined): boolean {
  if (isBlank(cell)) return true;
  if (typeof cell !== "string") return cell?.kind === "error" && !!nulls?.includes(cell.text);
  return cell === "NULL" || cell === "\\N" || !!nulls?.includes(cell.trim());
}

/** Gives a column's checked value for a cell: `null` for an empty one, and `undefined` for one that is not there. */
export function cellReader(column: ColumnInfo, conventions: ImportConventions, habits: FileHabits): CellReader {
  const { valueType, type } = column;
  const { locale, nulls, empty, format } = habits;
  const isText = type === "text";
  const readText = textReader(column, conventions, locale);
  const checked = (read: Parsed<unknown>): Parsed<unknown> => (read.ok ? valueType.check(read.value, column) : read);
  const keepsEmpty = empty === "text" || empty === "as-written" || (empty === "null-if-allowed" && !column.nullable);
  const custom = valueType !== builtInTypes[type];

  return (cell) => {
    if (cell === undefined) return accept(undefined);
    if (cell === null) return accept(isText && empty === "text" ? "" : null);
    if (type === "json" && format === "json" && typeof cell === "string") return accept(cell);
    if (isText && typeof cell === "string") {
      if ((cell === "" && !keepsEmpty) || nulls?.includes(cell)) return accept(null);
    } else if (isNothing(cell, nulls)) return accept(null);
    if (typeof cell !== "string") {
      const unformatted = isDated(type) && (cell.kind === "number" || cell.kind === "double");
      return checked(unformatted ? readText(cell.text) : readTyped(cell, column, locale));
    }
    const read = checked(readText(isText || type === "other" ? cell : cell.trim()));
    return read.ok || !custom ? read : checked(valueType.parse(cell, column, locale));
  };
}

function textReader(
  column: ColumnInfo,
  conventions: ImportConventions,
  locale: Locale,
): (text: string) => Parsed<unknown> {
  const { type } = column;
  const { decimal, dateOrder, firstYear } = conventions;
  const asTyped = (text: string) => builtInTypes[type].parse(text, column, locale);
  if (type === "boolean") return (text) => (booleanOf(text) === undefined ? asTyped(text) : accept(booleanOf(text)));
  if (isDated(type)) {
    return agreed(dateOrder ? [dateOrder] : DATE_ORDERS, (text, order) =>
      readDate(text, type, order, firstYear, locale),
    );
  }
  if (!isNumeric(type)) return asTyped;
  const read = agreed(decimal ? [decimal] : SEPARATORS, readNumber);
  if (type === "float") return (text) => (/^-?Infinity$/.test(text) ? accept(text) : read(text));
  return (text) => {
    if (type !== "integer" || !/^\d[.,]\d{1,5}E\+1\d$/.test(text)) return read(text);
    const problem = message(
      "import-rounded",
      "A spreadsheet has rounded this number. Save it there with all its digits.",
    );
    return { ok: false, problem };
  };
}

/** While a convention is not decided, a cell is read only if that makes no difference. */
function agreed<C>(candidates: readonly C[], read: (text: string, candidate: C) => Parsed<unknown>) {
  return (text: string): Parsed<unknown> =>
    candidates
      .map((candidate) => read(text, candidate))
      .reduce((one, other) => {
        if (!one.ok || !other.ok || one.value === other.value) return one.ok || !other.ok ? one : other;
        return { ok: false, problem: message("import-unclear", "This can be read in more than one way.") };
      });
}

function readTyped({ kind, text }: TypedCell, column: ColumnInfo, locale: Locale): Parsed<unknown> {
  const { type } = column;
  if (kind === "error") {
    return {
      ok: false,
      problem: message("import-cell-error", "The cell holds an error, or a formula that was not worked out."),
    };
  }
  if (type === "json" && kind !== "moment") return accept(text === MARKED_JSON_NULL ? JSON_NULL : parseJson(text));
  if (kind === "double") return accept(type === "float" ? Number(text) : shownDigits(text));
  if (kind === "boolean" && isNumeric(type)) return accept(text === "true" ? 1 : 0);
  return kind === "number" && isNumeric(type) ? accept(text) : builtInTypes[type].parse(text, column, locale);
}
