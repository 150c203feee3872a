import type { Field } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import { textOf } from "../../data/shape/column-values.ts";
import { errorIssue, type Issue, type Outcome } from "../../rules/issue.ts";
import { batch, signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { FieldNode, FieldOptions } from "../api/definition.ts";
import type { FieldViewState } from "../api/field-views.ts";
import type { Reaction, ViewContext } from "../api/plugin.ts";
import type { ViewState } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";

/** The state of a field view that holds nothing. */
export function blankState(context: ViewContext, common: ViewState, options: FieldOptions = {}): FieldViewState {
  return {
    ...common,
    value: undefined,
    text: "",
    help: context.say(options.help),
    placeholder: context.say(options.placeholder),
    required: false,
    readOnly: false,
    dirty: false,
    dirtyText: "",
    invalid: false,
    busy: false,
    compact: context.compact,
    actions: [],
  };
}

export function showing(issues: readonly Issue[]): Pick<FieldViewState, "issues" | "invalid"> {
  return { issues, invalid: issues.some((issue) => issue.severity === "error") };
}

/** Whether the form itself locks a field. A rule that cannot answer locks it. */
export function isLocked(context: Context, { readOnly }: Pick<FieldOptions, "readOnly">): boolean {
  if (context.readOnly() || !context.row()) return true;
  return context.resolve(typeof readOnly === "function" ? (row) => Boolean(readOnly(row)) : Boolean(readOnly)) ?? true;
}

/** Ties a view to a column of whichever row its place shows. */
export class FieldBinding {
  readonly column: ColumnInfo;
  readonly node: FieldNode;
  readonly context: Context;
  readonly focused = signal(false);
  /** It had an issue on show when it got the focus, so that mending it shows at once. */
  #mending = false;
  #edited: Field | undefined;
  readonly #left = signal<{ readonly row: unknown; readonly resets: number } | undefined>(undefined);

  constructor(node: FieldNode, context: Context) {
    this.column = context.source.table.column(node.column);
    this.node = node;
    this.context = context;
  }

  get field(): Field | undefined {
    return this.context.row()?.field(this.column.name);
  }

  get label(): string {
    return this.context.say(this.context.resolve(this.node.label)) || this.column.label;
  }

  get readOnly(): boolean {
    return this.field?.state.readOnly !== false || isLocked(this.context, this.node);
  }

  get editable(): boolean {
    return !this.context.closed && !this.readOnly && this.context.enabled();
  }

  /** For a foreign key: the text that is waiting for a row to be chosen. */
  get searchText(): string {
    const { issues = [], label = "" } = this.field?.state ?? {};
    return issues.some((issue) => issue.code === "not-chosen") ? label : "";
  }

  /** The value; for an untouched field of a new row, the one that the database will give it. */
  get effective(): unknown {
    const state = this.field?.state;
    return state && state.value === undefined && state.text === "" ? this.column.defaultValue : state?.value;
  }

  state(common: ViewState): FieldViewState {
    const { context, column, field } = this;
    const blank = blankState(context, common, this.node);
    const named = { label: this.label, help: blank.help || (column.help ?? "") };
    if (!field) return { ...blank, ...named, readOnly: true };
    const { value, text, dirty, issues, validating, required } = field.state;
    return {
      ...blank,
      ...named,
      ...showing(this.#shown(issues, required && text === "" && !dirty)),
      value,
      text,
      placeholder: blank.placeholder || (value === undefined ? this.#fallbackText() : ""),
      required,
      readOnly: this.readOnly,
      dirty,
      dirtyText: dirty ? context.say(message("form.changed", "Changed")) : "",
      busy: validating,
    };
  }

  /** Makes an edit if a person could. */
  edit(change: (field: Field) => Outcome | undefined, field = this.field): void {
    if (!field || (field === this.field ? !this.editable : field.state.readOnly)) return;
    if (this.#edited !== field) this.#edited?.finish();
    this.#edited = field;
    this.context.accept(change(field));
  }

  readonly set = (value: unknown): void => this.edit((field) => field.set(value));

  readonly react: Reaction = ({ type }, target) => {
    if (target !== this.context.shown.peek()) return undefined;
    if (type === "focus") {
      this.#mending = target.state.issues.length > 0;
      this.focused.value = true;
    } else if (type === "blur") {
      batch(() => {
        this.#edited?.finish();
        this.focused.value = false;
        this.#left.value = { row: this.context.row(), resets: this.context.session.resets.value };
      });
    }
    return undefined;
  };

  /** `skipped`: it is required and nobody has typed into it, which the row itself holds against it only on a save. */
  #shown(issues: readonly Issue[], skipped: boolean): readonly Issue[] {
    const { presentation, attempted, resets } = this.context.session;
    const { showIssues = "input" } = presentation;
    if (showIssues === "input" || attempted.value) return issues;
    if (showIssues === "submit" || (this.focused.value && !this.#mending)) return [];
    const left = this.#left.value;
    if (issues.length > 0 || !skipped || left?.row !== this.context.row() || left?.resets !== resets.value)
      return issues;
    return [errorIssue(message("required", "A value is required."), this.context.form.locale)];
  }

  #fallbackText(): string {
    const { column, context } = this;
    if (column.generated) return context.say(message("form.automatic", "Automatic"));
    return column.foreignKey ? "" : textOf(column, column.defaultValue, context.form.locale);
  }
}
