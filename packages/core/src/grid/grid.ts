import type { Row } from "../data/api/row.ts";
import { whyLocked } from "../data/rows/field-rules.ts";
import type { LiveRow } from "../data/rows/row.ts";
import { type Source, sourceOf } from "../data/source/source.ts";
import type { Dynamic, Words } from "../forms/api/definition.ts";
import type { Context } from "../forms/runtime/context.ts";
import type { Issue } from "../rules/issue.ts";
import { batch, derive, watch } from "../rules/live.ts";
import type { AnyRow } from "../rules/model.ts";
import { observe } from "../rules/observe.ts";
import { message } from "../values/message.ts";
import type { GridOptions } from "./api/options.ts";
import type { GridSurroundings, GridView } from "./api/view.ts";
import { arrange, arrangementOf } from "./columns/arrangement.ts";
import type { Column } from "./columns/column.ts";
import { Columns } from "./columns/columns.ts";
import { CellEditor } from "./editing/cell-editor.ts";
import { Selection } from "./editing/selection.ts";
import { gridView } from "./grid-view.ts";
import { Criteria } from "./rows/criteria.ts";
import { Lines } from "./rows/lines.ts";
import { Rows } from "./rows/rows.ts";
import { ContextMenu } from "./tools/context-menu.ts";
import { Summary } from "./totals/summary.ts";

/** The parts of one grid, and the few things that they all ask. */
export class Grid {
  /** The place of the cells' view. */
  readonly context: Context;
  readonly source: Source;
  readonly options: GridOptions;
  readonly columns: Columns;
  readonly criteria: Criteria;
  readonly rows: Rows = new Rows(this);
  readonly summary: Summary = new Summary(this);
  readonly lines: Lines;
  readonly selection: Selection;
  readonly editor: CellEditor = new CellEditor(this);
  readonly menu: ContextMenu = new ContextMenu(this);
  readonly view: GridView;
  /** What the renderer that was last scrolled shows. */
  screen: { first: number; count: number; surroundings: GridSurroundings } = { first: 0, count: 20, surroundings: {} };
  /** The grid itself is asking for the focus. */
  focusing = false;
  readonly #numbers: Intl.NumberFormat;
  readonly #locked = derive(() => {
    const { context, options } = this;
    return Boolean(options.readOnly || options.onPick || context.readOnly() || !context.enabled());
  });

  constructor(context: Context, options: GridOptions, label: () => string) {
    this.context = context;
    this.source = sourceOf(context.source);
    this.options = options;
    this.#numbers = new Intl.NumberFormat(context.form.locale.tag);
    this.columns = new Columns(this);
    this.criteria = Criteria.of(this);
    this.lines = new Lines(this);
    batch(() => {
      if (options.groupBy) this.groupBy(options.groupBy);
      for (const filter of options.filters ?? []) if (filter.active) this.criteria.add(filter);
    });
    const initial = arrangementOf(this);
    if (options.arrangement) arrange(this, options.arrangement);
    this.rows.start();
    this.summary.start();
    this.selection = new Selection(this);
    this.editor.follow();
    this.view = gridView(this, label, initial);
    this.#sizeColumns();
  }

  /** This grid changes nothing, whatever its datasource allows. */
  get locked(): boolean {
    return this.#locked.value;
  }

  get canInsert(): boolean {
    return !this.locked && this.source.state.canInsert;
  }

  get readOnly(): boolean {
    const { canInsert, canUpdate } = this.source.state;
    return this.locked || !(canInsert || canUpdate);
  }

  canEdit(row: LiveRow, { def, node }: Column): boolean {
    if (this.locked || whyLocked(row, def)) return false;
    if (this.resolve(node.enabled, row) === false || this.resolve(node.visible, row) === false) return false;
    const { readOnly } = node;
    // A rule that cannot answer locks the cell.
    return typeof readOnly === "function" ? this.resolve((at) => !readOnly(at), row) === true : !readOnly;
  }

  /** Whether the rows can be sorted, filtered and grouped by a column. */
  canQuery(column: Column): boolean {
    return column.comparable && (column.def.queryable || this.rows.small);
  }

  groupBy(keys: readonly string[]): void {
    this.criteria.groupBy.value = [...new Set(keys)].map((key) => this.columns.named(key));
  }

  /** The value of an option for a row; `undefined` while its function waits for related rows, or if it throws. */
  resolve<T>(option: Dynamic<AnyRow, T> | undefined, row: Row): T | undefined {
    if (!(option instanceof Function)) return option;
    const { value, failure, incomplete } = observe(() => option(row));
    if (failure && !incomplete) this.context.session.report(failure.error);
    return value;
  }

  number(value: number): string {
    return this.#numbers.format(value);
  }

  /** An issue's message with its column's label, for where it is shown away from its cell. */
  describe({ column, message: issue }: Issue): string {
    if (column === undefined) return issue;
    return this.context.say(
      message("form.issue-at", "{field}: {issue}", { field: this.columns.named(column).label, issue }),
    );
  }

  warn(words: Words): void {
    this.context.session.announcement.value = { words, tone: "warning" };
  }

  focus(): void {
    this.focusing = true;
    this.context.form.focus(this.view);
    this.focusing = false;
  }

  /** Once, by the first rows that come, so that the columns do not shift as a person scrolls or sorts. */
  #sizeColumns(): void {
    let sized = false;
    const sample = () => !sized && this.rows.peek(0) !== undefined;
    this.context.onClose(
      watch(sample, (ready) => {
        if (!ready) return;
        sized = true;
        this.columns.sample(Array.from({ length: 30 }, (_, index) => this.rows.peek(index) ?? []).flat());
      }),
    );
  }
}
