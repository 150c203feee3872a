import { message } from "@rowbound/core/renderer";
import type { ImportLimits } from "./api/options.ts";
import { Refusal } from "./problems.ts";

/** The limits of an import, unless its `limits` say otherwise. */
export const defaultImportLimits: ImportLimits = {
  fileBytes: 4_000_000_000,
  xlsxBytes: 200_000_000,
  unpackedBytes: 1_000_000_000,
  cellLength: 10_000_000,
  columns: 2000,
  heldRows: 100_000,
  lookupRows: 1_000_000,
};

/** The columns of a spreadsheet. Saved as CSV, all of them may be there, empty. */
export const WIDEST_SHEET = 16_384;

/** The refusal of what goes beyond a limit. */
export function beyond(name: keyof ImportLimits, limits: ImportLimits, line?: number): Refusal {
  const params = { limit: limits[name] };
  const problems = {
    fileBytes: message("import-file-too-large", "The file is larger than the limit of {limit} bytes.", params),
    xlsxBytes: message(
      "import-xlsx-too-large",
      "The workbook is larger than the limit of {limit} bytes. Save it as CSV.",
      params,
    ),
    unpackedBytes: message(
      "import-unpacks-too-large",
      "The workbook unpacks to more than the limit of {limit} bytes.",
      params,
    ),
    cellLength: message(
      "import-cell-too-long",
      "A cell is longer than the limit of {limit} characters, or a row is twice as long. Is a closing quote missing?",
      params,
    ),
    columns: message("import-too-many-columns", "The file has more than the limit of {limit} columns.", params),
    heldRows: message(
      "import-too-many-rows",
      "More than the limit of {limit} rows would have to be held at once.",
      params,
    ),
    lookupRows: message("import-too-many-labels", "Labels are looked up in at most {limit} rows. Give keys.", params),
  };
  return new Refusal(problems[name], { line, option: { name: "limits" } });
}
