import type { Observable } from "rxjs";
import { errorIssue, type Issue, type Outcome } from "../../rules/issue.ts";
import { isTracking, type Live, live } from "../../rules/live.ts";
import type { AnyRow, RowReader } from "../../rules/model.ts";
import { isObserving, note, noteRead, reuse, waitForRows } from "../../rules/observe.ts";
import type { TableRef } from "../../schema/names.ts";
import type { Message } from "../../values/message.ts";
import type { DeleteEffect, Row, RowState } from "../api/row.ts";
import { deleteEffects } from "../editing/delete-effects.ts";
import { deleteRow, revertRow } from "../editing/deletion.ts";
import { setValue } from "../editing/field-edits.ts";
import type { ColumnDef } from "../shape/column.ts";
import { textOf } from "../shape/column-values.ts";
import { foreignKeyOf, foreignKeyTo } from "../shape/relations.ts";
import type { Shape } from "../shape/shape.ts";
import { computedOf } from "./computed.ts";
import { LiveField } from "./field.ts";
import type { Page } from "./identity-map.ts";
import { labelOfField, labelOfRow } from "./label.ts";
import { RowRecord } from "./record.ts";
import { valueIn } from "./reference.ts";
import { type Loadable, NOT_LOADED } from "./related.ts";
import { RowChecks } from "./row-checks.ts";

/** The public face of a row. Everything but its cells is made on demand. */
export class LiveRow extends RowRecord implements Row {
  page: Page<LiveRow> | undefined;
  /** The database was seen to have it no more. A row that comes to have its key is another. */
  vanished = false;
  #id: string | undefined;
  #fields: Map<ColumnDef, LiveField> | undefined;
  #checks: RowChecks | undefined;
  #live: Live<RowState> | undefined;

  get id(): string {
    this.#id ??= this.store.unit.register(this);
    return this.#id;
  }

  get table(): Shape {
    return this.store.shape;
  }

  get checks(): RowChecks {
    this.#checks ??= new RowChecks(this);
    return this.#checks;
  }

  get isNew(): boolean {
    this.trackStatus();
    return !this.exists;
  }

  get(column: string): unknown {
    return this.read(this.table.column(column));
  }

  read(column: ColumnDef): unknown {
    // Inside a rule, a stored computed column is worked out afresh, so that the order of such columns does not matter.
    if (column.compute && (column.cell < 0 || (this.dirty && this.present && isObserving()))) {
      const seen = computedOf(this, column);
      if (column.cell < 0 || seen.changed || seen.failure || !this.exists) return reuse(seen);
    }
    this.trackCell(column);
    const change = this.pending.get(column);
    if (!change && this.cells) {
      noteRead(this, column.name);
      return this.storedValue(column);
    }
    // A rule must reckon with what will be stored.
    const value = change || !isObserving() ? valueIn(change?.after) : column.defaultValue;
    note("changed");
    if (value === undefined) note("incomplete");
    return value;
  }

  get values(): Readonly<AnyRow> {
    // A computed column's own function may read `values`.
    const columns = isObserving() ? this.table.columns.filter((column) => column.cell >= 0) : this.table.columns;
    return Object.freeze(Object.fromEntries(columns.map((column) => [column.name, this.read(column)])));
  }

  /** The field's text, leaving aside what is being typed. */
  text(named: string | ColumnDef, use?: "display" | "edit"): string {
    const column = typeof named === "string" ? this.table.column(named) : named;
    const value = this.read(column);
    const entry = this.pending.get(column)?.after;
    return entry && "text" in entry ? entry.text : textOf(column, value, this.store.unit.locale, use);
  }

  lookup<Related>(via: string): RowReader<Related> | undefined {
    const parent = loaded(this.store.unit.related.parent(this, foreignKeyOf(this.table, via)));
    return parent as RowReader<Related> | undefined;
  }

  details<Related>(table: TableRef, options?: { readonly via?: string }): readonly RowReader<Related>[] {
    const { unit } = this.store;
    const store = unit.store(table);
    const children = unit.related.children(this, store, foreignKeyTo(this.table, store.shape, options?.via));
    return (loaded(children) ?? []) as readonly RowReader[] as readonly RowReader<Related>[];
  }

  field(name: string): LiveField {
    const column = this.table.column(name);
    this.#fields ??= new Map();
    const field = this.#fields.get(column) ?? new LiveField(this, column);
    this.#fields.set(column, field);
    return field;
  }

  set(column: string, value: unknown): Outcome {
    return setValue(this, this.table.column(column), value);
  }

  delete(): Outcome {
    return deleteRow(this);
  }

  deleteEffects(): Promise<readonly DeleteEffect[]> {
    return deleteEffects(this);
  }

  revert(): void {
    revertRow(this);
  }

  ready(): Promise<void> {
    return this.store.unit.whenLoaded(() => {
      for (const column of this.table.columns) {
        if (column.cell < 0) this.read(column);
        labelOfField(this, column);
      }
      void this.state;
    });
  }

  issue(problem: Message, column?: ColumnDef): Issue {
    return errorIssue(
      problem,
      this.store.unit.locale,
      column ? { row: this.id, column: column.name } : { row: this.id },
    );
  }

  get state(): RowState {
    return this.#state().state;
  }

  get state$(): Observable<RowState> {
    return this.#state().state$;
  }

  #state(): Live<RowState> {
    const { unit } = this.store;
    this.#live ??= live(() => {
      const { issues, validating } = this.checks.ofRow();
      const conflict = unit.saver.conflicts.of(this) !== undefined;
      return { status: this.status, dirty: this.dirty, issues, validating, conflict, label: labelOfRow(this) };
    }, unit.report);
    return this.#live;
  }
}

/** A rule waits for related rows. Other live state, such as a view's, does without them until they arrive. */
function loaded<T>(rows: Loadable<T>): T | undefined {
  if (rows !== NOT_LOADED) return rows;
  return isTracking() && !isObserving() ? undefined : waitForRows();
}
