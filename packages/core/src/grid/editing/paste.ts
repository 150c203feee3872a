import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";
import { MOST_ROWS, pastedPieces, readRuns, warnOfSize } from "./ranges.ts";
import { type Write, writeAll } from "./writing.ts";

/** Pastes from the range's first cell on, and says in the status line what came of it. */
export async function paste(grid: Grid, text: string): Promise<void> {
  const { selection, lines, context, source } = grid;
  const { top, bottom, start, end } = selection.range;
  const block = pastedPieces(grid, text);
  if (top < 0 || block.length === 0) return;
  if (grid.readOnly) return grid.warn(message("grid.read-only", "This cell is read-only."));
  if (block.length > MOST_ROWS) return warnOfSize(grid);
  // Only the count tells whether rows must be added.
  if (grid.rows.counting && top + block.length >= lines.filled) await grid.rows.window.recount();

  // As in a spreadsheet, a block repeats across a range that is a multiple of it.
  const spread = (size: number, room: number) => (room > 0 && room % size === 0 ? room : size);
  const blockWidth = block.reduce((most, { length }) => Math.max(most, length), 0);
  const height = spread(
    block.length,
    lines.runs(top, bottom).reduce((sum, [, length]) => sum + length, 0),
  );
  const width = spread(blockWidth, end - start + 1);
  const columns = grid.columns.shown.slice(start, start + width);

  let left = height;
  const runs = lines.runs(top, lines.filled - 1).flatMap(([first, length]) => {
    const taken = Math.min(length, left);
    left -= taken;
    return taken > 0 ? [[first, taken] as const] : [];
  });
  const rows = await readRuns(grid, runs);
  if (!rows || context.closed) return;
  const writes = Array.from({ length: grid.canInsert ? height : rows.length }, (_, at): Write => {
    const pieces = block[at % block.length] ?? [];
    const cells = columns.flatMap((column, place) => {
      const piece = pieces[place % blockWidth];
      // An empty cell leaves a new row its default, and stands for a file or a password that could not be copied.
      const isBlank = piece?.text === "" && (!rows[at] || column.secret || column.def.type === "bytes");
      return piece && !isBlank ? [[column, piece] as const] : [];
    });
    return { row: rows[at], cells };
  });
  const { written, skipped, refused, added } = await writeAll(grid, writes);

  const [firstRun, lastRun] = [runs[0], runs.at(-1)];
  const first = lines.lineOf(firstRun?.[0] ?? grid.rows.count - added);
  const last = lines.lineOf(added > 0 || !lastRun ? grid.rows.count - 1 : lastRun[0] + lastRun[1] - 1);
  if (first !== undefined && last !== undefined) {
    const corner = selection.cellAt(first, start);
    selection.select(corner, selection.cellAt(last, start + width - 1), corner);
  }
  await source.cursor.arrived();
  const lost = height * width - writes.length * columns.length;
  const count = (value: number) => ({ count: grid.number(value) });
  const words = [
    message("grid.pasted", "Cells pasted: {count}.", count(written)),
    refused > 0 && message("grid.paste-refused", "Marked as not accepted: {count}.", count(refused)),
    skipped > 0 && message("grid.paste-skipped", "Skipped as read-only: {count}.", count(skipped)),
    lost > 0 && message("grid.paste-lost", "Left out for lack of room: {count}.", count(lost)),
  ].flatMap((part) => (part ? context.say(part) : []));
  if (words.length > 1) grid.warn(words.join(" "));
  else context.form.announce(words.join(" "));
}
