/**
 * The groups and totals of a grid, over its whole result and with its pending changes.
 *
 * Where every row is in memory, they are worked out from the rows. Else the database totals the stored rows once, and
 * each changed row's stored share is swapped for its present one. Only where that cannot be exact, as when the row with
 * the minimum is edited, is the database asked again, for the rows that have no change.
 */
import { sameData } from "../../changes/same.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { textOf } from "../../data/shape/column-values.ts";
import type { RowWindow } from "../../data/source/window.ts";
import { derive, signal, snapshot, watch } from "../../rules/live.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { reasonOf } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";
import { type Group, GroupTree, groupRows } from "./groups.ts";
import { Ledger } from "./ledger.ts";
import { MOST_GROUPS, type Question, readLeaves, readMembers, rollUp, treeOf } from "./stored-totals.ts";
import { isExtreme, resultOf, type Tally } from "./tally.ts";

interface Asked extends Question {
  readonly window: RowWindow;
  readonly saves: number;
}

interface Answer {
  readonly asked: Asked;
  readonly tree: GroupTree;
  readonly tallies: ReadonlyMap<string, Tally>;
  /** The rows that the tallies leave out, and that count whatever the filter says. */
  readonly pinned: ReadonlySet<LiveRow>;
  /** Further rows that they leave out. */
  readonly excepted: ReadonlySet<LiveRow>;
  /** Whether a changed row passes the filter. */
  readonly members: Map<LiveRow, boolean>;
}

const NO_GROUPS = /* @__PURE__ */ new GroupTree();

export class Summary {
  readonly failure = signal<string | undefined>(undefined);
  readonly #grid: Grid;
  readonly #answer = signal<Answer | undefined>(undefined);
  #working = false;
  #last: Ledger | undefined;

