import {
  builtInTypes,
  type Cell,
  type ColumnSchema,
  type ForeignKey,
  type ReferentialAction,
  type TableName,
  type TableSchema,
  type TypeOverride,
} from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { sql } from "kysely";
import { ENUM_CHECK } from "../compile/definitions.ts";
import { tableRef } from "../compile/fragments.ts";
import type { Job } from "../driver/job.ts";
import { defined, type Overrides, overridesOf } from "../driver/overrides.ts";
import { type Column, keyColumns, type Relation, Relations } from "../driver/relation.ts";
import { fromHex } from "../stored/bytes.ts";
import { looseDecoder } from "../stored/loose.ts";
import * as queries from "./catalogue-queries.ts";
import { overridden, postgresColumn } from "./codec.ts";
import { compile, records } from "./compile.ts";
import { choicesOf, constantOf, mayFill } from "./expressions.ts";
import { literalsOf } from "./literals.ts";
import { builtIn, type PgType, readTypes, type Types } from "./types.ts";

/** A constraint, as far as an error that names it needs. */
export interface Constraint {
  readonly table: TableName;
  readonly columns: readonly string[];
  readonly references: readonly string[];
}

/** What the dialect keeps beside the relations. */
export interface Knowledge {
  readonly relations: Relations;
  readonly types: Types;
  readonly settings: queries.SettingsRow;
  /** By the id of the table or partition that has it, a NUL and its name. */
  readonly constraints: ReadonlyMap<string, Constraint>;
  readonly typeOf: WeakMap<ColumnSchema, PgType>;
}

interface TableFacts {
  readonly row: queries.TableRow;
  readonly columns: queries.ColumnRow[];
  readonly constraints: queries.ConstraintRow[];
  readonly triggers: queries.TriggerRow[];
}

const ACTIONS: Readonly<Record<string, ReferentialAction>> = { c: "cascade", n: "set-null", d: "set-default" };

export function* readCatalogue(overrides: readonly TypeOverride[]): Job<Knowledge> {
  const [settings = { schema: "public", isUtf8: true, collation: null }] = yield* records<queries.SettingsRow>(
    queries.SETTINGS,
  );
  const facts = new Map<number, TableFacts>();
  for (const row of yield* records<queries.TableRow>(queries.TABLES)) {
    facts.set(row.id, { row, columns: [], constraints: [], triggers: [] });
  }
  for (const row of yield* records<queries.ColumnRow>(queries.COLUMNS)) facts.get(row.table)?.columns.push(row);
  for (const row of yield* records<queries.TriggerRow>(queries.TRIGGERS)) facts.get(row.table)?.triggers.push(row);
  const constraints = new Map<string, Constraint>();
  for (const query of [queries.INDEXES, queries.CONSTRAINTS]) {
    for (const row of yield* records<queries.ConstraintRow>(query)) {
      const owner = facts.get(row.table);
      if (!owner) continue;
      owner.constraints.push(row);
      const { columns, references = [] } = row;
      constraints.set(`${tableId({ schema: row.schema, name: row.on })}\0${row.name}`, {
        table: nameOf(owner),
        columns,
        references,
      });
    }
  }
  const types = yield* readTypes();
  const builder = {
    facts,
    types,
    overrides: overridesOf(overrides, settings.schema),
    typeOf: new WeakMap<ColumnSchema, PgType>(),
  };
  const relations: Relation[] = [];
  for (const table of facts.values()) relations.push(yield* toRelation(table, builder));
  return { relations: new Relations(settings.schema, relations), types, settings, constraints, typeOf: builder.typeOf };
}

interface Builder extends Pick<Knowledge, "types" | "typeOf"> {
  readonly facts: ReadonlyMap<number, TableFacts>;
  readonly overrides: Overrides;
}

function nameOf({ row }: TableFacts): TableName {
  return { schema: row.schema, name: row.name };
}

function* toRelation(facts: TableFacts, builder: Builder): Job<Relation> {
  const { row, triggers } = facts;
  const readable = facts.columns.filter((column) => column.mayRead);
  const unreadable = whyUnreadable(facts);
  const keys = keysOf(facts, builder);
  const inKeys = keyColumns(keys);

  const columns: Column[] = [];
  for (const columnRow of readable) {
    const type = builder.types(columnRow.type, columnRow.modifier);
    const native = postgresColumn(toColumnSchema(columnRow, type, facts), type, inKeys.has(columnRow.name));
    const override = builder.overrides(row, columnRow.name);
    const differs = override && (override.type !== native.schema.type || override.storage);
    const column = differs && !unreadable ? yield* withOverride(native, row, override) : native;
    builder.typeOf.set(column.schema, type);
    columns.push(column);
  }

  const permissions = {
    insert: (row.writes & 8) > 0 && readable.some((column) => column.mayInsert),
    update: (row.writes & 4) > 0 && readable.some((column) => column.mayUpdate),
    delete: (row.writes & 16) > 0 && row.mayDelete,
  };
  const granted = Object.values(permissions).filter(Boolean).length;
  const isView = row.kind === "v" || row.kind === "m";
  const table = defined<TableSchema>({
    ...nameOf(facts),
    kind: isView ? "view" : "table",
    columns: columns.map((column) => column.schema),
    ...keys,
    permissions: granted === 3 ? undefined : permissions,
    readOnlyReason:
      granted > 0
        ? undefined
        : row.writes === 0
          ? "PostgreSQL cannot write through this view."
          : "This user may only read it.",
    unreadableReason: unreadable,
    comment: row.comment ?? undefined,
  });

  // Within a transaction, where a row lies on disk finds it again. It moves with each update, as a generated key would.
  const stored = row.kind === "r" || row.kind === "p";
  const place =
    stored && keys.primaryKey.length === 0
      ? ([
          ["tableoid", "oid"],
          ["ctid", "tid"],
        ] as const)
      : [];
  for (const [name, type] of place) {
    columns.push(
      postgresColumn({ name, type: "other", nullable: false, generated: "expression" }, builtIn(type), true),
    );
  }
  return {
    table,
    columns: new Map(columns.map((column) => [column.schema.name, column])),
    locator: [...keys.primaryKey, ...place.map(([name]) => name)],
    // In one statement, the AFTER triggers of all rows would wait until the last row is written.
    batches: stored && !row.hasRules && !triggers.some(({ type }) => (type & 3) === 1),
  };
}

