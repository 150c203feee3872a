import type { Facets, TypeName } from "@rowbound/core";
import type { Job } from "../driver/job.ts";
import { defined } from "../driver/overrides.ts";
import { records } from "./compile.ts";
import { choicesOf } from "./expressions.ts";

interface TypeRow {
  readonly id: number;
  readonly schema: string;
  readonly name: string;
  readonly base: number;
  readonly modifier: number;
  readonly element: number;
  readonly delimiter: string;
  readonly notNull: boolean;
  readonly byDefault: string | null;
  readonly orderable: boolean;
  readonly labels: string[] | null;
  readonly checks: string[] | null;
}

/** A type, seen through any domains. */
export interface PgType {
  /** The base type's own name, such as `int4`. */
  readonly schema: string;
  readonly name: string;
  readonly facets: Facets & { readonly type: TypeName };
  readonly element?: PgType;
  /** Parts the items of an array of this type. */
  readonly delimiter: string;
  /** It has an order and an equality of its own. */
  readonly orderable: boolean;
  /** The domains on the way, and what they add. */
  readonly domains: readonly string[];
  readonly notNull?: boolean;
  readonly byDefault?: string | undefined;
}

export type Types = (id: number, modifier?: number) => PgType;

const TYPES = `select t.oid::int8 as id, n.nspname as schema, t.typname as name, t.typbasetype::int8 as base,
    t.typtypmod as modifier, case when t.typcategory = 'A' and t.typname like '\\_%' then t.typelem::int8 else 0 end as element,
    t.typdelim as delimiter, t.typnotnull as "notNull", pg_get_expr(t.typdefaultbin, 0) as "byDefault",
    t.typtype in ('e', 'r', 'm') or t.typname in ('varchar', 'cidr') or t.oid in (
      select c.opcintype from pg_opclass c join pg_am a on a.oid = c.opcmethod where c.opcdefault and a.amname = 'btree'
    ) as orderable,
    case when t.typtype = 'e' then array(select enumlabel from pg_enum where enumtypid = t.oid order by enumsortorder) end as labels,
    case when t.typtype = 'd' then array(
      select pg_get_expr(conbin, 0) from pg_constraint where contypid = t.oid and contype = 'c'
    ) end as checks
  from pg_type t join pg_namespace n on n.oid = t.typnamespace`;

const BUILT_IN: ReadonlyMap<string, PgType["facets"]> = new Map([
  ["text", { type: "text" }],
  ["varchar", { type: "text" }],
  ["bpchar", { type: "text" }],
  ["name", { type: "text" }],
  ["uuid", { type: "uuid" }],
  ["int2", { type: "integer", bits: 16 }],
  ["int4", { type: "integer", bits: 32 }],
  ["int8", { type: "integer", bits: 64 }],
  ["float4", { type: "float", bits: 32 }],
  ["float8", { type: "float", bits: 64 }],
  ["numeric", { type: "decimal" }],
  ["bool", { type: "boolean" }],
  ["date", { type: "date" }],
  ["time", { type: "time" }],
  ["timetz", { type: "timetz" }],
  ["timestamp", { type: "datetime" }],
  ["timestamptz", { type: "instant" }],
  ["interval", { type: "interval" }],
  ["bytea", { type: "bytes" }],
  ["json", { type: "json" }],
  ["jsonb", { type: "json" }],
]);

export function builtIn(name: string): PgType {
  return {
    schema: "pg_catalog",
    name,
    facets: BUILT_IN.get(name) ?? { type: "other" },
    delimiter: ",",
    orderable: true,
    domains: [],
  };
}

export function* readTypes(): Job<Types> {
  const rows = new Map((yield* records<TypeRow>(TYPES)).map((row) => [row.id, row]));
  return function typeOf(id, modifier = -1): PgType {
    const row = rows.get(id);
    // A type that is newer than the catalogue is read and written as text.
    if (!row) return { ...builtIn("text"), facets: { type: "other" }, orderable: false };
    const { schema, name, delimiter, orderable } = row;
    if (row.base) {
      const base = typeOf(row.base, row.modifier);
      const choices = row.checks?.map((check) => choicesOf(check, base.facets.type)).find(Boolean);
      return {
        ...base,
        facets: choices ? { ...base.facets, choices } : base.facets,
        domains: [name, ...base.domains],
        notNull: row.notNull || base.notNull,
        byDefault: row.byDefault ?? base.byDefault,
      };
    }
    const own = { schema, name, delimiter, orderable, domains: [] };
    if (row.element) {
      const element = typeOf(row.element, modifier);
      // An array of a domain over an array has no place among Rowbound's values.
      if (element.element) return { ...own, facets: { type: "other" } };
      return {
        ...own,
        element,
        orderable: element.orderable,
        domains: element.domains,
        facets: { type: "array", element: element.facets },
      };
    }
    if (row.labels) return { ...own, facets: { type: "enum", choices: row.labels } };
    const facets =
      name === "citext" ? { type: "text" as const } : schema === "pg_catalog" ? BUILT_IN.get(name) : undefined;
    return {
      ...own,
      facets: facets ? defined({ ...facets, ...modifierFacets(facets.type, modifier) }) : { type: "other" },
    };
  };
}

/** A modifier packs a length or a precision with a header of four. A scale takes eleven bits, and may be negative. */
function modifierFacets(type: TypeName, modifier: number): Facets {
  if (modifier < 0) return {};
  if (type === "text") return { length: modifier - 4 };
  if (type === "decimal") return { precision: (modifier - 4) >> 16, scale: (((modifier - 4) & 0x7ff) ^ 1024) - 1024 };
  const digits = modifier & 0xffff;
  return { scale: digits <= 6 ? digits : undefined };
}
