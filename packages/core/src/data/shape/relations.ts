import type { RowReader } from "../../rules/model.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { sameTable, suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Join } from "../api/datasource.ts";
import type { ColumnDef } from "./column.ts";
import { Shape } from "./shape.ts";

/** The foreign key that has this column, or this name. */
export function foreignKeyOf(shape: Shape, via: string): ForeignKey {
  const found =
    (shape.has(via) ? shape.column(via).foreignKey : undefined) ??
    shape.foreignKeys.find((key) => key.name === via || key.columns.includes(via));
  if (found) return found;
  const known = shape.foreignKeys.flatMap((key) => key.columns);
  throw new RowboundError("unknown-foreign-key", `no foreign key on \`${via}\` in ${shape.name}${suggest(via, known)}`);
}

/** The foreign key by which rows of `detail` refer to rows of `master`. */
export function foreignKeyTo(master: Shape, detail: Shape, via: string | undefined): ForeignKey {
  const all = detail.foreignKeys.filter((key) => sameTable(key.table, master));
  const keys = via === undefined ? all : all.filter((key) => key.name === via || key.columns.includes(via));
  if (keys.length === 1 && keys[0]) return keys[0];
  if (all.length === 0) {
    const advice = "declare one in its model's `foreignKeys`";
    throw new RowboundError("unknown-foreign-key", `${detail.name} has no foreign key to ${master.name}; ${advice}`);
  }
  const ways = all.map((key) => `{ via: "${key.columns.length === 1 ? key.columns[0] : key.name}" }`).join(" or ");
  throw keys.length === 0
    ? new RowboundError(
        "unknown-foreign-key",
        `\`${via}\` does not lead from ${detail.name} to ${master.name}; pass ${ways}`,
      )
    : new RowboundError("ambiguous-detail", `${detail.name} refers to ${master.name} in several ways; pass ${ways}`);
}

/**
 * Widens a shape by joined columns. They are read as lookups are, a page at a time, and so follow a pending change of
 * the foreign key; filters and orders reach them in the database by their path.
 */
export function withJoins(shape: Shape, joins: Readonly<Record<string, Join>>): Shape {
  const added = Object.entries(joins).flatMap(([name, join]) => {
    if (!shape.has(name)) return [joinedColumn(shape, name, join)];
    if (shape.column(name).origin === "joined") return [];
    throw new RowboundError("invalid-join", `${shape.name} has a column \`${name}\`; give the joined one another name`);
  });
  return added.length > 0 ? new Shape(shape.host, { ...shape.parts, columns: [...shape.columns, ...added] }) : shape;
}

function joinedColumn(shape: Shape, name: string, join: Join): ColumnDef {
  const via: ForeignKey[] = [];
  let far = shape;
  for (const step of [join.via].flat()) {
    const foreignKey = foreignKeyOf(far, step);
    via.push(foreignKey);
    far = shape.host.shape(foreignKey.table);
  }
  const column = far.column(join.column);
  const compute = (row: RowReader): unknown => {
    const related = via.reduce<RowReader | undefined>((near, key) => near?.lookup(key.name), row);
    return related ? related.get(column.name) : null;
  };
  return Object.freeze({
    ...column,
    name,
    label: join.label ?? labelOf(name),
    nullable: true,
    origin: "joined",
    readOnly: true,
    foreignKey: undefined,
    cell: -1,
    rules: {},
    checks: [],
    compute,
    path: column.path && { column: column.name, via: via.map(linkOf) },
    writable: false,
    stamped: false,
    linking: false,
  });
}

export function linkOf({
  columns,
  table,
  references,
}: ForeignKey): Pick<ForeignKey, "columns" | "table" | "references"> {
  return { columns, table, references };
}
