// A few queries read the whole catalogue, however many tables there are.

const OURS = "n.nspname <> 'information_schema' and n.nspname !~ '^pg_'";
const RELATIONS = `pg_class c join pg_namespace n on n.oid = c.relnamespace and ${OURS}`;
const LISTED = "c.relkind in ('r', 'p', 'v', 'm', 'f') and not c.relispartition";
/** A partition's keys and triggers count as those of the table that it is part of. */
const ROOT = "coalesce(pg_partition_root(c.oid), c.oid)::oid::int8";

export interface TableRow {
  readonly id: number;
  readonly schema: string;
  readonly name: string;
  readonly kind: "r" | "p" | "v" | "m" | "f";
  readonly populated: boolean;
  readonly usable: boolean;
  /** A bit for each write that it takes: 4 to update, 8 to insert and 16 to delete. */
  readonly writes: number;
  readonly mayDelete: boolean;
  readonly hasRules: boolean;
  readonly comment: string | null;
}

export const TABLES = `select c.oid::int8 as id, n.nspname as schema, c.relname as name, c.relkind as kind,
    c.relispopulated as populated, has_schema_privilege(n.oid, 'usage') as usable,
    case when c.relkind = 'v' then pg_relation_is_updatable(c.oid, true) when c.relkind = 'm' then 0 else 28 end as writes,
    has_table_privilege(c.oid, 'delete') as "mayDelete", c.relhasrules as "hasRules", d.description as comment
  from ${RELATIONS}
  left join pg_description d on d.objoid = c.oid and d.classoid = 'pg_class'::regclass and d.objsubid = 0
  where ${LISTED} order by n.nspname, c.relname`;

export interface ColumnRow {
  readonly table: number;
  readonly name: string;
  readonly type: number;
  readonly modifier: number;
  readonly declared: string;
  readonly notNull: boolean;
  /** The default, or what a generated column is made from. */
  readonly expression: string | null;
  readonly identity: "" | "a" | "d";
  readonly generated: boolean;
  readonly mayRead: boolean;
  readonly mayInsert: boolean;
  readonly mayUpdate: boolean;
  /** False for what a view computes. */
  readonly writable: boolean;
  readonly comment: string | null;
}

export const COLUMNS = `select c.oid::int8 as table, a.attname as name, a.atttypid::int8 as type, a.atttypmod as modifier,
    format_type(a.atttypid, a.atttypmod) as declared, a.attnotnull as "notNull",
    pg_get_expr(f.adbin, f.adrelid) as expression, a.attidentity as identity, a.attgenerated <> '' as generated,
    has_column_privilege(c.oid, a.attnum, 'select') as "mayRead",
    has_column_privilege(c.oid, a.attnum, 'insert') as "mayInsert",
    has_column_privilege(c.oid, a.attnum, 'update') as "mayUpdate",
    c.relkind <> 'v' or c.relhastriggers or pg_column_is_updatable(c.oid, a.attnum, true) as writable,
    d.description as comment
  from ${RELATIONS} join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
  left join pg_attrdef f on f.adrelid = c.oid and f.adnum = a.attnum
  left join pg_description d on d.objoid = c.oid and d.classoid = 'pg_class'::regclass and d.objsubid = a.attnum
  where ${LISTED} order by c.oid, a.attnum`;

/** A constraint or a unique index. */
export interface ConstraintRow {
  readonly table: number;
  /** The table or the partition that has it. Errors name this one. */
  readonly schema: string;
  readonly on: string;
  readonly ofPartition: boolean;
  readonly name: string;
  /** `i` is a unique index that is partial or holds an expression. */
  readonly kind: "p" | "u" | "i" | "f" | "c" | "x";
  readonly columns: readonly string[];
  readonly parent?: number | null;
  readonly references?: readonly string[];
  readonly onDelete?: string;
  readonly onUpdate?: string;
  readonly check?: string | null;
}

const names = (table: string, numbers: string): string =>
  `array(select a.attname from unnest(${numbers}) with ordinality as u(number, place)
    join pg_attribute a on a.attrelid = ${table} and a.attnum = u.number order by u.place)`;
const OWNER = `${ROOT} as table, n.nspname as schema, c.relname as on, c.relispartition as "ofPartition"`;

export const CONSTRAINTS = `select ${OWNER}, k.conname as name, k.contype as kind, ${names("c.oid", "k.conkey")} as columns,
    nullif(k.confrelid, 0)::int8 as parent, ${names("k.confrelid", "k.confkey")} as references,
    k.confdeltype as "onDelete", k.confupdtype as "onUpdate", pg_get_expr(k.conbin, c.oid) as check
  from ${RELATIONS} join pg_constraint k on k.conrelid = c.oid and k.contype in ('f', 'c', 'x')
  order by c.relispartition, k.oid`;

export const INDEXES = `select ${OWNER}, x.relname as name,
    case when i.indisprimary then 'p' when i.indpred is null and i.indexprs is null and i.indisvalid then 'u' else 'i' end as kind,
    case when i.indexprs is null then ${names("c.oid", "(i.indkey::int2[])[0:i.indnkeyatts - 1]")} else array(
      select a.attname from pg_depend d join pg_attribute a on a.attrelid = d.refobjid and a.attnum = d.refobjsubid
      where d.classid = 'pg_class'::regclass and d.objid = x.oid order by a.attnum
    ) end as columns
  from ${RELATIONS} join pg_index i on i.indrelid = c.oid and i.indisunique join pg_class x on x.oid = i.indexrelid
  order by c.relispartition, x.oid`;

export interface TriggerRow {
  readonly table: number;
  /** Bits: 1 for each row, 2 before, 4 insert, 8 delete, 16 update, 64 instead. */
  readonly type: number;
  readonly source: string;
  /** In hex, with a zero byte after each. */
  readonly arguments: string;
}

export const TRIGGERS = `select ${ROOT} as table, t.tgtype as type, encode(t.tgargs, 'hex') as arguments,
    case when t.tgtype & 3 = 3 and t.tgtype & 20 > 0 then p.prosrc else '' end as source
  from ${RELATIONS} join pg_trigger t on t.tgrelid = c.oid and not t.tgisinternal and t.tgenabled <> 'D'
  join pg_proc p on p.oid = t.tgfoid`;

export interface SettingsRow {
  readonly schema: string;
  readonly isUtf8: boolean;
  /** Which transactions had ended when the catalogue was read. */
  readonly snapshot?: string;
  /** A collation that knows the case of every script, whatever the database's locale. */
  readonly collation: string | null;
}

export const SETTINGS = `select coalesce(current_schema(), 'public') as schema, getdatabaseencoding() = 'UTF8' as "isUtf8",
  txid_current_snapshot()::text as snapshot,
  (select collname from pg_collation, unnest(array['pg_unicode_fast', 'und-x-icu', 'pg_c_utf8', 'C.utf8', 'en_US.utf8'])
    with ordinality as u(name, place) where collname = u.name order by place limit 1) as collation`;
