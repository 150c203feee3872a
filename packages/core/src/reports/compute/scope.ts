import type { LiveRow } from "../../data/rows/row.ts";
import type { Shape } from "../../data/shape/shape.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { ReportFields, ReportScope, ReportTotal, Scoped, ScopeFunction } from "../api/definition.ts";
import type { Run } from "./run.ts";
import { bindTotal, type Total } from "./totals.ts";

/** What a part of a definition is checked against, before any row is looked at. */
export interface Subject {
  readonly run: Run;
  readonly shape: Shape;
  readonly fields: ReportFields;
}

export function subjectOf(run: Run, shape: Shape, fields: ReportFields = {}): Subject {
  for (const column of Object.keys(fields)) shape.column(column);
  return { run, shape, fields };
}

export class Scope implements ReportScope {
  readonly subject: Subject;
  readonly rows: readonly LiveRow[];
  readonly parent: Scope | undefined;
  #totals: Map<unknown, Map<string, unknown>> | undefined;

  constructor(subject: Subject, rows: readonly LiveRow[], parent?: Scope) {
    this.subject = subject;
    this.rows = rows;
    this.parent = parent;
  }

  get parameters(): Readonly<AnyRow> {
    return this.subject.run.options.parameters;
  }

  total = (total: ReportTotal): unknown => this.totalOf(bindTotal(total, this.subject));

  totalOf({ name, identity, over }: Total): unknown {
    this.#totals ??= new Map();
    const known = this.#totals.get(identity) ?? new Map<string, unknown>();
    if (!known.has(name)) this.#totals.set(identity, known.set(name, over(this)));
    return known.get(name);
  }

  narrow(rows: readonly LiveRow[]): Scope {
    return new Scope(this.subject, rows, this);
  }

  /** `undefined` if it needs a row and there is none, or if its function waits for related rows. */
  resolve<T>(value: Scoped<AnyRow, T> | undefined, row = this.rows[0]): T | undefined {
    return isFunction(value) ? row && this.subject.run.ask(() => value(row, this)) : value;
  }
}

function isFunction<T>(value: Scoped<AnyRow, T> | undefined): value is ScopeFunction<AnyRow, T> {
  return typeof value === "function";
}