  readonly #measures = snapshot(() => {
    const { columns } = this.#grid;
    return columns.shown.flatMap((column) => {
      const kind = columns.setting(column.key).total;
      return kind ? [{ column, kind }] : [];
    });
  });

  /** What the database must be asked, if anything. */
  readonly #asked = snapshot((): { readonly question?: Asked } => {
    const { rows, criteria, source } = this.#grid;
    const groupBy = criteria.wholeOrder.slice(0, criteria.groupBy.value.length).map((order) => ({ ...order }));
    const measures = this.#measures.value.filter(({ column }) => column.def.queryable);
    if (groupBy.length + measures.length === 0 || rows.held || groupBy.some(({ column }) => !column.def.queryable))
      return {};
    const { edited, saver } = source.store.unit;
    edited.track();
    const { window } = rows;
    return window.selection
      ? { question: { window, saves: saver.count, where: window.selection.where, groupBy, measures } }
      : {};
  });

  readonly #tree = derive(() => {
    const { rows, criteria } = this.#grid;
    if (rows.held) return groupRows(rows.held, criteria.groupBy.value);
    const [asked, answer] = [this.#asked.value.question, this.#answer.value];
    const alike = (key: "where" | "groupBy") => sameData(asked?.[key], answer?.asked[key]);
    return answer && alike("where") && alike("groupBy") ? answer.tree : NO_GROUPS;
  });

  readonly #outcome = derive((): { ledger?: Ledger; unknown?: LiveRow[]; stale?: boolean } => {
    const { rows, criteria, source } = this.#grid;
    const groupBy = criteria.groupBy.value;
    if (groupBy.length + this.#measures.value.length === 0) return {};
    source.store.unit.edited.track();
    const [asked, answer] = [this.#asked.value.question, this.#answer.value];
    if (rows.held) {
      this.#last = new Ledger(this.#measures.value, groupBy, this.#tree.value.byId);
      for (const row of [...rows.held, ...source.list.added]) this.#last.add(row);
      return { ledger: this.#last };
    }
    if (!asked) return {};
    // After a save the old figures still hold, and the new changes cannot be laid over the old answer.
    if (answer?.asked !== asked)
      return { ledger: this.#tree.value === NO_GROUPS ? undefined : this.#last, stale: true };
    const outcome = this.#adjust(answer);
    this.#last = outcome.ledger;
    return outcome;
  });

  readonly #arrivals = snapshot(() => [...(this.#outcome.value.ledger?.arrivals.values() ?? [])]);

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  start(): void {
    const { context, source } = this.#grid;
    const wanting = () => this.busy && !this.failure.value && this.#outcome.value;
    context.onClose(
      watch(wanting, (wants) => void (wants && !this.#working && source.store.unit.reads.add(this.#work()))),
    );
  }

  /** Whether a total needs every row in memory. */
  get local(): boolean {
    return this.#measures.value.some(({ column }) => !column.def.queryable);
  }

  get any(): boolean {
    return this.#measures.value.length > 0;
  }

  /** The figures are not final yet. */
  get busy(): boolean {
    const { stale, unknown, ledger } = this.#outcome.value;
    return Boolean(stale || unknown?.length || ledger?.exact === false);
  }

  get root(): Group {
    return this.#tree.value.root;
  }

  /** The groups directly inside one. Those that only pending rows belong to come last. */
  groupsIn(group: Group): Group[] {
    if (group === this.root && group.children.length === 0) return [];
    const arrivals = this.#arrivals.value.filter(({ parent }) => parent === group.id);
    return [...group.children, ...arrivals.map((arrival) => ({ ...arrival, start: 0, size: 0, children: [] }))];
  }

  /** The rows that a group has by their pending values. */
  size(group: Group): number {
    const { ledger } = this.#outcome.value;
    return ledger && this.#isGroup(group.id) ? ledger.get(group.id).rows : group.size;
  }

  /** A column's total in the group with this id. */
  text(id: string, column: Column): string {
    const { ledger } = this.#outcome.value;
    const index = ledger?.measures.findIndex((measure) => measure.column === column) ?? -1;
    const measure = ledger?.measures[index];
    if (!ledger || !measure || !this.#isGroup(id)) return "";
    const value = resultOf(measure, ledger.get(id).parts[index]);
    if (measure.kind === "count") return this.#grid.number(Number(value));
    if (isExtreme(measure)) return column.textOf(value);
    const { def } = column;
    const { locale } = this.#grid.source.db;
    if (def.type === "float") return textOf(def, value === null ? null : Number(Number(value).toPrecision(15)), locale);
    // A sum may be more than its column can hold, and an average has digits that its column has not.
    const format = { grouping: true, ...def.format };
    const wide = { ...def, valueType: builtInTypes.decimal, precision: undefined, scale: def.scale, format };
    return textOf(
      def.type === "integer" || measure.kind === "avg" ? { ...wide, scale: undefined } : def,
      value,
      locale,
    );
  }

  #isGroup(id: string): boolean {
    return this.#tree.value.byId.has(id) || this.#arrivals.value.some((arrival) => arrival.id === id);
  }

  #adjust({ asked, tree, tallies, pinned, excepted, members }: Answer): { ledger: Ledger; unknown: LiveRow[] } {
    const { store, list } = this.#grid.source;
    const ledger = new Ledger(
      asked.measures,
      asked.groupBy.map(({ column }) => column),
      tree.byId,
      tallies,
    );
    const unknown: LiveRow[] = [];
    for (const row of store.dirty) {
      if (!row.exists || pinned.has(row) || excepted.has(row)) continue;
      if (!members.has(row)) {
        if (!asked.where || asked.window.positionOf(row) !== undefined) members.set(row, true);
        else unknown.push(row);
      }
      if (members.get(row)) ledger.replace(row);
    }
    for (const row of [...pinned, ...excepted, ...list.added]) ledger.add(row);
    return { ledger, unknown };
  }

  /** One question is out at a time. */
  async #work(): Promise<void> {
    const { context } = this.#grid;
    this.#working = true;
    try {
      // A driver that totals synchronously would otherwise hold up the first paint.
      await new Promise((resolve) => setTimeout(() => resolve(undefined)));
      while (this.busy && !context.closed) {
        await this.#grid.source.list.settled();
        const [asked, answer] = [this.#asked.value.question, this.#answer.value];
        if (!asked) break;
        const next = answer?.asked === asked ? await this.#refine(answer) : await this.#ask(asked);
        if (next) this.#answer.value = next;
        else if (asked === this.#asked.value.question) this.#giveUpGroups();
      }
    } catch (error) {
      this.failure.value = reasonOf(error);
    } finally {
      this.#working = false;
    }
  }

  async #ask(asked: Asked): Promise<Answer | undefined> {
    const { source } = this.#grid;
    const pins = asked.window.pins.filter(({ row }) => row.exists);
    const pinned = pins.map(({ row }) => row);
    const leaves = await readLeaves(source, asked, pinned);
    if (!leaves) return undefined;
    const tree = await treeOf(source, leaves, asked.groupBy, pins);
    const tallies = rollUp(leaves, asked.measures);
    return { asked, tree, tallies, pinned: new Set(pinned), excepted: new Set(), members: new Map() };
  }

  async #refine(answer: Answer): Promise<Answer | undefined> {
    const { source } = this.#grid;
    const { asked, members, pinned } = answer;
    const { unknown = [] } = this.#outcome.value;
    if (unknown.length > 0) {
      const passing = await readMembers(source, asked.where, unknown);
      for (const row of unknown) members.set(row, passing.has(row));
      return { ...answer };
    }
    const excepted = new Set([...source.store.dirty].filter((row) => members.get(row)));
    const leaves = await readLeaves(source, asked, [...pinned, ...excepted]);
    return leaves && { ...answer, excepted, tallies: rollUp(leaves, asked.measures) };
  }

  #giveUpGroups(): void {
    const grid = this.#grid;
    grid.criteria.groupBy.value = grid.criteria.groupBy.value.slice(0, -1);
    const most = grid.number(MOST_GROUPS);
    grid.warn(message("grid.too-many-groups", "That makes more than {most} groups. Filter the rows first.", { most }));
  }
}
