import {
  type Assignments,
  type Cell,
  type CellsByColumn,
  type DeleteStep,
  type InsertStep,
  type Operand,
  RowboundError,
  type UpdateStep,
} from "@rowbound/core/driver";
import { type Column, columnOf, type Relation, UnfitValue } from "../driver/relation.ts";
import type { Trail } from "./trail.ts";

export type RowStep = InsertStep | UpdateStep | DeleteStep;

/** One column that a statement sets or tests, and the parameter for it. */
export interface Term {
  readonly role: "set" | "key" | "guard";
  readonly column: Column;
  readonly param: unknown;
  /** The cell behind the parameter. `undefined` for a value. */
  readonly cell: Cell;
  /** Terms of the same role, column and form have the same SQL. */
  readonly form: number;
}

/** A step on one row, with its values encoded and its references followed. */
export interface RowWrite {
  readonly index: number;
  readonly kind: RowStep["kind"];
  readonly relation: Relation;
  readonly terms: readonly Term[];
  /** Finds the row before the write. Empty for an insert. */
  readonly key: CellsByColumn;
  /** The columns that find the row afterwards, if the database has to tell their cells. */
  readonly returning: readonly string[] | undefined;
}

/** Forms beside those of cells, which count up from 0. */
const VALUE = -1;
const OVERRIDING_VALUE = -2;
const NULL = -3;

/** The term may write an identity column that is always generated. */
export function overridesIdentity({ column, form }: Term): boolean {
  return form !== VALUE && column.schema.generated === "always-identity";
}

export function setTerms(trail: Trail, relation: Relation, values: Assignments): Term[] {
  return values.map(([name, operand]): Term => {
    const column = columnOf(relation, name);
    if ("value" in operand) {
      const { value = null } = operand;
      return {
        role: "set",
        column,
        param: value === null ? null : column.encode(value),
        cell: undefined,
        form: operand.override ? OVERRIDING_VALUE : VALUE,
      };
    }
    const cell = cellOf(trail, operand);
    if (cell !== null && column.isDigest(cell)) throw new UnfitValue(name, "was never read, so it cannot be put back");
    return cellTerm(trail, "set", column, cell);
  });
}

/** `tracked`: someone will ask for the row later. `fallbackKey` finds it in a relation that has no locator. */
export function toRowWrite(
  trail: Trail,
  index: number,
  step: RowStep,
  relation: Relation,
  tracked: boolean,
  fallbackKey: readonly string[] | undefined,
): RowWrite {
  const { kind } = step;
  if (kind === "insert") {
    const terms = setTerms(trail, relation, withStandIns(relation, step.values));
    const locator = relation.reportsId ? relation.locator : (fallbackKey ?? relation.locator);
    return { index, kind, relation, terms, key: [], returning: tracked ? locator : undefined };
  }
  const key = kind === "update" && step.inserted !== undefined ? locatorOf(trail, step.inserted) : step.key;
  if (key.length === 0) throw new RowboundError("invalid-plan", `step ${index} needs a key to find its row`);
  const terms = kind === "update" ? setTerms(trail, relation, step.values) : [];
  let moves = false;
  for (const [name, cell] of key) {
    const column = columnOf(relation, name);
    // A rowid moves with the column that it stands for, and a generated key with the columns that it is made from.
    moves ||=
      column.schema.generated === "expression" || terms.some((term) => term.column === column && term.role === "set");
    terms.push(cellTerm(trail, "key", column, cell));
  }
  for (const [name, cell] of step.guard) terms.push(cellTerm(trail, "guard", columnOf(relation, name), cell));
  const returning = kind === "update" && moves ? key.map(([name]) => name) : undefined;
  return { index, kind, relation, terms, key, returning };
}

/** One statement serves both writes. */
export function sameShape(a: RowWrite, b: RowWrite): boolean {
  if (a.kind !== b.kind || a.relation !== b.relation || a.terms.length !== b.terms.length) return false;
  if (a.returning !== b.returning && JSON.stringify(a.returning) !== JSON.stringify(b.returning)) return false;
  return a.terms.every(({ role, column, form }, index) => {
    const other = b.terms[index];
    return other?.column === column && other.role === role && other.form === form;
  });
}

/** A map key that is the same for writes of the same shape in one relation. */
export function shapeOf({ kind, terms, returning }: RowWrite): string {
  return JSON.stringify([kind, returning, terms.map(({ role, column, form }) => [role, column.schema.name, form])]);
}

function cellTerm(trail: Trail, role: Term["role"], column: Column, cell: Cell): Term {
  if (cell === null)
    return {
      role,
      column,
      param: null,
      cell,
      form: role === "key" || (role === "guard" && column.digested) ? NULL : 0,
    };
  return { role, column, param: column.param(cell), cell, form: trail.context.dialect.formOf(cell) };
}

function cellOf(trail: Trail, operand: Exclude<Operand, { value: unknown }>): Cell {
  if ("cell" in operand) return operand.cell;
  const handed = trail.rows[operand.step]?.handed?.find(([name]) => name === operand.column);
  if (!handed) throw noSuchRow(operand.step);
  return handed[1];
}

function locatorOf(trail: Trail, index: number): CellsByColumn {
  const locator = trail.rows[index]?.locator;
  if (!locator) throw noSuchRow(index);
  return locator;
}

function noSuchRow(index: number): RowboundError {
  return new RowboundError("invalid-plan", `step ${index} is no earlier insert or update whose row can be found`);
}

function withStandIns({ standIns }: Relation, values: Assignments): Assignments {
  if (!standIns?.length) return values;
  const missing = standIns.filter(([name]) => !values.some(([assigned]) => assigned === name));
  return [...values, ...missing.map(([name, value]) => [name, { value }] as const)];
}
