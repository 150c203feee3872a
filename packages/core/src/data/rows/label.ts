import type { AnyRow, RowDescription, RowFunction } from "../../rules/model.ts";
import type { ColumnDef } from "../shape/column.ts";
import { textOf } from "../shape/column-values.ts";
import { guessLabelColumns, PLACEHOLDER } from "../shape/description.ts";
import { MAX_LABEL_DEPTH } from "../shape/label-paths.ts";
import type { Shape } from "../shape/shape.ts";
import { ask } from "./field-rules.ts";
import { NOT_LOADED } from "./related.ts";
import type { LiveRow } from "./row.ts";

/** How a row reads in a lookup. */
export function labelOfRow(row: LiveRow, depth = 0): string {
  const shape = row.table;
  const describe = shape.model?.describe;
  const part = (name: string): string => {
    const column = shape.column(name);
    return (depth < MAX_LABEL_DEPTH ? labelOfField(row, column, depth + 1) : undefined) ?? row.text(column);
  };
  const described = describe === undefined ? guessed(shape, part) : ask(row, describer(describe, part)).value;
  return (
    String(described ?? "").trim() ||
    shape
      .columnsNamed(shape.primaryKey)
      .map((column) => row.text(column))
      .join(" ")
      .trim()
  );
}

function describer(describe: RowDescription, part: (name: string) => string): RowFunction<AnyRow, string> {
  return typeof describe === "string" ? () => describe.replace(PLACEHOLDER, (_, name: string) => part(name)) : describe;
}

function guessed(shape: Shape, part: (name: string) => string): string {
  const names = shape.model?.search ? guessLabelColumns(shape.parts.table, shape.model) : shape.labelColumns;
  // The parts of a composite key are labels of their own, and not the words of one name.
  return names
    .map(part)
    .filter(Boolean)
    .join(names === shape.primaryKey ? " · " : " ");
}

/** For a foreign key: the label of the row that it refers to. It is empty until that row has loaded. */
export function labelOfField(row: LiveRow, column: ColumnDef, depth = 0): string | undefined {
  if (!column.foreignKey) return undefined;
  const { unit } = row.store;
  const parent = unit.related.parent(row, column.foreignKey);
  const entry = row.pending.get(column)?.after;
  if (entry && "text" in entry) return entry.text;
  if (parent === NOT_LOADED) return "";
  return parent ? labelOfRow(parent, depth) : textOf(column, row.read(column), unit.locale);
}

/** For a foreign key: the label that goes with a value which it held, or may come to hold, once that row has loaded. */
export function labelOfValue(row: LiveRow, column: ColumnDef, value: unknown): string | undefined {
  const { foreignKey } = column;
  if (!foreignKey) return undefined;
  const values = foreignKey.columns.map((name) => (name === column.name ? value : row.get(name)));
  const parent = row.store.unit.related.parentBy(row, foreignKey, values);
  return typeof parent === "object" ? labelOfRow(parent) : undefined;
}
