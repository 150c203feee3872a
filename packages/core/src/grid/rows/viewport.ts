import { sameData } from "../../changes/same.ts";
import { batch, derive, type Live, live, type Signal, signal, watch } from "../../rules/live.ts";
import type { GridLine, GridSurroundings, GridViewport } from "../api/view.ts";
import type { Grid } from "../grid.ts";
import { lineState } from "./line-state.ts";

/** The lines on either side that are loaded before they show. */
const AHEAD = 40;

export function openViewport(grid: Grid, surroundings: GridSurroundings = {}): GridViewport {
  const { lines, rows, source } = grid;
  const range = signal({ first: 0, count: 0 });
  const keys = signal<readonly string[]>([]);
  const columns = derive(() => keys.value.map((key) => grid.columns.named(key)));
  const slots: { readonly index: Signal<number>; readonly line: Live<GridLine> }[] = [];
  let listed: readonly Live<GridLine>[] = [];
  let [loading, closed] = [false, false];

  function slot(at: number): (typeof slots)[number] {
    const index = signal(at);
    // Derived, so that the arrival of other rows does not make this one's cells again.
    const what = derive(() => lines.at(index.value));
    const row = derive(() => (typeof what.value === "number" ? rows.peek(what.value) : undefined));
    const state = () => lineState(grid, index.value, what.value, row.value, columns.value);
    return { index, line: live(state, source.store.unit.report) };
  }

  /** The first run of rows that is wanted and not wholly there. What shows goes before what is ahead. */
  function missing(): readonly [start: number, length: number] | undefined {
    const { first, count } = range.value;
    if (count === 0 || closed || grid.context.closed || source.closed || source.list.error.value) return undefined;
    const lacks = ([start, length]: readonly [number, number]) => {
      for (let index = start; index < start + length; index++) if (!rows.peek(index)) return true;
      return false;
    };
    const end = first + count - 1;
    const gap = lines.runs(first, end).find(lacks) ?? lines.runs(first - AHEAD, end + AHEAD).find(lacks);
    return gap ?? (rows.counting && !rows.held && end + AHEAD >= lines.filled ? [rows.stored, AHEAD] : undefined);
  }

  /** One read is out at a time, so the ranges that were scrolled past meanwhile are never asked for. */
  async function load(): Promise<void> {
    loading = true;
    try {
      for (let run = missing(), last: unknown; run; run = missing()) {
        // A table that has shrunk since it was counted gives no row here, however often it is asked.
        const attempt = { run, window: rows.window };
        if (sameData(attempt, last)) break;
        last = attempt;
        await rows.read(...run);
      }
    } finally {
      loading = false;
    }
  }

  const stop = watch(missing, (run) => void (run && !loading && source.store.unit.reads.add(load())));
  const close = () => {
    closed = true;
    stop();
    if (grid.screen.surroundings === surroundings) grid.screen = { ...grid.screen, surroundings: {} };
  };
  return {
    show(first, count, wanted) {
      grid.screen = { first, count, surroundings };
      batch(() => {
        if (!sameData(wanted, keys.peek())) keys.value = wanted;
        if (!sameData({ first, count }, range.peek())) range.value = { first, count };
        slots.splice(count);
        for (let index = first; index < first + count; index++) {
          const taken = slots[index % count];
          if (taken) taken.index.value = index;
          else slots[index % count] = slot(index);
        }
      });
      if (listed.length !== count) listed = slots.map(({ line }) => line);
      return listed;
    },
    close,
  };
}
