import { sql } from "kysely";
import { allOf, NOTHING, nameList, type Sql, tableRef } from "../compile/fragments.ts";
import type { Dialect } from "../driver/dialect.ts";
import type { Statement } from "../driver/job.ts";
import { columnOf, type Relation } from "../driver/relation.ts";
import { textArray } from "../postgres/array-literal.ts";
import { overridesIdentity, type RowWrite, sameShape, shapeOf, type Term } from "./row-write.ts";

interface Template {
  readonly text: string;
  /** For each parameter, the index of its term. */
  readonly order: readonly number[];
}

/** Compiles each shape of write once, for as long as its table stays the same. */
export class RowStatements {
  static readonly #templates = new WeakMap<Relation, Map<string, Template>>();
  readonly #dialect: Dialect;
  #last: { write: RowWrite; template: Template } | undefined;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  of(write: RowWrite): Statement {
    if (!this.#last || !sameShape(this.#last.write, write)) this.#last = { write, template: this.#template(write) };
    const { text, order } = this.#last.template;
    return { text, params: order.map((index) => write.terms[index]?.param), bigints: true };
  }

  #template(write: RowWrite): Template {
    const templates = RowStatements.#templates.get(write.relation) ?? new Map<string, Template>();
    RowStatements.#templates.set(write.relation, templates);
    const shape = shapeOf(write);
    let template = templates.get(shape);
    if (!template) {
      const { text, params } = this.#dialect.compile(singleWrite(write), []);
      template = { text, order: params.map(Number) };
      if (templates.size >= MOST_TEMPLATES) templates.clear();
      templates.set(shape, template);
    }
    return template;
  }
}

const MOST_TEMPLATES = 500;

/** The statement answers with a row for each row written, rather than with a count. */
export function returnsRows({ kind, relation, returning }: RowWrite): boolean {
  // SQLite counts no change in a view, even when a trigger carries it out.
  if (relation.table.kind === "view") return true;
  return Boolean(returning?.length) && !(kind === "insert" && relation.reportsId);
}

/** The statement for one write, with the index of each term in place of its parameter. */
function singleWrite(write: RowWrite): Sql {
  const table = tableRef(write.relation.table);
  const { target, values, assignments, where, returned } = clauses(write, (index) => sql.val(index));
  const returning = returnsRows(write) ? sql` returning ${sql.join([...returned, sql`1`])}` : NOTHING;
  if (write.kind === "delete") return sql`delete from ${table} where ${where}${returning}`;
  if (write.kind === "update")
    return sql`update${onClash(write.relation)} ${table} set ${assignments} where ${where}${returning}`;
  const rows = write.terms.length > 0 ? sql`${target} values (${values})` : sql`default values`;
  return sql`insert${onClash(write.relation)} into ${table} ${rows}${returning}`;
}

/**
 * One PostgreSQL statement for writes of the same shape, with an array for each term. It returns a row for each row
 * written: the locator, if one was asked for, and for an update or a delete the number of the write, from 1.
 */
export function batchStatement(dialect: Dialect, first: RowWrite, writes: readonly RowWrite[]): Statement {
  const table = sql`${tableRef(first.relation.table)} as t`;
  const arrays = first.terms.map((_, at) => textArray(writes.map(({ terms }) => terms[at]?.param)));
  const names = nameList([...first.terms.map((_, index) => `p${index}`), "n"]);
  const source = sql`unnest(${sql.join(arrays)}) with ordinality as v(${names})`;
  const parts = clauses(first, (index) => sql.id("v", `p${index}`), "t");
  const { target, values, assignments, where, returned } = parts;
  if (first.kind === "insert") {
    const returning = returned.length > 0 ? sql` returning ${sql.join(returned)}` : NOTHING;
    return dialect.compile(
      sql`insert into ${table} ${target} select ${values} from ${source} order by v.n${returning}`,
      [],
    );
  }
  const head =
    first.kind === "update"
      ? sql`update ${table} set ${assignments} from ${source}`
      : sql`delete from ${table} using ${source}`;
  return dialect.compile(sql`${head} where ${where} returning v.n`, []);
}

/** Not said for every table, because it would also overrule the OR REPLACE and OR IGNORE inside triggers. */
export function onClash({ hidesClashes }: Relation): Sql {
  return hidesClashes ? sql` or abort` : NOTHING;
}

export function assignmentsOf(terms: readonly Term[], param: (index: number) => Sql): Sql {
  return sql.join(
    terms.flatMap(({ role, column, cell }, index) =>
      role === "set" ? sql`${sql.id(column.schema.name)} = ${column.bind(param(index), cell)}` : [],
    ),
  );
}

function clauses(write: RowWrite, param: (index: number) => Sql, alias?: string) {
  const { terms, relation, returning = [] } = write;
  const ref = (name: string): Sql => (alias ? sql.id(alias, name) : sql.id(name));
  const set = terms.filter(({ role }) => role === "set");
  const overrides = set.some(overridesIdentity);
  const tests = terms.flatMap(({ role, column, cell }, index) => {
    const subject = ref(column.schema.name);
    if (role === "set") return [];
    if (role === "guard") return column.holds(subject, param(index), cell);
    return cell === null
      ? sql`${subject} is null`
      : sql`${column.sortable(subject)} = ${column.sortableCell(param(index), cell)}`;
  });
  return {
    target: sql`(${nameList(set.map(({ column }) => column.schema.name))})${overrides ? sql` overriding system value` : NOTHING}`,
    values: sql.join(set.map(({ column, cell }, index) => column.bind(param(index), cell))),
    assignments: assignmentsOf(terms, param),
    where: allOf(tests),
    returned: returning.map((name) => columnOf(relation, name).read(ref(name), true)),
  };
}
