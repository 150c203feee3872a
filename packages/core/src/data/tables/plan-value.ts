import type { ColumnSchema } from "../../schema/catalogue.ts";
import { BytesHandle } from "../../values/bytes.ts";
import { message } from "../../values/message.ts";
import { accept, refuse } from "../../values/parsed.ts";
import type { Parsed, ValueType } from "../../values/value-type.ts";

/** Checks a value against its column, and gives it as a plan carries it. */
export async function planValue(type: ValueType, column: ColumnSchema, value: unknown): Promise<Parsed<unknown>> {
  if (value === null) return column.nullable ? accept(null) : refuse(message("value-needed", "A value is needed."));
  const checked = type.check(value, column);
  return checked.ok && checked.value instanceof BytesHandle ? accept(await checked.value.read()) : checked;
}
