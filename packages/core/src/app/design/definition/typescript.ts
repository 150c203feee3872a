import { isPlain } from "../../../changes/same.ts";
import type { FormDefinition } from "../../../forms/api/definition.ts";
import { plain } from "../../../forms/definition/nodes.ts";
import { RowboundError } from "../../../values/error.ts";

const WIDTH = 88;

/** Source on one line, or brackets around parts that get a line each where one line is too short. */
type Code = string | { readonly open: string; readonly parts: readonly Code[]; readonly close: string };

/** For each type of node that has a builder: the keys that are its arguments, before its options. */
const BUILDERS = new Map([
  ["field", ["column"]],
  ["group", ["label", "children"]],
  ["tabs", ["children"]],
  ["detail", ["table"]],
  ["tags", ["junction"]],
  ["text", ["text"]],
]);

/** Escapes what cannot be seen too, since it could make the source read as other than it runs, and what ends a script. */
function quote(text: string): string {
  const escapeUnits = (found: string) =>
    found.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|<(?=[/!])/gu, escapeUnits);
}

function keyOf(name: string): string {
  // Even in quotes, this key would set the object's prototype.
  if (name === "__proto__") return `[${quote(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

const after = (start: string, code: Code): Code =>
  typeof code === "string" ? start + code : { ...code, open: start + code.open };

function oneLine(code: Code): string {
  if (typeof code === "string") return code;
  const pad = code.open.endsWith("{") && code.parts.length > 0 ? " " : "";
  return code.open + pad + code.parts.map(oneLine).join(", ") + pad + code.close;
}

function print(code: Code, indent = ""): string {
  const line = oneLine(code);
  if (typeof code === "string" || indent.length + line.length < WIDTH) return line;
  const parts = code.parts.map((part) => `${indent}  ${print(part, `${indent}  `)},\n`);
  return `${code.open}\n${parts.join("")}${indent}${code.close}`;
}

/** A call breaks inside its list, or else inside its last argument. */
function call(name: string, args: readonly Code[]): Code {
  const list = args.findIndex((arg) => typeof arg !== "string" && arg.open === "[");
  const at = list < 0 ? args.length - 1 : list;
  const broken = args[at] ?? "";
  const open = `${name}(${args
    .slice(0, at)
    .map((arg) => `${oneLine(arg)}, `)
    .join("")}`;
  const close = `${args
    .slice(at + 1)
    .map((arg) => `, ${oneLine(arg)}`)
    .join("")})`;
  return typeof broken === "string"
    ? open + broken + close
    : { ...broken, open: open + broken.open, close: broken.close + close };
}

/**
 * Writes a definition as a TypeScript module that exports it. Any name and any label is safe in it. It must be plain
 * data: a function has no source to write.
 */
export function formToTypeScript<R>(definition: FormDefinition<R>): string {
  const imports = new Set(["defineForm"]);
  function write(value: unknown, path: string, isLayout = false): Code {
    if (typeof value === "string") return quote(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Array.isArray(value)) {
      const parts = value.map((item, index) => (isLayout ? writeNode : write)(item, `${path}[${index}]`));
      return { open: "[", parts, close: "]" };
    }
    if (isPlain(value)) {
      const entries = Object.entries(value).filter(([, part]) => part !== undefined);
      const parts = entries.map(([key, part]) =>
        after(`${keyOf(key)}: `, write(part, `${path}.${key}`, isLayout && (key === "layout" || key === "children"))),
      );
      return { open: "{", parts, close: "}" };
    }
    if (value === null || ["boolean", "number", "undefined"].includes(typeof value)) return String(value);
    throw new RowboundError("not-plain-data", `${path} is not plain data, and cannot be written as source`);
  }
  function writeNode(node: unknown, path: string): Code {
    const keys = isPlain(node) ? BUILDERS.get(String(node.type)) : undefined;
    if (!keys || !isPlain(node)) return write(node, path, true);
    const rest = Object.entries(node).filter(
      ([key, part]) => key !== "type" && !keys.includes(key) && part !== undefined,
    );
    const args = keys.map((key) => write(node[key] ?? "", `${path}.${key}`, key === "children"));
    imports.add(String(node.type));
    return call(String(node.type), rest.length > 0 ? [...args, write(Object.fromEntries(rest), path, true)] : args);
  }
  const form = call("defineForm", [write({ ...definition, table: plain(definition.table) }, "form", true)]);
  const source = print(after(`export const ${variableFor(definition)} = `, form));
  return `import { ${[...imports].sort().join(", ")} } from "@rowbound/core";\n\n${source};\n`;
}

/** Such as `invoiceLineForm`. */
function variableFor({ table, name }: Pick<FormDefinition, "table" | "name">): string {
  const words =
    (name ?? (typeof table === "string" ? table : table.name)).match(/[A-Z]?[a-z\d]+|[A-Z]+(?![a-z])/g) ?? [];
  const joined = words.map((word) => word.toLowerCase().replace(/^./, (first) => first.toUpperCase())).join("");
  const stem = joined.replace(/^\d+/, "").replace(/^./, (first) => first.toLowerCase());
  return stem === "" || stem === "define" ? "form" : `${stem}Form`;
}
