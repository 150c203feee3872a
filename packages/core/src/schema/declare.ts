import { RowboundError } from "../values/error.ts";
import type { Bytes, Facets, TypeName } from "../values/value-type.ts";
import type { ColumnSchema, ReferentialAction } from "./catalogue.ts";
import { type TableRef, unknownColumn } from "./names.ts";
import type { TypedTable } from "./typed-table.ts";

/** A column in full. A type's name alone, such as `"text"`, stands for `{ type: "text" }`. */
export interface ColumnDeclaration extends Omit<Facets, "exactDigits" | "format" | "integerAs"> {
  readonly type: TypeName;
  /** A column is NOT NULL unless this is set. */
  readonly nullable?: boolean;
  /** The constant that the database fills in when an insert leaves the column out. */
  readonly default?: unknown;
  /** The database numbers new rows. */
  readonly generated?: "identity";
  readonly unique?: boolean;
  readonly comment?: string;
}

/** The type of a column that a model computes, and that is only shown. */
export type ComputedDeclaration = Omit<ColumnDeclaration, "default" | "generated" | "unique" | "comment">;

type ComputedColumns = Readonly<Record<string, TypeName | ComputedDeclaration>>;
type Columns = Readonly<Record<string, TypeName | ColumnDeclaration>>;

type ValueByType = {
  integer: number;
  float: number;
  boolean: boolean;
  bytes: Bytes;
  json: unknown;
  array: readonly unknown[];
};

type Held<C> = C extends TypeName
  ? Held<{ type: C }>
  : C extends { readonly choices: readonly (infer Choice)[] }
    ? Choice
    : C extends { readonly type: "integer"; readonly bits: 64 }
      ? number | bigint
      : C extends { readonly type: "array"; readonly element: infer Element }
        ? readonly (Held<Element> | null)[]
        : C extends { readonly type: infer T extends keyof ValueByType }
          ? ValueByType[T]
          : string;

/** The value of a declared column. It is a conditional type so that a hover shows `string | null`, and not this name. */
export type DeclaredValue<C> = C extends { readonly nullable: true } ? Held<C> | null : Held<C>;
type Initial<V> = V extends Bytes ? Uint8Array : V;
type Optional = { readonly nullable: true } | { readonly default: unknown } | { readonly generated: "identity" };

type InitialRow<C> = { readonly [N in keyof C as C[N] extends Optional ? never : N]: Initial<DeclaredValue<C[N]>> } & {
  readonly [N in keyof C as C[N] extends Optional ? N : never]?: Initial<DeclaredValue<C[N]>>;
};

/** A foreign key of a declared table, which the database is to hold. */
export interface ForeignKeyDeclaration<Name extends string = string> {
  readonly columns: readonly Name[];
  /** A declared table, or a table's name. */
  readonly table: TableRef;
  /** Defaults to that table's primary key. */
  readonly references?: readonly string[];
  /** Defaults to `restrict`. */
  readonly onDelete?: ReferentialAction;
  /** Defaults to `restrict`. */
  readonly onUpdate?: ReferentialAction;
}

/** What `defineTable` takes. */
export interface TableDeclaration<C extends Columns = Columns, X extends ComputedColumns = ComputedColumns> {
  readonly name: string;
  /** Defaults to the database's default schema. */
  readonly schema?: string;
  readonly columns: C & { readonly [N in keyof C]: NoInfer<Checked<C[N]>> };
  /** Columns that the database does not hold. They are in the row type, and the model gives each a `compute`. */
  readonly computed?: X;
  /** Defaults to the identity column, else to a column named `id`, else to none. */
  readonly primaryKey?: readonly NoInfer<keyof C & string>[];
  readonly foreignKeys?: readonly ForeignKeyDeclaration<NoInfer<keyof C & string>>[];
  readonly uniqueKeys?: readonly (readonly NoInfer<keyof C & string>[])[];
  /** The rows that the table starts with. */
  readonly rows?: readonly NoInfer<InitialRow<C>>[];
  readonly comment?: string;
}

/** Holds a default to its column's type, and refuses misspelt options. */
type Checked<C> = C extends string
  ? unknown
  : { readonly default?: ColumnDeclaration extends Omit<C, "nullable"> ? unknown : Initial<DeclaredValue<C>> } & {
      readonly [K in Exclude<keyof C, keyof ColumnDeclaration>]: never;
    };

