import type { ColumnPath, Link, Source } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { sql } from "kysely";
import type { Dialect, Field } from "../driver/dialect.ts";
import type { Statement } from "../driver/job.ts";
import { columnOf, type Relation, type Relations } from "../driver/relation.ts";
import { allOf, NOTHING, type Sql, tableRef } from "./fragments.ts";

/** What every piece of work on a database needs. */
export interface Context {
  readonly dialect: Dialect;
  readonly relations: Relations;
}

type Select = Extract<Source, { sql: string }>;

const SOURCE = "rowbound_source";

/** Compiles a query that reads from the user's SELECT. That comes first, so that its parameters keep their numbers. */
export function compileOver(dialect: Dialect, select: Select, query: (source: Sql) => Sql): Statement {
  const text = sql.raw(select.sql.trimEnd().replace(/;\s*(--[^\n'"]*)?$/, ""));
  // The inner SELECT makes the database refuse a statement that writes. The line break ends a trailing comment.
  const whole = sql`with ${sql.id(SOURCE)} as (select * from (${text}\n) as q) ${query(sql.id(SOURCE))}`;
  return dialect.compile(whole, select.params.map(dialect.foreignParam));
}

/** One source in a statement, under an alias, with the joins that its column paths need. */
export class Scope {
  readonly context: Context;
  readonly relation: Relation;
  readonly #source: Source;
  readonly #alias: string;
  readonly #joined = new Map<string, Scope>();
  readonly #joins: Sql[];
  readonly #aliases: { used: number };

  /** A scope within `outer` gets an alias of its own; one that is `joined` also shares the FROM clause. */
  constructor(context: Context, source: Source, outer?: Scope, joined = false) {
    this.context = context;
    this.relation = context.relations.of(source);
    this.#source = source;
    this.#aliases = outer ? outer.#aliases : { used: 0 };
    this.#alias = `t${this.#aliases.used++}`;
    this.#joins = outer && joined ? outer.#joins : [];
  }

  field(name: string): Field {
    return { ref: sql.id(this.#alias, name), column: columnOf(this.relation, name) };
  }

  fieldAt({ column, via = [] }: ColumnPath): Field {
    return via.reduce<Scope>((scope, link) => scope.#join(link), this).field(column);
  }

  /** The FROM clause. Ask for it after every field. */
  from(): Sql {
    const source = "sql" in this.#source ? sql.id(SOURCE) : tableRef(this.relation.table);
    return sql`${source} as ${sql.id(this.#alias)}${sql.join(this.#joins, NOTHING)}`;
  }

  /** The row of `target` is the one that `link` leads to from here. */
  leadsTo(target: Scope, link: Link): Sql {
    // The referenced column stands on the left, because SQLite then compares by its collation, as the foreign key does.
    const pairs = link.references.map(
      (name, index) => [target.field(name), this.field(link.columns[index] ?? "")] as const,
    );
    return allOf(pairs.map(([referenced, own]) => sql`${referenced.ref} = ${own.ref}`));
  }

  compile(query: Sql): Statement {
    const { dialect } = this.context;
    return "sql" in this.#source ? compileOver(dialect, this.#source, () => query) : dialect.compile(query, []);
  }

  #join(link: Link): Scope {
    const id = JSON.stringify([link.columns, tableId(link.table), link.references]);
    let target = this.#joined.get(id);
    if (!target) {
      target = new Scope(this.context, link.table, this, true);
      this.#joined.set(id, target);
      const { primaryKey, uniqueKeys, rowId } = target.relation.table;
      const covered = (key: readonly string[]): boolean =>
        key.length > 0 && key.every((name) => link.references.includes(name));
      // A link that only a model declares may lead to several rows, and a join to those would repeat ours.
      const table = [primaryKey, ...uniqueKeys, rowId ? [rowId] : []].some(covered)
        ? tableRef(link.table)
        : this.context.dialect.distinctOn(
            tableRef(link.table),
            link.references.map((name) => sql.id(name)),
          );
      this.#joins.push(sql` left join ${table} as ${sql.id(target.#alias)} on ${this.leadsTo(target, link)}`);
    }
    return target;
  }
}
