/** Between a form's values, as its owner has them, and the rows that hold them. */
import type { LocalUnit } from "../../data/local/local-unit.ts";
import { ROOT } from "../../data/local/local-unit.ts";
import { ID, type LocalRow, LocalTables, OWNER } from "../../data/local/tables.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { isEmpty, toPlain } from "../../data/shape/column-values.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { isRecord, propertiesOf } from "./from-object.ts";
import { flatten, join, type Part, type ValuePart } from "./parts.ts";

/** The table of a list, which is named by its path from the top. */
export function tableOf(owner: string, path: string): string {
  return owner === ROOT ? path : `${owner}.${path}`;
}

/** A value as its field holds it. It shares nothing with the caller's, which the engine would freeze. */
export function cellOf({ type, facets = {}, empty }: ValuePart, given: unknown): unknown {
  const value = given ?? (given === null && empty === null ? null : empty);
  if (isEmpty(value) || (value === "" && type !== "text" && type !== "json")) return null;
  if (value instanceof Uint8Array) return new Uint8Array(value);
  const checked = builtInTypes[type].check(value, type === "decimal" ? facets : {});
  return checked.ok ? toPlain(checked.value) : value;
}

/** A row that was read, be it stored or with its pending changes. */
interface Reader {
  get(column: string): unknown;
  items(table: string): readonly Reader[];
}

export class Converter {
  readonly #parts: readonly Part[];
  /** What each row was made from, so that the properties which have no field come back as they were. */
  readonly #originals = new Map<unknown, object>();

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  /** The row of the values always has the key 1. The others are numbered on from `lastId`. */
  toTables(values: object, lastId = 1): LocalTables {
    const tables = new Map<string, LocalRow[]>();
    let last = lastId;
    const add = (table: string, parts: readonly Part[], object: object, id: number, owner?: number) => {
      const row = new Map<string, unknown>([
        [ID, id],
        [OWNER, owner],
      ]);
      tables
        .set(table, tables.get(table) ?? [])
        .get(table)
        ?.push(row);
      this.#originals.set(id, object);
      const fill = (inner: readonly Part[], from: unknown, prefix: string) => {
        const given = new Map(isRecord(from) ? propertiesOf(from) : []);
        for (const part of inner) {
          const [path, value] = [join(prefix, part.key), given.get(part.key)];
          if (part.kind === "object") fill(part.parts, value, path);
          else if (part.kind === "value") row.set(path, cellOf(part, value === undefined ? part.initial : value));
          else
            for (const item of Array.isArray(value) ? value : [])
              add(tableOf(table, path), part.parts, item, ++last, id);
        }
      };
      fill(parts, object, "");
    };
    this.#originals.clear();
    add(ROOT, this.#parts, values, 1);
    return new LocalTables(tables, last);
  }

  fromTables(tables: LocalTables): object {
    const readerOf = (row: LocalRow | undefined): Reader => ({
      get: (column) => row?.get(column),
      items: (table) =>
        tables
          .rows(table)
          .filter((item) => item.get(OWNER) === row?.get(ID))
          .map(readerOf),
    });
    return this.#row(ROOT, this.#parts, readerOf(tables.rows(ROOT)[0]));
  }

  fromRows(local: LocalUnit): object {
    const readerOf = (row: LiveRow): Reader => ({
      get: (column) => row.get(column),
      items: (table) => local.items(row, table).map(readerOf),
    });
    return this.#row(ROOT, this.#parts, readerOf(local.root));
  }

  /** Every row of the values, with the path that leads to it, such as `lines.0`. */
  rows(local: LocalUnit, row = local.root, parts = this.#parts, path = ""): [path: string, row: LiveRow][] {
    const inner = flatten(parts).flatMap(([name, part]) => {
      if (part.kind !== "list") return [];
      const items = local.items(row, tableOf(row.table.name, name));
      return items.flatMap((item, index) => this.rows(local, item, part.parts, `${join(path, name)}.${index}`));
    });
    return [[path, row], ...inner];
  }

  #row(table: string, parts: readonly Part[], row: Reader): object {
    const build = (inner: readonly Part[], original: unknown, prefix: string): object => {
      const result = new Map(isRecord(original) ? propertiesOf(original) : []);
      for (const part of inner) {
        const path = join(prefix, part.key);
        let value: unknown;
        if (part.kind === "value") value = outward(part, row.get(path));
        else if (part.kind === "list") {
          const list = tableOf(table, path);
          value = row.items(list).map((item) => this.#row(list, part.parts, item));
        } else {
          const object = build(part.parts, result.get(part.key), path);
          const isBlank = Object.values(object).every(
            (held) => isEmpty(held) || (Array.isArray(held) && held.length === 0),
          );
          value = !part.blank || !isBlank ? object : part.blank === "null" ? null : undefined;
        }
        if (value === undefined) result.delete(part.key);
        else result.set(part.key, value);
      }
      return Object.fromEntries(result);
    };
    return build(parts, this.#originals.get(row.get(ID)), "");
  }
}

function outward({ empty, isDate }: ValuePart, value: unknown): unknown {
  if (isEmpty(value)) return Array.isArray(empty) ? [] : empty;
  if (isDate && typeof value === "string") return new Date(value);
  // A copy, since the engine's own is frozen.
  return Array.isArray(value) ? [...value] : toPlain(value);
}