/** A table that is declared in code. It stands for the table's name wherever one is asked for. */
export interface DeclaredTable<R = unknown> extends TypedTable<R> {
  readonly columns: readonly ColumnSchema[];
  readonly computed?: Readonly<Record<string, TypeName | ComputedDeclaration>>;
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKeyDeclaration[];
  readonly uniqueKeys: readonly (readonly string[])[];
  readonly rows: readonly object[];
  readonly comment?: string;
}

/** The row type of a declared table, as in `RowType<typeof customers>`. */
export type RowType<T> = T extends TypedTable<infer R> ? R : never;

/**
 * Declares a table, with an inferred row type. Give it to `memory` or `createTables`, and then to `db.open`.
 *
 * @example
 * const customers = defineTable({
 *   name: "customers",
 *   columns: { id: { type: "integer", generated: "identity" }, name: "text", city: { type: "text", nullable: true } },
 *   rows: [{ name: "Acme" }],
 * });
 */
export function defineTable<const C extends Columns, const X extends ComputedColumns = Record<never, never>>(
  declaration: TableDeclaration<C, X>,
): DeclaredTable<{ -readonly [N in keyof (C & X)]: DeclaredValue<(C & X)[N]> }> {
  const { name, foreignKeys = [], rows = [] } = declaration;
  const declared = Object.entries<TypeName | ColumnDeclaration>(declaration.columns).map(
    ([column, given]) => [column, typeof given === "string" ? { type: given } : given] as const,
  );
  const columns = declared.map(([column, given]) => columnSchema(column, given));
  const key = columns.find((column) => column.generated) ?? columns.find((column) => column.name === "id");
  const primaryKey: readonly string[] = declaration.primaryKey ?? (key ? [key.name] : []);
  const uniqueKeys = [
    ...declared.flatMap(([column, { unique }]) => (unique ? [[column]] : [])),
    ...(declaration.uniqueKeys ?? []),
  ];

  const names = columns.map((column) => column.name);
  for (const used of [primaryKey, ...uniqueKeys, ...foreignKeys.map((foreignKey) => foreignKey.columns)].flat()) {
    if (!names.includes(used)) throw unknownColumn(name, used, names);
  }
  if (columns.length === 0) throw invalidTable(name, "declare at least one column");
  const twice = Object.keys(declaration.computed ?? {}).find((column) => names.includes(column));
  if (twice !== undefined) throw invalidTable(name, `\`${twice}\` is stored, so leave it out of \`computed\``);
  for (const column of columns) {
    const fault = faultOf(column, primaryKey);
    if (fault) throw invalidTable(name, `\`${column.name}\` ${fault}`);
  }
  return { ...declaration, columns, primaryKey, foreignKeys, uniqueKeys, rows };
}

export function invalidTable(table: string, fault: string): RowboundError {
  return new RowboundError("invalid-table", `in the table \`${table}\`: ${fault}`);
}

function columnSchema(name: string, declaration: ColumnDeclaration): ColumnSchema {
  const { default: defaultValue, unique: _, nullable = false, ...rest } = declaration;
  return {
    name,
    nullable,
    // Only so does every value of the column fit a `number`, as its row type says.
    ...(rest.type === "integer" && { bits: 32 }),
    ...rest,
    ...(rest.generated && { hasDefault: true }),
    ...(defaultValue !== undefined && defaultValue !== null && { hasDefault: true, defaultValue }),
  };
}

function faultOf(column: ColumnSchema, primaryKey: readonly string[]): string | undefined {
  const inKey = primaryKey.includes(column.name);
  if (inKey && column.nullable) return "is in the primary key, so it cannot be nullable";
  if (column.generated && column.type !== "integer") return "is an identity, so its type must be `integer`";
  if (column.generated && !(inKey && primaryKey.length === 1)) return "is an identity, so it must be the primary key";
  if (column.type === "enum" && !column.choices?.length) return "is an enum, so it needs `choices`";
  if (typeof column.defaultValue === "function") return "needs a constant default; put a function in the model";
  return undefined;
}
