import { builtInTypes, RowboundError } from "@rowbound/core";
import type { ImportColumnOptions, ImportFileOptions, ImportLimits, ImportOptions } from "./api/options.ts";
import type { SettlingOption } from "./api/report.ts";
import { defaultImportLimits } from "./limits.ts";

/** The options of an import, once they are checked. */
export interface Settings extends ImportFileOptions {
  readonly limits: ImportLimits;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const oneOf = (...values: unknown[]): Rule => [`one of ${values.join(" ")}`, (value) => values.includes(value)];
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0;
const isList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === "string");

const RULES = new Map<string, Rule>([
  ["format", oneOf("csv", "xlsx", "json")],
  ["decimal", oneOf(".", ",")],
  ["dateOrder", oneOf("dmy", "mdy", "ymd")],
  ["lookup", oneOf("keys", "labels")],
  ["headers", oneOf("names", "labels")],
  ["empty", oneOf("as-written", "null", "text")],
  ["mode", oneOf("merge", "add", "update")],
  ["type", oneOf(...Object.keys(builtInTypes).filter((name) => !/enum|image|file|array|other/.test(name)))],
  ["firstYear", ["a year such as 1950", (value) => isCount(value) && /^\d{4}$/.test(String(value))]],
  ["header", ["a line's number, or false", (value) => value === false || isCount(value)]],
  ["delimiter", ["one character, such as ;", (value) => typeof value === "string" && /^[^"\r\n]$/.test(value)]],
  ["encoding", ["a name such as utf-8 or windows-1252", isEncoding]],
  ["key", ["a list of columns", isList]],
  ["nulls", ["a list of texts", isList]],
  ["limits", ["an object of whole numbers above 0", (value) => Object.values(value ?? {}).every(isCount)]],
]);

function isEncoding(name: unknown): boolean {
  try {
    return Boolean(new TextDecoder(String(name)));
  } catch {
    return false;
  }
}

export function invalidOption(reason: string): RowboundError {
  return new RowboundError("invalid-option", reason);
}

/** Options often come from a command line or a form, where the compiler has not seen them. */
export function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const [expected, holds] = RULES.get(name) ?? [];
    if (value === undefined || !holds || holds(value)) continue;
    throw invalidOption(`\`${name}\` must be ${expected}, not \`${String(value)}\``);
  }
}

export function settingsOf(options: ImportFileOptions): Settings {
  checkOptions(options);
  for (const header of Object.keys(options.columns ?? {})) checkOptions(columnOptions(options, header));
  return { ...options, limits: { ...defaultImportLimits, ...options.limits } };
}

/** What was given for one column of the file, in its long form. */
export function columnOptions({ columns = {} }: ImportOptions, header: string): ImportColumnOptions {
  const given = Object.hasOwn(columns, header) ? columns[header] : undefined;
  return given === null || typeof given === "string" ? { into: given } : (given ?? {});
}

/**
 * Gives the options with a problem's option set: for its column alone, where it has one.
 *
 * @example options = amendOptions(options, problem.option, "dmy");
 */
export function amendOptions<O extends ImportOptions>(options: O, { name, column }: SettlingOption, value: unknown): O {
  if (column === undefined) return { ...options, [name]: value };
  const amended = { ...columnOptions(options, column), [name === "columns" ? "into" : name]: value };
  return { ...options, columns: { ...options.columns, [column]: amended } };
}
