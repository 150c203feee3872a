import { batch } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import type { GridArrangement } from "../api/options.ts";
import type { Grid } from "../grid.ts";

export function arrangementOf({ columns, criteria }: Grid): GridArrangement {
  const given = <T extends object>(setting: T) =>
    Object.fromEntries(Object.entries(setting).filter(([, value]) => value)) as T;
  return {
    version: 1,
    columns: columns.settings.value.map((setting) => ({ ...given(setting), column: setting.column })),
    orderBy: criteria.order.value.map(({ column, direction }) => ({ column: column.key, direction })),
    groupBy: criteria.groupBy.value.map(({ key }) => key),
  };
}

export function arrange({ columns, criteria }: Grid, arrangement: GridArrangement): void {
  if (arrangement?.version !== 1) {
    const problem = `this arrangement has version ${JSON.stringify(arrangement?.version)}; this Rowbound reads 1`;
    throw new RowboundError("unknown-version", problem);
  }
  const list = <T>(saved: readonly T[]): readonly T[] => (Array.isArray(saved) ? saved : []);
  const usable = (key: string) => (columns.has(key) && columns.named(key).comparable ? [columns.named(key)] : []);
  batch(() => {
    columns.restore(list(arrangement.columns));
    criteria.groupBy.value = [...new Set(list(arrangement.groupBy))].flatMap(usable);
    criteria.order.value = list(arrangement.orderBy).flatMap((sort) =>
      usable(sort?.column).map(
        (column) => ({ column, direction: sort.direction === "desc" ? "desc" : "asc" }) as const,
      ),
    );
  });
}
