import type { Datasource } from "../../../data/api/datasource.ts";
import type { ColumnInfo } from "../../../data/api/table.ts";
import type { FormDefinition } from "../../../forms/api/definition.ts";
import { widgetOf } from "../../../forms/fields/widget.ts";
import type { Context } from "../../../forms/runtime/context.ts";
import { type WidgetChoice, widgetsFor } from "../definition/widgets.ts";

/** The most options that these widgets are good for. */
const MOST = new Map([
  ["radio", 12],
  ["select", 200],
]);
const ENOUGH_TO_TELL = Math.max(...MOST.values()) + 1;

/** A related table that cannot be read counts as a large one. */
async function optionCount(sample: Datasource, { name, foreignKey, choices }: ColumnInfo): Promise<number> {
  if (!foreignKey) return choices?.length ?? 0;
  const search = sample.state.current?.field(name).lookup?.search("", { limit: ENOUGH_TO_TELL });
  return (await search?.catch(() => undefined))?.length ?? ENOUGH_TO_TELL;
}

/** The widgets to offer for each column. The first is the one that it has unless the design says otherwise. */
export async function offeredWidgets(
  context: Context,
  sample: Datasource,
  { fields = {} }: FormDefinition,
  own: readonly WidgetChoice[] | undefined,
): Promise<ReadonlyMap<string, readonly string[]>> {
  const offers = sample.table.columns.map(async (column) => {
    const count = await optionCount(sample, column);
    const usual = widgetOf((Object.hasOwn(fields, column.name) && fields[column.name]) || {}, column, context);
    const fitting = widgetsFor(column, own).filter((widget) => count <= (MOST.get(widget) ?? Infinity));
    return [column.name, [...new Set([usual, ...fitting])]] as const;
  });
  return new Map(await Promise.all(offers));
}
