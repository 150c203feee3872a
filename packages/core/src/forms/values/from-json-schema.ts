import { isPlain, sameData } from "../../changes/same.ts";
import type { Finding } from "../../rules/model.ts";
import { RowboundError } from "../../values/error.ts";
import { type Locale, type Message, message, say } from "../../values/message.ts";
import type { Facets, TypeName } from "../../values/value-type.ts";
import type { Part, ValuePart } from "./parts.ts";

/** The keywords of JSON Schema that shape a form. Others, such as `if`, are checked when it is submitted. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly format?: string;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly readOnly?: boolean;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, JsonSchema | boolean>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly [keyword: string]: unknown;
}

/** Formats of our own, for what a validator library knows and JSON does not. */
export const JS_DATE = "x-date";
export const JS_BIGINT = "x-bigint";

const FORMATS = new Map<unknown, TypeName>([
  ["date", "date"],
  ["date-time", "instant"],
  [JS_DATE, "instant"],
  ["time", "time"],
  ["duration", "interval"],
  ["uuid", "uuid"],
]);
const TYPES = new Map<unknown, TypeName>([
  ["string", "text"],
  ["integer", "integer"],
  ["number", "float"],
  ["boolean", "boolean"],
]);
const WIDGETS = new Map<unknown, string>([
  ["email", "email"],
  ["uri", "url"],
  ["password", "password"],
]);

/** A schema with its references followed, and its unions reduced to one type. */
interface Resolved extends JsonSchema {
  readonly type?: string;
  readonly nullable: boolean;
  readonly options?: readonly { readonly value: unknown; readonly label: string }[];
}

/** With a locale, the parts also check the schema's limits. Without, a validator library does that. */
export function partsOfJsonSchema(root: JsonSchema, checkIn?: Locale): Part[] {
  function resolve(given: JsonSchema | boolean | undefined, seen: readonly string[] = []): Resolved {
    const { $ref, allOf = [], anyOf, oneOf, ...own } = typeof given === "object" ? given : ({} as JsonSchema);
    const members = (anyOf ?? oneOf ?? []).map((member) => resolve(member, seen));
    const real = members.filter((member) => member.type !== "null");
    const target = $ref !== undefined && !seen.includes($ref) ? [resolve(follow(root, $ref), [...seen, $ref])] : [];
    const bases = [...target, ...allOf.map((part) => resolve(part, seen)), ...(real.length === 1 ? real : [])];
    const schema = [...bases, own].reduce(combine, {});
    const types = [schema.type ?? []].flat();
    const listed = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
    const labelled = (value: unknown, label = String(value)) => ({ value, label });
    const options =
      real.length > 1 && real.every((member) => member.options)
        ? real.flatMap((member) => member.options?.map(({ value }) => labelled(value, member.title)) ?? [])
        : (listed?.filter((value) => value !== null).map((value) => labelled(value)) ??
          bases.find((base) => base.options)?.options);
    const [type, ...others] = types.length > 1 ? types.filter((name) => name !== "null") : types;
    const first = options?.[0]?.value;
    return {
      ...schema,
      type:
        others.length > 0 ? undefined : (type ?? (first === undefined ? schema.properties && "object" : typeof first)),
      nullable:
        types.includes("null") ||
        real.length < members.length ||
        bases.some((base) => base.nullable) ||
        !!listed?.includes(null),
      options,
    };
  }

  /** `around` holds the objects on the way here: one that contains itself is edited as JSON from there on. */
  function partsOf(object: Resolved, needed: boolean, around: readonly unknown[]): Part[] {
    return Object.entries(object.properties ?? {}).map(([key, given]): Part => {
      const schema = resolve(given);
      const isListed = object.required?.includes(key) ?? false;
      const inside = [...around, given];
      const opens = (inner: Resolved) => Object.keys(inner.properties ?? {}).length > 0 && !around.includes(given);
      const named = { key, label: schema.title };
      const blank = schema.nullable ? "null" : isListed ? undefined : "omitted";
      if (opens(schema)) return { ...named, kind: "object", blank, parts: partsOf(schema, needed && !blank, inside) };
      const item = resolve(schema.items);
      if (schema.type !== "array" || !opens(item))
        return { ...named, ...valuePart(schema, item, isListed, needed, checkIn) };
      const limits = checkIn && { min: schema.minItems, max: schema.maxItems };
      return { ...named, ...limits, kind: "list", parts: partsOf(item, true, inside) };
    });
  }
  return partsOf(resolve(root), true, []);
}

function combine(a: JsonSchema, b: JsonSchema): JsonSchema {
  const properties = (a.properties || b.properties) && { ...a.properties, ...b.properties };
  return { ...a, ...b, type: b.type ?? a.type, properties, required: [...(a.required ?? []), ...(b.required ?? [])] };
}

