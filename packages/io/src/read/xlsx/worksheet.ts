import type { ImportLimits } from "../../api/options.ts";
import { beyond, WIDEST_SHEET } from "../../limits.ts";
import { type Cell, type FileRow, isBlank, textOf } from "../sheet.ts";
import { type Archive, damaged, type Visitor } from "./archive.ts";
import { type Look, numberCell } from "./numbers.ts";

/** What the sheets of a workbook share. */
export interface Book {
  readonly archive: Archive;
  readonly limits: ImportLimits;
  readonly strings: readonly string[];
  readonly looks: readonly Look[];
  readonly from1904: boolean;
}

/** A cell's element, as far as it has been read. */
interface Written {
  readonly type: string;
  readonly style: number;
  value?: string;
  formula?: string;
}

/** XML cannot hold control characters, so a carriage return is written `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Joins the runs of a string, without the phonetic guides of Japanese text. */
class Runs {
  #text = "";
  #before = "";

  see(element: string, text: string): void {
    if (element === "t") [this.#before, this.#text] = [this.#text, this.#text + unescaped(text)];
    else if (element === "rPh") this.#text = this.#before;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}

export async function sharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const runs = new Runs();
  await archive.read(path, {
    close: (element, text) => (element === "si" ? strings.push(runs.take()) : runs.see(element, text)),
  });
  return strings;
}

/** The rows of a sheet that hold anything. */
export async function* sheetRows(book: Book, path: string): AsyncGenerator<FileRow[]> {
  const { archive, limits } = book;
  const runs = new Runs();
  const rows: FileRow[] = [];
  let cells: Cell[] = [];
  let [line, column] = [0, 0];
  let written: Written = { type: "n", style: 0 };
  const visitor: Visitor = {
    open(element, attribute) {
      if (element === "row") [line, column, cells] = [after(line, Number(attribute("r") ?? line + 1)), 0, []];
      if (element !== "c") return;
      column = after(column, columnOf(attribute("r")) || column + 1);
      written = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0) };
    },
    close(element, text) {
      if (element === "v") written.value = text;
      else if (element === "f") written.formula = text;
      else if (element === "is") written.value = runs.take();
      else if (element === "c") put(cellOf(written, book));
      else if (element !== "row") runs.see(element, text);
      else if (cells.length === 1 || !cells.every(isBlank)) rows.push({ line, cells });
    },
  };
  function put(cell: Cell): void {
    if (cell === null) return;
    if (column > WIDEST_SHEET) throw beyond("columns", limits, line);
    if (textOf(cell).length > limits.cellLength) throw beyond("cellLength", limits, line);
    while (cells.length < column) cells.push(null);
    cells[column - 1] = cell;
  }
  for await (const _ of archive.stream(path, visitor)) if (rows.length > 0) yield rows.splice(0);
}

/** Rows and cells come in order. One that does not would take another's place, or be passed over. */
function after(previous: number, place: number): number {
  if (Number.isInteger(place) && place > previous) return place;
  throw damaged();
}

/** 28 for `AB7`. */
function columnOf(reference = ""): number {
  return [...reference.replace(/[\d$]/g, "").toUpperCase()].reduce(
    (column, letter) => column * 26 + letter.charCodeAt(0) - 64,
    0,
  );
}

function cellOf({ type, style, value, formula }: Written, { strings, looks, from1904 }: Book): Cell {
  if (type === "inlineStr") return value ?? null;
  if (!value) {
    const workedOut = formula === undefined || (type === "str" && value === "");
    return workedOut ? null : { kind: "error", text: `=${formula}` };
  }
  switch (type) {
    case "s": {
      const text = strings[Number(value)];
      if (text === undefined) throw damaged();
      return text;
    }
    case "str":
      return unescaped(value);
    case "b":
      return { kind: "boolean", text: String(value === "1" || value === "true") };
    case "d":
      return { kind: "moment", text: value.replace(/(T00:00:00(\.0+)?)?Z?$/, "") };
    case "e":
      return { kind: "error", text: value };
    default:
      return numberCell(value, looks[style], from1904);
  }
}
