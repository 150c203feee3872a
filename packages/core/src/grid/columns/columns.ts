import type { LiveRow } from "../../data/rows/row.ts";
import { isNumeric } from "../../forms/fields/widget.ts";
import { derive, type Signal, signal, untracked } from "../../rules/live.ts";
import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { GridArrangement, TotalKind } from "../api/options.ts";
import type { Grid } from "../grid.ts";
import { totalsFor, totalWords } from "../totals/tally.ts";
import { Column } from "./column.ts";

export type Setting = GridArrangement["columns"][number];

const NARROWEST = 48;
const WIDEST = 1200;
/** The widest that a column is made unasked. */
const ROOMY = 280;
const CELL_PADDING = 22;
/** A heading has its sort mark too, and a total is bold. */
const HEADING_PADDING = 36;
const TOTAL_PADDING = 34;

const estimate = (text: string): number => text.length * 7.4 + text.replace(/[^\d\p{Lu}]/gu, "").length * 1.6;

/** A grid's columns, and how they are arranged. */
export class Columns {
  readonly settings: Signal<readonly Setting[]>;
  readonly initial: readonly Setting[];
  readonly #grid: Grid;
  readonly #byKey = new Map<string, Column>();
  readonly #natural = signal<ReadonlyMap<Column, number>>(new Map());
  readonly #widest = new Map<Column, number>();
  readonly #lastKey = derive(() => "0".repeat(String(this.#grid.rows.count).length));
  readonly #settingOf = derive(() => new Map(this.settings.value.map((setting) => [setting.column, setting])));
  readonly #shown = derive(() => {
    const shown = this.settings.value.filter(({ hidden }) => !hidden);
    return [...shown.filter(({ pinned }) => pinned), ...shown.filter(({ pinned }) => !pinned)].map(({ column }) =>
      this.named(column),
    );
  });

  constructor(grid: Grid) {
    const { context, source, options } = grid;
    this.#grid = grid;
    const settings: Setting[] = [];
    for (const given of options.columns ?? source.table.columns.map(({ name }) => name)) {
      const column = new Column(context, source.table, given);
      if (this.#byKey.has(column.key)) {
        throw new RowboundError("duplicate-column", `the grid lists the column \`${column.key}\` twice`);
      }
      this.#byKey.set(column.key, column);
      const { width, pinned, hidden }: Omit<Setting, "column"> = typeof given === "string" ? {} : given;
      if (column.node.visible !== false) settings.push({ column: column.key, width, pinned, hidden });
    }
    this.settings = signal(settings);
    for (const [key, total] of Object.entries(options.totals ?? {})) this.setTotal(key, total);
    this.initial = this.settings.peek();
  }

  get shown(): readonly Column[] {
    return this.#shown.value;
  }

  /** Those that show, and those that are hidden. */
  get all(): Column[] {
    return this.settings.value.map(({ column }) => this.named(column));
  }

  has(key: string): boolean {
    return this.#byKey.has(key) || this.#grid.source.table.has(key);
  }

  /** Rows can be sorted and grouped by a column of the table that the grid does not show. */
  named(key: string): Column {
    const { context, source } = this.#grid;
    const column = this.#byKey.get(key) ?? new Column(context, source.table, key);
    this.#byKey.set(key, column);
    return column;
  }

  setting(key: string): Setting {
    const setting = this.#settingOf.value.get(key);
    if (setting) return setting;
    const hint = suggest(key, [...this.#settingOf.value.keys()]);
    throw new RowboundError("unknown-column", `the grid has no column \`${key}\`${hint}`);
  }

  width(column: Column): number {
    const { width, total } = this.setting(column.key);
    const natural = this.#natural.value.get(column) ?? naturalWidth(column, []);
    if (width !== undefined) return width;
    // The first rows say nothing of a total's length, nor of that of the last key. It never narrows, lest it jitter.
    const { def } = column;
    const needed = total
      ? this.#totalWidth(column, estimate)
      : def.generated && def.type === "integer"
        ? estimate(this.#lastKey.value) + CELL_PADDING
        : 0;
    this.#widest.set(column, Math.ceil(Math.max(needed, this.#widest.get(column) ?? 0)));
    return Math.max(natural, this.#widest.get(column) ?? 0);
  }

  /** Takes the default widths from some rows. */
  sample(rows: readonly LiveRow[]): void {
    const widths = untracked(() => this.all.map((column) => [column, naturalWidth(column, rows)] as const));
    this.#natural.value = new Map(widths);
  }

  change(key: string, change: Partial<Setting>): void {
    const setting = this.setting(key);
    // The menu that brings columns back is on a heading, so one must stay.
    if (change.hidden && this.shown.every((column) => column.key === key)) return;
    this.settings.value = this.settings.value.map((other) => (other === setting ? { ...setting, ...change } : other));
  }

  resize(key: string, width: number): void {
    if (Number.isFinite(width)) this.change(key, { width: bounded(width) });
  }

  fit(key: string): void {
    const { lines, screen } = this.#grid;
    const column = this.named(key);
    const measure = screen.surroundings.measure ?? estimate;
    const rows = lines.loaded(screen.first - 50, screen.first + screen.count + 50);
    const widths = rows.map((row) => measure(column.text(row)) + CELL_PADDING);
    const total = this.#totalWidth(column, measure);
    this.resize(key, Math.max(measure(column.label) + HEADING_PADDING, total, ...widths));
  }

  /** It takes the other's place, and so is pinned if that one is. */
  move(key: string, to: string): void {
    const [moved, target] = [this.setting(key), this.setting(to)];
    if (moved === target) return;
    const place = (name: string) => this.shown.indexOf(this.named(name));
    const others = this.settings.value.filter((setting) => setting !== moved);
    const at = others.indexOf(target) + (place(key) < place(to) ? 1 : 0);
    this.settings.value = others.toSpliced(at, 0, { ...moved, pinned: target.pinned });
  }

  setTotal(key: string, total: TotalKind | undefined): void {
    this.setting(key);
    const { def } = this.named(key);
    if (total && !totalsFor(this.named(key)).includes(total)) {
      const advice = def.compute && def.type === "other" ? "; give it a `type`" : "";
      throw new RowboundError("invalid-total", `\`${key}\` holds ${def.type}, so it has no total "${total}"${advice}`);
    }
    this.change(key, { total });
  }

  #totalWidth(column: Column, measure: (text: string) => number): number {
    const { summary, context } = this.#grid;
    const { total } = this.setting(column.key);
    return total ? measure(context.say(totalWords(total)) + summary.text("", column)) + TOTAL_PADDING : 0;
  }

  /** A saved arrangement may be older than the table, or damaged: what does not fit is passed over. */
  restore(saved: readonly Setting[]): void {
    const known = new Map(this.initial.map((setting) => [setting.column, setting]));
    const settings = saved.flatMap((setting): Setting[] => {
      if (!known.delete(setting?.column)) return [];
      const { column, width, pinned, hidden, total } = setting;
      return [
        {
          column,
          width: typeof width === "number" && width > 0 ? bounded(width) : undefined,
          pinned: pinned === true || undefined,
          hidden: hidden === true || undefined,
          total: totalsFor(this.named(column)).find((kind) => kind === total),
        },
      ];
    });
    const all = [...settings, ...known.values()];
    this.settings.value = all.some(({ hidden }) => !hidden) ? all : this.initial;
  }
}

function bounded(width: number): number {
  return Math.round(Math.min(WIDEST, Math.max(NARROWEST, width)));
}

/** Labels load later than their rows, so a lookup's width does not depend on them. */
function naturalWidth(column: Column, rows: readonly LiveRow[]): number {
  const { def, label } = column;
  const heading = estimate(label) + HEADING_PADDING;
  if (def.foreignKey) return Math.round(Math.max(heading, 176));
  if (def.type === "boolean" || column.widget === "image") return Math.round(Math.max(heading, 72));
  const least = isNumeric(def)
    ? def.type === "integer"
      ? 80
      : 104
    : def.type === "datetime" || def.type === "instant"
      ? 180
      : 112;
  // A number that is cut off misleads, so it gets room for another digit or two.
  const content = rows.map((row) => estimate(column.text(row)) + CELL_PADDING + (isNumeric(def) ? 14 : 0));
  return Math.round(Math.max(heading, Math.min(ROOMY, Math.max(least, ...content))));
}
