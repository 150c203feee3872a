import { fromSerial } from "../../serial-dates.ts";
import type { Cell } from "../sheet.ts";

/** What a number format says of the number: it is a date, a time, or a code of so many digits, as in `00000`. */
export type Look = "date" | "time" | number | undefined;

/** Excel allows 255 characters. Reading a code takes more than linear time. */
const LONGEST_CODE = 1000;

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([low, high]) => id >= low && id <= high);

/** `code` is left out for the formats that every spreadsheet knows by their number. */
export function lookOf(id: number, code: string | undefined): Look {
  if (code === undefined) {
    if (within(id, [18, 21], [32, 35], [45, 47])) return "time";
    return within(id, [14, 17], [22, 22], [27, 36], [50, 58]) ? "date" : undefined;
  }
  if (code.length > LONGEST_CODE) return undefined;
  if (/^0{2,}$/.test(code)) return code.length;
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  if (/[hs]/i.test(letters)) return "time";
  return /m/i.test(letters) ? "date" : undefined;
}

export function numberCell(numeral: string, look: Look, from1904: boolean): Cell {
  const number = Number(numeral);
  if (!Number.isFinite(number)) return { kind: "error", text: numeral };
  if (look === "date" || look === "time") {
    const text = fromSerial(number, look, from1904);
    return text === undefined ? { kind: "error", text: numeral } : { kind: "moment", text };
  }
  if (look && /^\d+$/.test(numeral) && numeral.length < look) return numeral.padStart(look, "0");
  return { kind: /^-?\d+$/.test(numeral) ? "number" : "double", text: /^-?\d+$/.test(numeral) ? numeral : `${number}` };
}
