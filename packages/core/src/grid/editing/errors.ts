import type { LiveRow } from "../../data/rows/row.ts";
import type { Issue } from "../../rules/issue.ts";
import type { Grid } from "../grid.ts";

/** Enough to count on a tab. */
const MOST = 100;

/** The issues that the grid shows: those of the current row, or after a save has failed, of every changed row. */
export function shownIssues(grid: Grid): (readonly [LiveRow, Issue])[] {
  const { source, columns, context } = grid;
  const found: (readonly [LiveRow, Issue])[] = [];
  if (grid.locked) return found;
  const attempted = context.session.attempted.value;
  if (attempted) source.store.unit.edited.track();
  const { row: current } = source.cursor;
  for (const row of new Set([...(current ? [current] : []), ...(attempted ? source.store.dirty : [])])) {
    if (found.length >= MOST) break;
    if (!source.belongs(row)) continue;
    for (const issue of row.checks.ofRow().issues) {
      // A form beside the grid may show the field that the grid has not.
      const isOwn =
        issue.column === undefined || source.master || columns.shown.some(({ key }) => key === issue.column);
      if (isOwn) found.push([row, issue]);
    }
  }
  return found;
}

export async function goToError(grid: Grid): Promise<void> {
  const { source, rows, selection } = grid;
  const [row, issue] = shownIssues(grid).find(([, { severity }]) => severity === "error") ?? [];
  const index =
    row && rows.indexOf(row, row === source.cursor.row ? source.cursor.position : await source.list.locate(row));
  if (index !== undefined) selection.goTo(index, issue?.column);
}
