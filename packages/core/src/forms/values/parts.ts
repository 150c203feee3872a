/** The shape of a form's values, whatever it was read from. Objects are flattened into columns, and lists become tables. */
import type { ColumnRules } from "../../rules/model.ts";
import type { Facets, TypeName } from "../../values/value-type.ts";
import type { FieldOptions } from "../api/definition.ts";

interface Named {
  readonly key: string;
  readonly label?: string;
}

export interface ValuePart extends Named {
  readonly kind: "value";
  readonly type: TypeName;
  readonly facets?: Facets;
  /** What an empty field gives: `""`, `[]`, `null`, or `undefined` to leave the property out. */
  readonly empty: unknown;
  readonly required?: boolean;
  /** Used where the values given have none. */
  readonly initial?: unknown;
  /** The values hold a `Date`, and the field its instant. */
  readonly isDate?: boolean;
  readonly rules?: ColumnRules;
  readonly field?: FieldOptions;
}

interface ObjectPart extends Named {
  readonly kind: "object";
  readonly parts: readonly Part[];
  /** While all its fields are empty, it is left out, or is `null`. */
  readonly blank?: "omitted" | "null";
}

export interface ListPart extends Named {
  readonly kind: "list";
  /** Those of each item. */
  readonly parts: readonly Part[];
  readonly min?: number;
  readonly max?: number;
}

export type Part = ValuePart | ObjectPart | ListPart;

export function join(prefix: string, key: string): string {
  return prefix ? `${prefix}.${key}` : key;
}

/** The fields and lists of one row, by their paths in it. */
export function flatten(parts: readonly Part[], prefix = ""): [path: string, part: ValuePart | ListPart][] {
  return parts.flatMap((part) => {
    const path = join(prefix, part.key);
    return part.kind === "object" ? flatten(part.parts, path) : [[path, part]];
  });
}

export type Pattern = string | RegExp;

/** Naming an object or a list names all that is in it. */
export function select(
  parts: readonly Part[],
  include: readonly Pattern[] | undefined,
  exclude: readonly Pattern[],
  prefix = "",
): Part[] {
  return parts.flatMap((part) => {
    const path = join(prefix, part.key);
    const names = (pattern: Pattern) => (typeof pattern === "string" ? pattern === path : path.search(pattern) >= 0);
    if (exclude.some(names)) return [];
    const included = !include || include.some(names);
    if (part.kind === "value") return included ? part : [];
    const inner = select(part.parts, included ? undefined : include, exclude, path);
    return inner.length > 0 ? { ...part, parts: inner } : [];
  });
}

/** Every path, into lists too. */
export function pathsOf(parts: readonly Part[], prefix = ""): string[] {
  return parts.flatMap((part) => {
    const path = join(prefix, part.key);
    return part.kind === "value" ? path : [path, ...pathsOf(part.parts, path)];
  });
}
