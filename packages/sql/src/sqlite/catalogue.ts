import type { ForeignKey, ReferentialAction, TableName, TypeOverride } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { sql } from "kysely";
import type { Job } from "../driver/job.ts";
import { overridesOf } from "../driver/overrides.ts";
import { Relations } from "../driver/relation.ts";
import { compile } from "./compile.ts";
import { foldName, type Token, tokenise } from "./definition.ts";
import { trouble } from "./errors.ts";
import { type ColumnFact, type Sampler, type TableFacts, toRelation } from "./table.ts";

const DEFAULT_SCHEMA = "main";

const ACTIONS: Readonly<Record<string, ReferentialAction>> = {
  CASCADE: "cascade",
  "SET NULL": "set-null",
  "SET DEFAULT": "set-default",
};

function* rowsOf(text: string, ...params: unknown[]): Job<unknown[][]> {
  return (yield { text, params }).rows;
}

export function* readCatalogue(
  overrides: readonly TypeOverride[],
  sampler: Sampler,
  digestLimit: number,
): Job<Relations> {
  const tables: TableFacts[] = [];
  for (const [schema] of yield* rowsOf("select name from pragma_database_list order by seq")) {
    const facts = yield* readSchema(String(schema));
    const byName = new Map(facts.map((table) => [foldName(table.name), table]));
    for (const table of facts) {
      if (table.type === "table") table.foreignKeys = yield* readForeignKeys(table, byName);
      tables.push(table);
    }
  }
  const overridden = overridesOf(overrides, DEFAULT_SCHEMA);
  return new Relations(
    DEFAULT_SCHEMA,
    tables.map((table) => toRelation(table, overridden, sampler, digestLimit)),
  );
}

function* readSchema(schema: string): Job<TableFacts[]> {
  const { rows } = yield compile(sql`select type, name, tbl_name, sql from ${sql.id(schema, "sqlite_master")}`);
  const definitions = new Map<unknown, Token[]>();
  const triggers = new Map<string, Token[][]>();
  for (const [type, name, table, text] of rows) {
    const owner = foldName(String(table));
    if (type === "table") definitions.set(name, tokenise(String(text)));
    if (type === "trigger") triggers.set(owner, [...(triggers.get(owner) ?? []), tokenise(String(text))]);
  }
  // Shadow tables are a virtual table's own storage, which a write from outside would corrupt.
  const listed = yield* rowsOf(
    "select name, type, wr, strict from pragma_table_list where schema = ? and type <> 'shadow' and name not like 'sqlite\\_%' escape '\\' order by name",
    schema,
  );
  const tables: TableFacts[] = [];
  for (const [listedName, type, withoutRowid, strict] of listed) {
    const name = String(listedName);
    const table: TableFacts = {
      schema,
      name,
      type: type === "view" || type === "virtual" ? type : "table",
      withoutRowid: Boolean(withoutRowid),
      strict: Boolean(strict),
      definition: definitions.get(name) ?? [],
      triggers: triggers.get(foldName(name)) ?? [],
      columns: [],
      uniqueKeys: [],
      foreignKeys: [],
      keyIsIndexed: false,
    };
    try {
      table.columns = yield* readColumns(table);
      if (table.type === "table") yield* readIndexes(table);
      // Only compiling a query finds a function, a collation or a module that just its own application has.
      yield { ...compile(sql`select * from ${sql.id(schema, name)} where 0`), foreign: true };
    } catch (error) {
      if (trouble(error)) throw error;
      table.unreadable = `SQLite says: ${reasonOf(error)}.`;
    }
    tables.push(table);
  }
  return tables;
}

function* readColumns({ schema, name }: TableName): Job<ColumnFact[]> {
  const text = 'select name, type, "notnull", dflt_value, pk, hidden from pragma_table_xinfo(?, ?) order by cid';
  return (yield* rowsOf(text, name, schema)).map(([column, declared, notNull, byDefault, keyPlace, hidden]) => ({
    name: String(column),
    declared: String(declared),
    notNull: Boolean(notNull),
    byDefault: byDefault === null || /^null$/i.test(String(byDefault)) ? undefined : String(byDefault),
    keyPlace: Number(keyPlace),
    hidden: hidden === 1,
    generated: Number(hidden) > 1,
  }));
}

function* readIndexes(table: TableFacts): Job<void> {
  const text = `select l.name, l.origin, i.name from pragma_index_list(?, ?) as l, pragma_index_info(l.name, ?) as i
    where l."unique" and not l.partial order by l.seq desc, i.seqno`;
  const indexes = new Map<unknown, unknown[]>();
  for (const [index, origin, column] of yield* rowsOf(text, table.name, table.schema, table.schema)) {
    if (origin === "pk") table.keyIsIndexed = true;
    else indexes.set(index, [...(indexes.get(index) ?? []), column]);
  }
  // An index on an expression has a part with no name.
  table.uniqueKeys = [...indexes.values()]
    .filter((columns) => !columns.includes(null))
    .map((columns) => columns.map(String));
}

/** A key may spell its names in another case, leave out the columns that it refers to, or refer to nothing at all. */
function* readForeignKeys(table: TableFacts, tables: ReadonlyMap<string, TableFacts>): Job<ForeignKey[]> {
  const text =
    'select id, "table", "from", "to", on_update, on_delete from pragma_foreign_key_list(?, ?) order by id desc, seq';
  const parts = new Map<unknown, unknown[][]>();
  for (const row of yield* rowsOf(text, table.name, table.schema))
    parts.set(row[0], [...(parts.get(row[0]) ?? []), row]);

  const spelt = (owner: TableFacts, name: unknown): string | undefined =>
    owner.columns.find((column) => foldName(column.name) === foldName(String(name)))?.name;
  const keys: ForeignKey[] = [];
  for (const rows of parts.values()) {
    const [, parentName, , , onUpdate, onDelete] = rows[0] ?? [];
    const parent = tables.get(foldName(String(parentName)));
    if (!parent) continue;
    const columns = rows.flatMap((row) => spelt(table, row[2]) ?? []);
    const references = rows.flatMap(
      (row, at) =>
        (row[3] === null ? parent.columns.find(({ keyPlace }) => keyPlace === at + 1)?.name : spelt(parent, row[3])) ??
        [],
    );
    if (columns.length !== rows.length || references.length !== rows.length) continue;
    let name = `${table.name}_${columns.join("_")}_fkey`;
    if (keys.some((key) => key.name === name)) name += keys.length;
    keys.push({
      name,
      columns,
      table: { schema: parent.schema, name: parent.name },
      references,
      onDelete: ACTIONS[String(onDelete)] ?? "restrict",
      onUpdate: ACTIONS[String(onUpdate)] ?? "restrict",
    });
  }
  return keys;
}
