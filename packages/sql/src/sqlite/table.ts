import type { TypeName } from "@rowbound/core";
import type { ColumnSchema, ForeignKey, TableName, TableSchema } from "@rowbound/core/driver";
import { defined, type Overrides } from "../driver/overrides.ts";
import { type Column, keyColumns, type Relation } from "../driver/relation.ts";
import { looseDecoder } from "../stored/loose.ts";
import { sqliteColumn } from "./codec.ts";
import {
  type Check,
  checksOf,
  constantOf,
  filledBy,
  foldName,
  hidesClashes,
  insteadOf,
  type Token,
  tokenise,
} from "./definition.ts";
import { affinityOf, readType, storageFacets } from "./types.ts";

export interface ColumnFact {
  readonly name: string;
  readonly declared: string;
  readonly notNull: boolean;
  /** The default, as SQL. */
  readonly byDefault: string | undefined;
  /** Its place in the primary key, from 1, or else 0. */
  readonly keyPlace: number;
  readonly hidden: boolean;
  readonly generated: boolean;
}

/** What SQLite says about a table or a view. */
export interface TableFacts extends TableName {
  readonly type: "table" | "view" | "virtual";
  readonly withoutRowid: boolean;
  readonly strict: boolean;
  readonly definition: readonly Token[];
  readonly triggers: readonly (readonly Token[])[];
  columns: readonly ColumnFact[];
  uniqueKeys: readonly (readonly string[])[];
  foreignKeys: readonly ForeignKey[];
  /** The primary key has an index of its own, so it is not the rowid. */
  keyIsIndexed: boolean;
  unreadable?: string;
}

/** Makes the function that gives some of a column's contents, or `otherwise` if it has none. */
export type Sampler = (table: TableName, column: string, otherwise: readonly unknown[]) => () => readonly unknown[];

/** The checks of each table, to tell which columns a failed one is about. */
export const checks = new WeakMap<Relation, readonly Check[]>();

const STAND_INS: Partial<Record<TypeName, unknown>> = { integer: 0, float: 0, decimal: "0", boolean: false, json: {} };

export function toRelation(facts: TableFacts, overrides: Overrides, sampler: Sampler, digestLimit: number): Relation {
  const { schema, name, type, uniqueKeys, foreignKeys, unreadable } = facts;
  const shown = facts.columns.filter((column) => !column.hidden);
  const keyed = shown.filter((column) => column.keyPlace > 0).sort((a, b) => a.keyPlace - b.keyPlace);
  const primaryKey = keyed.map((column) => column.name);
  const hasRowid = type !== "view" && !facts.withoutRowid;
  const alias = type === "table" && hasRowid && !facts.keyIsIndexed ? primaryKey[0] : undefined;
  const taken = new Set(facts.columns.map((column) => foldName(column.name)));
  const rowid =
    hasRowid && alias === undefined ? ["rowid", "_rowid_", "oid"].find((each) => !taken.has(each)) : undefined;

  const keys = keyColumns({ primaryKey, uniqueKeys, foreignKeys });
  const tableChecks = checksOf(facts.definition);
  const fillings = facts.triggers.flatMap((trigger) => filledBy(trigger, name));
  const fillingsOf = (column: string) => fillings.filter((filling) => filling.column === foldName(column));
  const columns = shown.map((fact): Column => {
    const override = overrides(facts, fact.name);
    const affinity = affinityOf(fact.declared, facts.strict);
    const declared = readType(fact.declared);
    const columnType = override && override.type !== declared.type ? { type: override.type } : declared;
    const decode = looseDecoder({ ...columnType, storage: override?.storage });
    const constant = fact.byDefault === undefined ? undefined : constantOf(tokenise(fact.byDefault));
    const choices = tableChecks.find((check) => check.choices?.column === foldName(fact.name))?.choices?.values;
    const decodedChoices = choices?.map(decode);
    const isAlias = fact.name === alias;
    const column = defined<ColumnSchema>({
      name: fact.name,
      ...columnType,
      ...storageFacets(columnType.type, affinity),
      nativeType: fact.declared,
      // SQLite lets most primary keys hold NULL, by an old accident. Nobody wants to add such a row.
      nullable: !fact.notNull && fact.keyPlace === 0,
      hasDefault: isAlias || fact.byDefault !== undefined || undefined,
      defaultValue: constant === undefined || columnType.type === "bytes" ? undefined : decode(constant),
      generated: fact.generated ? "expression" : isAlias ? "identity" : undefined,
      triggerFilled: fillingsOf(fact.name).length > 0 || undefined,
      choices: decodedChoices?.every((choice) => typeof choice === "string" || typeof choice === "number")
        ? decodedChoices
        : undefined,
    });
    const otherwise = [...(constant === undefined ? [] : [constant]), ...(choices ?? [])];
    const samples = sampler(facts, fact.name, otherwise);
    const holdsNulls = !fact.notNull && !isAlias && !facts.withoutRowid;
    return sqliteColumn(column, {
      affinity,
      storage: override?.storage,
      isKey: keys.has(fact.name),
      samples,
      holdsNulls,
      digestLimit,
    });
  });

  const writes = facts.triggers.map(insteadOf);
  const table = defined<TableSchema>({
    schema,
    name,
    kind: type === "view" ? "view" : "table",
    columns: columns.map((column) => column.schema),
    primaryKey,
    foreignKeys,
    uniqueKeys,
    rowId: primaryKey.length === 0 ? rowid : undefined,
    // VACUUM renumbers them.
    rowIdMoves: (primaryKey.length === 0 && rowid !== undefined) || undefined,
    permissions:
      type === "view" && writes.length > 0
        ? { insert: writes.includes("insert"), update: writes.includes("update"), delete: writes.includes("delete") }
        : undefined,
    readOnlyReason:
      type === "view" && writes.length === 0
        ? "SQLite cannot write to a view that has no INSTEAD OF trigger."
        : undefined,
    unreadableReason: unreadable,
  });
  if (rowid) columns.push(sqliteColumn({ name: rowid, type: "integer", nullable: false }, { affinity: "integer" }));
  const id = alias ?? rowid;
  const relation: Relation = {
    table,
    columns: new Map(columns.map((column) => [column.schema.name, column])),
    locator: id === undefined ? primaryKey : [id],
    reportsId: id !== undefined,
    hidesClashes: hidesClashes(facts.definition),
    // SQLite checks NOT NULL before an AFTER trigger runs, and has no BEFORE trigger that can change the row.
    standIns: table.columns
      .filter((column) => !column.nullable && !column.hasDefault && !keys.has(column.name))
      .filter((column) => fillingsOf(column.name).some((filling) => filling.inEveryNewRow))
      .map((column) => [column.name, column.choices?.[0] ?? STAND_INS[column.type] ?? ""]),
  };
  checks.set(relation, tableChecks);
  return relation;
}
