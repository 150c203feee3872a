import { isPlain } from "../../changes/same.ts";
import type { AnyRow } from "../../rules/model.ts";
import { suggest } from "../../schema/names.ts";
import { isPair } from "../../values/encoding.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { JSON_DEPTH } from "../../values/json.ts";
import type { FormDefinition } from "../api/definition.ts";
import { plain } from "./nodes.ts";
import { checkForm, invalidForm } from "./shape.ts";

const FORMAT = "rowbound-form";
const VERSION = 1;

/** The functions of a definition, by the names that stand for them in JSON. */
export type NamedFunctions = Readonly<Record<string, (...args: never[]) => unknown>>;

/** Writes a definition as versioned JSON. Each function in it must be among `functions`. */
export function formToJson<R>(definition: FormDefinition<R>, functions: NamedFunctions = {}): string {
  const names = new Map<unknown, string>(Object.entries(functions).map(([name, fn]) => [fn, name]));
  const write = (value: unknown, path: string): unknown => {
    if (typeof value === "bigint") return { $bigint: String(value) };
    if (Array.isArray(value)) return value.map((item, index) => write(item, `${path}[${index}]`));
    if (isPlain(value)) {
      const entries = Object.entries(value).map(([key, part]) => [key, write(part, `${path}.${key}`)]);
      return isMarker(value) ? { $object: entries } : Object.fromEntries(entries);
    }
    const name = names.get(value);
    if (name !== undefined) return { $function: name };
    if (typeof value === "function") {
      throw new RowboundError("unnamed-function", `the function at ${path} has no name; pass it in \`functions\``);
    }
    if ((typeof value === "object" && value !== null) || (typeof value === "number" && !Number.isFinite(value))) {
      throw new RowboundError("not-plain-data", `${path} is not plain data, and JSON would lose it`);
    }
    return value;
  };
  const form = write({ ...definition, table: plain(definition.table) }, "form");
  return JSON.stringify({ format: FORMAT, version: VERSION, form }, undefined, 2);
}

/** Reads what `formToJson` wrote. Its columns are checked when the form opens. */
export function formFromJson<R = AnyRow>(json: string, functions: NamedFunctions = {}): FormDefinition<R> {
  const read = (value: unknown, depth = 0): unknown => {
    if (depth > JSON_DEPTH) throw invalidForm(`it nests more than ${JSON_DEPTH} levels deep`);
    if (Array.isArray(value)) return value.map((item) => read(item, depth + 1));
    if (!isPlain(value)) return value;
    const pairs = isMarker(value) ? value.$object : Object.entries(value);
    if (Array.isArray(pairs) && pairs.every(isPair)) {
      return Object.fromEntries(pairs.map(([key, part]) => [key, read(part, depth + 1)]));
    }
    if (typeof value.$bigint === "string" && /^-?\d+$/.test(value.$bigint)) return BigInt(value.$bigint);
    const name = value.$function;
    if (typeof name !== "string") throw invalidForm(`a \`${Object.keys(value)[0]}\` in it is damaged`);
    if (Object.hasOwn(functions, name)) return functions[name];
    const hint = suggest(name, Object.keys(functions)) || "; pass it in `functions`";
    throw new RowboundError("unknown-function", `the form needs the function \`${name}\`${hint}`);
  };
  const file = parse(json);
  if (!isPlain(file) || file.format !== FORMAT) throw invalidForm(`its \`format\` is not "${FORMAT}"`);
  if (file.version !== VERSION) {
    const version = JSON.stringify(file.version);
    throw new RowboundError("unknown-version", `this form has version ${version}; this Rowbound reads ${VERSION}`);
  }
  const form = read(file.form);
  checkForm(form);
  return form as FormDefinition<R>;
}

function isMarker(value: object): boolean {
  const [key, ...rest] = Object.keys(value);
  return rest.length === 0 && (key === "$function" || key === "$bigint" || key === "$object");
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw invalidForm(reasonOf(error));
  }
}
