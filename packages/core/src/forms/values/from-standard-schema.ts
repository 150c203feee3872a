import type { StandardSchemaV1 } from "@standard-schema/spec";
import { JS_BIGINT, JS_DATE, type JsonSchema } from "./from-json-schema.ts";

const DATE = { type: "string", format: JS_DATE };
const BIGINT = { type: "integer", format: JS_BIGINT };

/** Zod reads the first two of these and ArkType the last, for the types that JSON lacks. */
const LIBRARY_OPTIONS = {
  unrepresentable: "any",
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }) {
    const { type } = zodSchema._zod.def;
    Object.assign(jsonSchema, type === "date" ? DATE : type === "bigint" ? BIGINT : {});
  },
  fallback: {
    date: () => DATE,
    domain: ({ base, domain }: { base: object; domain: string }) => (domain === "bigint" ? BIGINT : base),
    default: ({ base }: { base: object }) => base,
  },
};

/** The shape of a schema's input, if its library tells it. The schema itself still does the checking. */
export function describeSchema(schema: StandardSchemaV1): JsonSchema | undefined {
  const standard: StandardSchemaV1.Props & { jsonSchema?: { input(options: object): JsonSchema } } =
    schema["~standard"];
  if (standard.jsonSchema)
    return standard.jsonSchema.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS });
  return standard.vendor === "valibot" ? fromValibot(schema as object as Valibot) : undefined;
}

/** Valibot's schemas are plain objects, and it leaves JSON Schema to another package. */
interface Valibot {
  readonly type: string;
  readonly entries?: Readonly<Record<string, Valibot>>;
  readonly item?: Valibot;
  readonly wrapped?: Valibot;
  readonly default?: unknown;
  readonly literal?: unknown;
  readonly options?: readonly unknown[];
  readonly pipe?: readonly { readonly kind: string; readonly type: string; readonly [detail: string]: unknown }[];
}

const OPTIONAL = /optional|nullish|undefinedable/;

function fromValibot(schema: Valibot): JsonSchema {
  const steps = schema.pipe?.slice(1) ?? [];
  // What follows a change of type describes the output.
  const end = steps.findIndex(({ type }) => type === "transform");
  const keywords = steps.slice(0, end < 0 ? undefined : end).map(keywordsOf);
  return Object.assign({}, baseOf(schema), ...keywords);
}

function baseOf({ type, entries, item, wrapped, literal, options = [], ...rest }: Valibot): JsonSchema {
  if (wrapped) {
    const initial = typeof rest.default === "function" ? rest.default() : rest.default;
    return {
      anyOf: [fromValibot(wrapped), ...(/^null/.test(type) ? [{ type: "null" }] : [])],
      ...(initial !== undefined && { default: initial }),
    };
  }
  if (entries) {
    const all = Object.entries(entries);
    const properties = Object.fromEntries(all.map(([key, entry]) => [key, fromValibot(entry)]));
    return {
      type: "object",
      properties,
      required: all.flatMap(([key, entry]) => (OPTIONAL.test(entry.type) ? [] : key)),
    };
  }
  if (item) return { type: "array", items: fromValibot(item) };
  if (type === "picklist" || type === "enum") return { enum: options };
  if (type === "union") return { anyOf: options.map((option) => fromValibot(option as Valibot)) };
  if (type === "literal") return { const: literal };
  return type === "date" ? DATE : type === "bigint" ? BIGINT : { type };
}

function keywordsOf({ type, requirement, title, description }: NonNullable<Valibot["pipe"]>[number]): JsonSchema {
  const keywords: Record<string, JsonSchema> = {
    integer: { type: "integer" },
    safe_integer: { type: "integer" },
    email: { format: "email" },
    url: { format: "uri" },
    uuid: { format: "uuid" },
    iso_date: { format: "date" },
    iso_timestamp: { format: "date-time" },
    non_empty: { minLength: 1 },
    min_length: { minLength: Number(requirement) },
    max_length: { maxLength: Number(requirement) },
    title: { title: String(title) },
    description: { description: String(description) },
  };
  return keywords[type] ?? {};
}
