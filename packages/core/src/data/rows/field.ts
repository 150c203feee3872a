import type { Observable } from "rxjs";
import type { Outcome } from "../../rules/issue.ts";
import { type Live, live } from "../../rules/live.ts";
import type { Field, FieldState, Lookup } from "../api/row.ts";
import { finishTyping, inputText, revertField, setValue } from "../editing/field-edits.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isRequired, whyLocked } from "./field-rules.ts";
import { labelOfField } from "./label.ts";
import { FieldLookup } from "./lookup.ts";
import type { LiveRow } from "./row.ts";

export class LiveField implements Field {
  readonly row: LiveRow;
  readonly column: ColumnDef;
  readonly lookup: Lookup | undefined;
  readonly #live: Live<FieldState>;

  constructor(row: LiveRow, column: ColumnDef) {
    this.row = row;
    this.column = column;
    this.lookup = column.foreignKey && new FieldLookup(row, column, column.foreignKey);
    this.#live = live(() => this.#snapshot(), row.store.unit.report);
  }

  get state(): FieldState {
    return this.#live.state;
  }

  get state$(): Observable<FieldState> {
    return this.#live.state$;
  }

  set(value: unknown): Outcome {
    return setValue(this.row, this.column, value);
  }

  input(text: string): Outcome {
    return inputText(this.row, this.column, text);
  }

  finish(): void {
    finishTyping(this.row, this.column);
  }

  revert(): void {
    revertField(this.row, this.column);
  }

  #snapshot(): FieldState {
    const { row, column } = this;
    const value = row.read(column);
    const typed = row.typing(column)?.text;
    const text = typed ?? row.text(column);
    const { issues, validating } = row.checks.ofField(column);
    return {
      value,
      text,
      editText: typed === undefined && column.valueType.edit ? row.text(column, "edit") : text,
      label: labelOfField(row, column),
      dirty: row.pending.has(column),
      issues,
      validating,
      readOnly: whyLocked(row, column) !== undefined,
      required: isRequired(row, column),
    };
  }
}
