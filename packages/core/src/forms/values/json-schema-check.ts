/**
 * Checks a form's values against the whole of a JSON Schema, when they are submitted. A field checks its own limits as
 * a person types; this adds what spans fields, such as `if`, and what lies inside a field that is edited as JSON.
 */

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlain, sameData } from "../../changes/same.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { type Locale, type Message, message, say } from "../../values/message.ts";
import { countProblem, follow, type JsonSchema, problemOf, repeatProblem } from "./from-json-schema.ts";

type Schema = JsonSchema | boolean;
type Path = readonly (string | number)[];

interface Fault {
  readonly path: Path;
  readonly problem: Message;
}

const UNSUPPORTED = /^(unevaluated(Properties|Items)|\$(dynamic|recursive)Ref)$/;
/** Keywords whose keys are names, and those that hold data and no schema. */
const BY_NAME = /^((p|patternP)roperties|\$defs|definitions|dependentSchemas|dependencies)$/;
const DATA = /^(const|enum|default|examples?|dependentRequired|x-.*)$/;

function unsupported(what: string, path: string): RowboundError {
  const advice = "Leave it out, or give a Zod, Valibot or ArkType schema";
  return new RowboundError("unsupported-schema", `a form cannot check ${what}, at ${path}. ${advice}`);
}

function assertCheckable(schema: unknown, path: string): void {
  if (typeof schema !== "object" || schema === null) return;
  for (const [keyword, part] of Object.entries(schema)) {
    if (UNSUPPORTED.test(keyword) || (/^exclusiveM/.test(keyword) && typeof part === "boolean")) {
      throw unsupported(`\`${keyword}: ${JSON.stringify(part)}\``, path);
    }
    try {
      const patterns = keyword === "pattern" ? [part] : keyword === "patternProperties" ? Object.keys(part) : [];
      for (const pattern of patterns) new RegExp(pattern, "u");
    } catch (error) {
      throw unsupported(`this pattern (${reasonOf(error)})`, path);
    }
    if (!BY_NAME.test(keyword)) assertCheckable(DATA.test(keyword) ? undefined : part, `${path}/${keyword}`);
    else for (const [name, inner] of Object.entries(part ?? {})) assertCheckable(inner, `${path}/${keyword}/${name}`);
  }
}

function isSchema(part: unknown): part is Schema {
  return typeof part === "boolean" || isPlain(part);
}

function entriesOf(part: unknown): [string, unknown][] {
  return isPlain(part) ? Object.entries(part) : [];
}

function hasType(value: unknown, type: string): boolean {
  if (typeof value === "bigint") return type === "integer" || type === "number";
  if (type === "integer") return Number.isInteger(value);
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

const notAllowed = () => message("form.not-allowed", "This value is not allowed here.");

function faultsOf(root: JsonSchema, schema: unknown, value: unknown, path: Path): Fault[] {
  if (!isSchema(schema) || schema === true) return [];
  const here = (problem: Message | false | undefined): Fault[] => (problem ? [{ path, problem }] : []);
  if (schema === false) return here(notAllowed());
  const apply = (part: unknown) => faultsOf(root, part, value, path);
  const passes = (part: unknown) => apply(part).length === 0;
  const { $ref, type, allOf = [], anyOf, oneOf } = schema;
  const refused =
    (type !== undefined && ![type].flat().some((name) => hasType(value, name))) ||
    ("const" in schema && !sameData(schema.const, value)) ||
    schema.enum?.every((allowed) => !sameData(allowed, value)) ||
    ("not" in schema && passes(schema.not)) ||
    (anyOf && !anyOf.some(passes)) ||
    (oneOf && oneOf.filter(passes).length !== 1);
  return [
    ...here(problemOf(schema, value) ?? (refused && notAllowed())),
    ...[...allOf, $ref === undefined || follow(root, $ref)].flatMap(apply),
    ...("if" in schema ? apply(passes(schema.if) ? schema.then : schema.else) : []),
    ...(Array.isArray(value) ? listFaults(root, schema, value, path) : []),
    ...(isPlain(value) ? objectFaults(root, schema, value, path) : []),
  ];
}

function listFaults(root: JsonSchema, schema: JsonSchema, items: readonly unknown[], path: Path): Fault[] {
  const { prefixItems = [], contains, minContains = 1, maxContains = Infinity } = schema;
  // Before 2020, a list under `items` did what `prefixItems` does.
  const [first, rest] = Array.isArray(schema.items)
    ? [schema.items, schema.additionalItems]
    : [prefixItems, schema.items];
  const matches = items.filter((item) => faultsOf(root, contains, item, path).length === 0).length;
  const problem =
    countProblem(items.length, schema.minItems, schema.maxItems) ??
    repeatProblem(schema, items) ??
    (contains !== undefined && (matches < Number(minContains) || matches > Number(maxContains)) && notAllowed());
  const inner = items.flatMap((item, at) => faultsOf(root, Object(first)[at] ?? rest, item, [...path, at]));
  return problem ? [{ path, problem }, ...inner] : inner;
}

function objectFaults(root: JsonSchema, schema: JsonSchema, object: Record<string, unknown>, path: Path): Fault[] {
  const { minProperties = 0, maxProperties = Infinity } = schema;
  const keys = Object.keys(object);
  const dependents = [schema.dependentRequired, schema.dependentSchemas, schema.dependencies]
    .flatMap(entriesOf)
    .flatMap(([key, needs]) => (keys.includes(key) ? [needs] : []));
  const missing = [schema.required, ...dependents]
    .flatMap((names) => (Array.isArray(names) ? names : []))
    .filter((name) => !keys.includes(name));
  const ofProperty = (key: string) => {
    const own = [
      ...entriesOf(schema.properties).filter(([name]) => name === key),
      ...entriesOf(schema.patternProperties).filter(([pattern]) => new RegExp(pattern, "u").test(key)),
    ].map(([, part]) => part);
    const parts = own.length > 0 ? own : [schema.additionalProperties];
    return [
      ...faultsOf(root, schema.propertyNames, key, [...path, key]),
      ...parts.flatMap((part) => faultsOf(root, part, object[key], [...path, key])),
    ];
  };
  const count = countProblem(keys.length, Number(minProperties), Number(maxProperties));
  return [
    ...(count ? [{ path, problem: count }] : []),
    ...missing.map((name) => ({ path: [...path, name], problem: message("required", "A value is required.") })),
    ...dependents.flatMap((part) => faultsOf(root, part, object, path)),
    ...keys.flatMap(ofProperty),
  ];
}

/** Throws for a keyword that cannot be checked. Nothing is said of the paths in `leftOut`, which no person could mend. */
export function checkerOf(root: JsonSchema, leftOut: readonly string[], locale: Locale): StandardSchemaV1 {
  assertCheckable(root, "#");
  const isShown = ({ path }: Fault) => !leftOut.includes(path.filter((step) => typeof step === "string").join("."));
  function validate(value: unknown): StandardSchemaV1.Result<unknown> {
    const faults = new Map(
      faultsOf(root, root, value, [])
        .filter(isShown)
        .map((fault) => [String(fault.path), fault]),
    );
    const issues = [...faults.values()].map(({ path, problem }) => ({ path, message: say(problem, locale) }));
    return issues.length > 0 ? { issues } : { value };
  }
  return { "~standard": { version: 1, vendor: "rowbound", validate } };
}
