import { isPlain } from "../../changes/same.ts";
import type { AnyRow } from "../../rules/model.ts";
import { suggest } from "../../schema/names.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import type { FormDefinition } from "../api/definition.ts";
import { plain } from "./nodes.ts";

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
  const read = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(read);
    if (!isPlain(value)) return value;
    if (!isMarker(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, read(part)]));
    if (Array.isArray(value.$object)) return Object.fromEntries(value.$object.map(([key, part]) => [key, read(part)]));
    if (typeof value.$bigint === "string" && /^-?\d+$/.test(value.$bigint)) return BigInt(value.$bigint);
    const name = String(value.$function);
    if (Object.hasOwn(functions, name)) return functions[name];
    const hint = suggest(name, Object.keys(functions)) || "; pass it in `functions`";
    throw new RowboundError("unknown-function", `the form needs the function \`${name}\`${hint}`);
  };
  const file = parse(json);
  if (!isPlain(file) || file.format !== FORMAT) throw invalid(`its \`format\` is not "${FORMAT}"`);
  if (file.version !== VERSION) {
    throw new RowboundError("unknown-version", `this form has version ${file.version}; this Rowbound reads ${VERSION}`);
  }
  const form = read(file.form);
  if (!isPlain(form) || !(typeof form.table === "string" || isPlain(form.table))) throw invalid("it names no table");
  checkNodes(form.layout, "layout");
  checkNodes(form.actions, "actions");
  return form as object as FormDefinition<R>;
}

function isMarker(value: object): boolean {
  const [key, ...rest] = Object.keys(value);
  return rest.length === 0 && (key === "$function" || key === "$bigint" || key === "$object");
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw invalid(reasonOf(error));
  }
}

const HOLDERS = ["group", "tabs", "splitter", "toolbar", "menu"];

function checkNodes(nodes: unknown, path: string, needed = false): void {
  if (nodes === undefined && !needed) return;
  if (!Array.isArray(nodes)) throw invalid(`${path} is not a list`);
  nodes.forEach((node: unknown, index) => {
    const at = `${path}[${index}]`;
    if (typeof node === "string") return;
    if (!isPlain(node) || typeof node.type !== "string") throw invalid(`${at} is neither a name nor a node`);
    checkNodes(node.children, `${at}.children`, HOLDERS.includes(node.type));
    checkNodes(node.layout, `${at}.layout`);
  });
}

function invalid(why: string): RowboundError {
  return new RowboundError("invalid-form", `this is not a form definition: ${why}`);
}
