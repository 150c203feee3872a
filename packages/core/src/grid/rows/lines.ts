import type { LiveRow } from "../../data/rows/row.ts";
import { derive, signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";
import type { Group } from "../totals/groups.ts";

/** Lines that follow each other: the heading of a group, or rows from the index `start` on. */
interface Stretch {
  readonly line: number;
  readonly length: number;
  readonly start: number;
  readonly group?: Group;
}

/** What is on a line. A row is given by its index. */
export type Line = number | Group | "blank" | undefined;

const NEW_ROWS = "new";

/** Lays out a grid's rows as lines, with the headings of the groups between them and the blank line at the end. */
export class Lines {
  readonly #grid: Grid;
  /** Whether groups are closed, and those that are the other way. */
  readonly #folding = signal({ closed: false, except: new Set<string>() });
  readonly #stretches = derive(() => this.#layOut());
  readonly #filled = derive(() => {
    const last = this.#stretches.value.at(-1);
    return last ? last.line + last.length : 0;
  });
  readonly #hasBlank = derive(() => this.#grid.canInsert && !this.#grid.rows.counting);

  constructor(grid: Grid) {
    this.#grid = grid;
    this.foldAll(grid.options.collapsed ?? false);
  }

  /** The lines without the blank one. */
  get filled(): number {
    return this.#filled.value;
  }

  get count(): number {
    return this.filled + (this.#hasBlank.value ? 1 : 0);
  }

  at(line: number): Line {
    if (line < 0 || line >= this.filled) return line === this.filled && this.#hasBlank.value ? "blank" : undefined;
    const stretch = this.#stretches.value[this.#find(line)];
    return stretch && (stretch.group ?? stretch.start + line - stretch.line);
  }

  /** The row on a line, if it is loaded. */
  row(line: number): LiveRow | undefined {
    const at = this.at(line);
    return typeof at === "number" ? this.#grid.rows.peek(at) : undefined;
  }

  /** A row in a closed group has no line. */
  lineOf(index: number | undefined): number | undefined {
    if (index === undefined) return undefined;
    const stretch = this.#stretches.value.find(
      ({ group, start, length }) => !group && start <= index && index < start + length,
    );
    return stretch && stretch.line + index - stretch.start;
  }

  /** The rows on these lines, ends included, as runs of indexes. */
  runs(top: number, bottom: number): [start: number, length: number][] {
    const stretches = this.#stretches.value;
    const runs: [number, number][] = [];
    for (const { line, length, start, group } of stretches.slice(this.#find(top), this.#find(bottom) + 1)) {
      const [from, to] = [Math.max(top, line), Math.min(bottom + 1, line + length)];
      if (group || to <= from) continue;
      const last = runs.at(-1);
      if (last && last[0] + last[1] === start + from - line) last[1] += to - from;
      else runs.push([start + from - line, to - from]);
    }
    return runs;
  }

  /** Those rows on these lines that are in memory. */
  loaded(top: number, bottom: number): LiveRow[] {
    return this.runs(top, bottom).flatMap(([start, length]) =>
      Array.from({ length }, (_, offset) => this.#grid.rows.peek(start + offset) ?? []).flat(),
    );
  }

  isOpen({ id }: Group): boolean {
    const { closed, except } = this.#folding.value;
    return (closed && id !== NEW_ROWS) === except.has(id);
  }

  toggle({ id }: Group): void {
    const { closed, except } = this.#folding.value;
    const next = new Set(except);
    if (!next.delete(id)) next.add(id);
    this.#folding.value = { closed, except: next };
  }

  foldAll(closed: boolean): void {
    this.#folding.value = { closed, except: new Set() };
  }

  /** Opens the groups around a row. */
  expose(index: number, groups = this.#groups()): void {
    const group = groups.find(({ start, size }) => start <= index && index < start + size);
    if (!group) return;
    if (!this.isOpen(group)) this.toggle(group);
    this.expose(index, group.children);
  }

  #groups(): Group[] {
    const { summary, rows, context } = this.#grid;
    const groups = summary.groupsIn(summary.root);
    if (groups.length === 0 || rows.count === rows.stored) return groups;
    const label = context.say(message("grid.new-rows", "New rows"));
    return [
      ...groups,
      { id: NEW_ROWS, level: 0, label, start: rows.stored, size: rows.count - rows.stored, children: [] },
    ];
  }

  #layOut(): Stretch[] {
    const { rows, summary } = this.#grid;
    const stretches: Stretch[] = [];
    let line = 0;
    const add = (start: number, length: number, group?: Group) => {
      if (length <= 0) return;
      stretches.push({ line, start, length, group });
      line += length;
    };
    const visit = (group: Group) => {
      add(group.start, 1, group);
      if (!this.isOpen(group)) return;
      const inner = summary.groupsIn(group);
      // The groups may have been counted a moment before or after the rows.
      const known = group.id === NEW_ROWS ? rows.count : rows.counting ? Number.POSITIVE_INFINITY : rows.stored;
      if (inner.length === 0) add(group.start, Math.min(group.size, known - group.start));
      for (const child of inner) visit(child);
    };
    const groups = this.#groups();
    if (groups.length === 0) add(0, rows.count);
    for (const group of groups) visit(group);
    return stretches;
  }

  /** The place of the last stretch that starts on or before a line. */
  #find(line: number): number {
    const stretches = this.#stretches.value;
    let [low, high] = [0, stretches.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if ((stretches[middle]?.line ?? 0) <= line) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
