import type { Driver } from "../../query/driver.ts";
import type { Condition, Selection } from "../../query/query.ts";
import type { Catalogue } from "../../schema/catalogue.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import { cellsOf, type LocalRow, type LocalTables } from "./tables.ts";

export interface LocalHost {
  readonly catalogue: Catalogue;
  tables(): LocalTables;
  readonly commit: Driver["commit"];
}

/** Answers what the engine asks about a form's own values: rows by key and by owner. The memory driver does the rest. */
export function localDriver({ catalogue, tables, commit }: LocalHost): Driver {
  const matching = ({ from, where, orderBy = [] }: Selection): LocalRow[] => {
    const table = catalogue.tables.find(({ name }) => "name" in from && name === from.name);
    const rows = tables()
      .rows(table?.name ?? "")
      .filter((row) => !where || meets(row, where));
    return rows.sort((a, b) => {
      for (const { column, direction } of orderBy) {
        const type = builtInTypes[table?.columns.find(({ name }) => name === column)?.type ?? "other"];
        const [x, y] = [a, b].map((row) => type.check(row.get(column), {}));
        const order = x?.ok && y?.ok ? type.compare(x.value, y.value) : Number(x?.ok) - Number(y?.ok);
        if (order !== 0) return direction === "asc" ? order : -order;
      }
      return 0;
    });
  };
  return {
    catalogue: async () => catalogue,
    decoder: () => (cell) => cell,
    async select({ offset = 0, limit = Infinity, after, ...query }) {
      const rows = matching(query);
      const ordering = query.orderBy?.map(({ column }) => column) ?? [];
      const isLast = (row: LocalRow) => cellsOf(row, ordering).every((cell, index) => cell === after?.[index]);
      const start = (after ? rows.findIndex(isLast) + 1 : 0) + offset;
      return rows.slice(start, start + limit).map((row) => cellsOf(row, query.columns));
    },
    async aggregate({ groupBy = [], measures, ...selection }) {
      if (groupBy.length > 0 || measures.some(({ column }) => column !== undefined)) throw unsupported("totals");
      return [{ keys: [], values: measures.map(() => matching(selection).length) }];
    },
    commit,
    close: async () => {},
  };
}

function meets(row: LocalRow, condition: Condition): boolean {
  switch (condition.op) {
    case "and":
      return condition.conditions.every((part) => meets(row, part));
    case "or":
      return condition.conditions.some((part) => meets(row, part));
    case "not":
      return !meets(row, condition.condition);
    case "eq":
      return row.get(condition.column) === condition.value;
    case "in":
      return condition.values.includes(row.get(condition.column));
    case "keys":
      return condition.keys.some((key) => condition.columns.every((name, index) => row.get(name) === key[index]));
    default:
      throw unsupported("filters but equality");
  }
}

function unsupported(what: string): RowboundError {
  return new RowboundError("unsupported", `a form without a database has no ${what}; use \`connect(memory(…))\``);
}