function whyUnreadable({ row, columns }: TableFacts): string | undefined {
  if (!row.usable) return `This user may not use the schema ${row.schema}.`;
  if (!row.populated) return "The materialized view has not been populated. Run REFRESH MATERIALIZED VIEW.";
  if (columns.length === 0) return "It has no columns.";
  return columns.some((column) => column.mayRead) ? undefined : "This user may not read it.";
}

/** Keys on columns that this user cannot read are left out. */
function keysOf(facts: TableFacts, builder: Builder): Pick<TableSchema, "primaryKey" | "uniqueKeys" | "foreignKeys"> {
  const canRead = (table: TableFacts, names: readonly string[]): boolean =>
    names.every((name) => table.columns.some((column) => column.name === name && column.mayRead));
  const constraints = facts.constraints.filter(({ columns }) => canRead(facts, columns));
  const unique = (kind: string) =>
    constraints.filter((each) => each.kind === kind && !each.ofPartition).map((each) => each.columns);

  const foreignKeys = new Map<string, ForeignKey>();
  for (const { kind, name, columns, references = [], parent: id, onDelete = "", onUpdate = "" } of constraints) {
    const parent = kind === "f" ? builder.facts.get(id ?? 0) : undefined;
    const link = JSON.stringify([columns, id, references]);
    if (!parent || foreignKeys.has(link) || !canRead(parent, references)) continue;
    const taken = [...foreignKeys.values()].some((key) => key.name === name);
    foreignKeys.set(link, {
      name: taken ? `${name}${foreignKeys.size}` : name,
      columns,
      table: nameOf(parent),
      references,
      onDelete: ACTIONS[onDelete] ?? "restrict",
      onUpdate: ACTIONS[onUpdate] ?? "restrict",
    });
  }
  return { primaryKey: unique("p")[0] ?? [], uniqueKeys: unique("u"), foreignKeys: [...foreignKeys.values()] };
}

function toColumnSchema(row: queries.ColumnRow, type: PgType, { constraints, triggers }: TableFacts): ColumnSchema {
  const { name, identity, generated } = row;
  const { decode } = literalsOf(type, name);
  const byDefault = generated ? undefined : (row.expression ?? type.byDefault);
  const constant = byDefault === undefined || type.facets.type === "bytes" ? undefined : constantOf(byDefault);
  const defaultValue =
    constant === undefined ? undefined : builtInTypes[type.facets.type].check(decode(constant), type.facets);
  const checks = constraints.filter(
    ({ check, columns, ofPartition }) => check && !ofPartition && columns.length === 1 && columns[0] === name,
  );
  const choices = checks.map(({ check }) => choicesOf(check ?? "", type.facets.type)).find(Boolean);
  const isEnum = choices && checks.some((check) => check.name.startsWith(ENUM_CHECK));
  const numbered = identity === "d" || (type.facets.type === "integer" && byDefault?.startsWith("nextval("));
  const filled = triggers.some(
    ({ source, arguments: hex }) =>
      source && mayFill({ source, arguments: new TextDecoder().decode(fromHex(hex)).split("\0") }, name),
  );
  return defined<ColumnSchema>({
    name,
    ...type.facets,
    type: isEnum ? "enum" : type.facets.type,
    choices: choices ?? type.facets.choices,
    nativeType: row.declared,
    nullable: !row.notNull && !type.notNull,
    hasDefault: identity !== "" || (byDefault !== undefined && !byDefault.startsWith("NULL::")) || undefined,
    defaultValue: defaultValue?.ok ? defaultValue.value : undefined,
    generated: generated ? "expression" : identity === "a" ? "always-identity" : numbered ? "identity" : undefined,
    triggerFilled: filled || undefined,
    readOnly: !row.writable || !(row.mayInsert || row.mayUpdate) || undefined,
    comment: row.comment ?? undefined,
  });
}

function* withOverride(native: Column, table: TableName, { type, storage }: TypeOverride): Job<Column> {
  const { length, precision, scale, bits, element, choices, defaultValue, ...rest } = native.schema;
  const ref = sql.id(rest.name);
  const { rows } = yield compile(
    sql`select ${native.read(ref, true)} from ${tableRef(table)} where ${ref} is not null limit 50`,
  );
  const samples: readonly Cell[] =
    rows.length > 0 ? rows.map(([selected]) => native.toCell(selected, true)) : (choices ?? []).map(String);
  const decode = looseDecoder({ type, storage });
  const schema = defined<ColumnSchema>({
    ...rest,
    type,
    choices: type === "enum" || type === "text" ? choices?.map(String) : undefined,
    length: type === "text" ? length : undefined,
    defaultValue: defaultValue === undefined || typeof defaultValue === "object" ? undefined : decode(defaultValue),
  });
  return overridden(native, schema, storage, samples);
}
