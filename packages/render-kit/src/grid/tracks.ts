import type { GridColumnState } from "@rowbound/core/renderer";

/** A column with its place. `x` counts from the gutter's outer edge. */
export interface Track extends GridColumnState {
  readonly place: number;
  readonly x: number;
}

export interface Tracks {
  readonly gutter: number;
  readonly list: readonly Track[];
  /** The width that can be scrolled through. Columns that fit the room need none. */
  readonly least: number;
  /** The width of what stays in view. */
  readonly fixed: number;
}

/** The most that a column grows by, as a share of its width. */
const GROWTH = 1.5;
/** The most that it gives up, if all columns then fit. */
const SHRINKAGE = 0.3;

/** `zoom` is the size of the font, against the usual. */
export function layOutTracks(given: readonly GridColumnState[], gutter: number, room: number, zoom: number): Tracks {
  const columns = given.map((column) =>
    column.automatic ? { ...column, width: Math.round(column.width * zoom) } : column,
  );
  const widthOf = (test: (column: GridColumnState) => boolean) =>
    columns.reduce((sum, column) => sum + (test(column) ? column.width : 0), 0);
  const [natural, growing] = [gutter + widthOf(() => true), widthOf(({ grows }) => grows)];
  const needed = growing && (room - natural) / growing;
  const growth = needed < -SHRINKAGE ? 0 : Math.min(GROWTH, needed);
  const least = growth < 0 ? 0 : natural;
  // On a narrow screen, pinned columns would leave no room for the others.
  const pins = gutter + widthOf(({ pinned }) => pinned) < room * 0.7;
  let x = gutter;
  let exact = gutter;
  const list = columns.map((column, place) => {
    exact += column.width * (column.grows ? 1 + growth : 1);
    const track = { ...column, place, x, width: Math.round(exact) - x, pinned: column.pinned && pins };
    x += track.width;
    return track;
  });
  return { gutter, list, least, fixed: gutter + (pins ? widthOf(({ pinned }) => pinned) : 0) };
}