export function follow(root: JsonSchema, ref: string): JsonSchema {
  const [start, ...steps] = decodeURIComponent(ref).split("/");
  const found = steps.reduce<unknown>(
    (at, step) =>
      typeof at === "object" && at ? Reflect.get(at, step.replaceAll("~1", "/").replaceAll("~0", "~")) : undefined,
    start === "#" ? root : undefined,
  );
  if (isPlain(found)) return found;
  throw new RowboundError("unknown-reference", `cannot follow the $ref \`${ref}\`; only those within the schema work`);
}

function typeOf({ type, format }: Resolved): TypeName | undefined {
  return (type === "string" && FORMATS.get(format)) || TYPES.get(type);
}

function facetsOf(schema: Resolved): Facets {
  const values = schema.options?.map(({ value }) => value);
  const choices = values?.every((value) => typeof value === "string" || typeof value === "number") ? values : undefined;
  return { length: schema.maxLength, choices, ...(schema.format === JS_BIGINT && { bits: 64 }) };
}

function valuePart(
  schema: Resolved,
  item: Resolved,
  isListed: boolean,
  needed: boolean,
  checkIn: Locale | undefined,
): Omit<ValuePart, "key"> {
  const element = schema.type === "array" ? typeOf(item) : undefined;
  const type = element ? "array" : (typeOf(schema) ?? "json");
  const must = isListed && !schema.nullable;
  // To a validator library, blank text is a string like any other, unless it says more.
  const blankPasses =
    type === "text" && !checkIn && !schema.minLength && !schema.format && !schema.pattern && !schema.options;
  const natural = type === "boolean" ? false : schema.type === "array" ? [] : blankPasses ? "" : undefined;
  const options = type === "boolean" ? undefined : schema.options;
  return {
    kind: "value",
    type,
    facets: element ? { element: { ...facetsOf(item), type: element } } : facetsOf(schema),
    empty: schema.nullable ? null : must && needed ? natural : undefined,
    required: must && needed && natural === undefined,
    initial: schema.default,
    isDate: schema.format === JS_DATE,
    rules: {
      help: schema.description,
      readOnly: schema.readOnly,
      ...(type === "integer" && { integerAs: schema.format === JS_BIGINT ? "bigint" : "number" }),
      ...(checkIn && { validate: (value: unknown) => findings(schema, item, value, checkIn) }),
    },
    field: { widget: WIDGETS.get(schema.format), options, ...(type === "boolean" && { threeState: schema.nullable }) },
  };
}

function findings(schema: Resolved, item: Resolved, value: unknown, locale: Locale): Finding[] {
  const problems = Array.isArray(value)
    ? [countProblem(value.length, schema.minItems, schema.maxItems), ...value.map((one) => problemOf(item, one))]
    : [problemOf(schema, value)];
  if (Array.isArray(value)) problems.push(repeatProblem(schema, value));
  return problems
    .flatMap((problem) => (problem ? { code: problem.code, message: say(problem, locale) } : []))
    .slice(0, 1);
}

export function repeatProblem({ uniqueItems }: JsonSchema, items: readonly unknown[]): Message | undefined {
  const repeats = uniqueItems && items.some((item, at) => items.findIndex((other) => sameData(item, other)) < at);
  return repeats ? message("form.repeated-item", "Each item may be here only once.") : undefined;
}

export function countProblem(count: number, min = 0, max = Infinity): Message | undefined {
  if (count < min) return message("form.too-few", "Add at least {min}.", { min });
  return count > max ? message("form.too-many", "Keep at most {max}.", { max }) : undefined;
}

export function problemOf(schema: JsonSchema, value: unknown): Message | undefined {
  if (typeof value === "boolean") {
    return schema.const === true && !value ? message("required", "A value is required.") : undefined;
  }
  if (typeof value === "string") {
    const { minLength: min = 0, maxLength: max = Infinity, pattern, format } = schema;
    const { length } = [...value];
    if (length < min) return message("form.too-short", "Use at least {min} characters.", { min });
    if (length > max) return message("too-long", "Use at most {max} characters, not {length}.", { max, length });
    if (format === "email" && !/^[^\s@]+@[^\s@]+$/.test(value))
      return message("form.not-an-email", "Enter an email address.");
    if (format === "uri" && !/^[a-z][a-z\d+.-]*:\S+$/i.test(value)) {
      return message("form.not-a-url", "Enter a full address, such as https://example.com.");
    }
    return pattern && !new RegExp(pattern, "u").test(value)
      ? message("form.wrong-format", "This is not in the right format.")
      : undefined;
  }
  if (typeof value !== "number") return undefined;
  const { minimum: min = -Infinity, maximum: max = Infinity, multipleOf: step } = schema;
  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = schema;
  if (value < min) return message("form.at-least", "Enter at least {min}.", { min });
  if (value > max) return message("form.at-most", "Enter at most {max}.", { max });
  if (value <= above) return message("form.more-than", "Enter more than {min}.", { min: above });
  if (value >= below) return message("form.less-than", "Enter less than {max}.", { max: below });
  // Rounded, since 0.07 / 0.01 is not quite 7 in floats.
  const uneven = step && !Number.isInteger(Number((value / step).toPrecision(15)));
  return uneven ? message("form.multiple-of", "Enter a multiple of {step}.", { step }) : undefined;
}
