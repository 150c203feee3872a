/**
 * Browsers cap an element's height, so past a point the scroll bar stands for more pixels than it has. Both of its ends
 * stay true to scale, so that the first and the last row are always reached exactly.
 */
export const TALLEST = 8_000_000;
const TRUE_ENDS = 200_000;

/** Maps a position on a track of the length `from` to one of the length `to`. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= TRUE_ENDS) return position;
  if (position >= from - TRUE_ENDS) return to - (from - position);
  return TRUE_ENDS + ((position - TRUE_ENDS) * (to - 2 * TRUE_ENDS)) / (from - 2 * TRUE_ENDS);
}
