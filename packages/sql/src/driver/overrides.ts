import type { TableName, TypeOverride } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";

export type Overrides = (table: TableName, column: string) => TypeOverride | undefined;

export function overridesOf(overrides: readonly TypeOverride[], defaultSchema: string): Overrides {
  const idOf = (table: TableName, column: string): string => `${tableId(table)}\0${column}`;
  const byColumn = new Map(
    overrides.map((each) => [
      idOf({ schema: each.table.schema ?? defaultSchema, name: each.table.name }, each.column),
      each,
    ]),
  );
  return (table, column) => byColumn.get(idOf(table, column));
}

/** Leaves out what is `undefined`, so that a catalogue is the same before and after it travels as JSON. */
export function defined<T extends object>(object: T): T {
  for (const key in object) if (object[key] === undefined) delete object[key];
  return object;
}
