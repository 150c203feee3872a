import { foldCase } from "../../values/fold.ts";
import type { Comparison, Condition, TextMatch } from "../query.ts";
import { codecOf } from "./cell-codec.ts";
import type { RowAccess } from "./row-access.ts";
import { comparerOf, joinKeys, keyerOf, textOf } from "./value-key.ts";

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  eq: (order) => order === 0,
  lt: (order) => order < 0,
  le: (order) => order <= 0,
  gt: (order) => order > 0,
  ge: (order) => order >= 0,
};

const MATCHES: Record<TextMatch, (text: string, wanted: string) => boolean> = {
  whole: (text, wanted) => text === wanted,
  start: (text, wanted) => text.startsWith(wanted),
  part: (text, wanted) => text.includes(wanted),
};

/** Turns a condition into a test of rows. The cells of a `keys` condition must be those of the memory driver. */
export function compileCondition<Row>(condition: Condition, access: RowAccess<Row>): (row: Row) => boolean {
  switch (condition.op) {
    case "and":
    case "or": {
      const tests = condition.conditions.map((part) => compileCondition(part, access));
      return condition.op === "and"
        ? (row) => tests.every((test) => test(row))
        : (row) => tests.some((test) => test(row));
    }
    case "not": {
      const test = compileCondition(condition.condition, access);
      return (row) => !test(row);
    }
    case "related": {
      const related = access.follow(condition.link);
      const test = compileCondition(condition.condition, related.access);
      return (from) => {
        const row = related.row(from);
        return row !== undefined && test(row);
      };
    }
    case "null": {
      const { value } = access.column(condition.column);
      return (row) => value(row) === null;
    }
    case "text": {
      const { schema, value } = access.column(condition.column);
      const fold = condition.matchCase ? String : foldCase;
      const [wanted, matches] = [fold(condition.text), MATCHES[condition.match]];
      return (row) => {
        const held = value(row);
        return held !== null && matches(fold(textOf(held, schema)), wanted);
      };
    }
    case "in": {
      const { key, keyOfGiven } = keyed(access, condition.column);
      const wanted = new Set(condition.values.map(keyOfGiven));
      wanted.delete(null);
      return (row) => wanted.has(key(row));
    }
    case "keys": {
      const columns = condition.columns.map((name) => keyed(access, name));
      const wanted = new Set(
        condition.keys.map((cells) => joinKeys(columns.map(({ keyOfCell }, index) => keyOfCell(cells[index])))),
      );
      return (row) => wanted.has(joinKeys(columns.map(({ key }) => key(row))));
    }
    default: {
      const { key, keyOfGiven, compare } = keyed(access, condition.column);
      const [bound, holds] = [keyOfGiven(condition.value), HOLDS[condition.op]];
      return (row) => {
        const held = key(row);
        return held !== null && bound !== null && holds(compare(held, bound));
      };
    }
  }
}

function keyed<Row>(access: RowAccess<Row>, name: string) {
  const { schema, value } = access.column(name);
  const [keyOf, codec] = [keyerOf(schema), codecOf(schema)];
  return {
    compare: comparerOf(schema),
    key: (row: Row) => keyOf(value(row)),
    keyOfGiven: (given: unknown) => keyOf(codec.value(given)),
    keyOfCell: (cell: unknown) => keyOf(codec.decode(cell)),
  };
}
