/** The text that spreadsheets put on the clipboard: tabs between cells, and quotes round a cell that needs them. */

export function writeCells(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string) => (/[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = rows.map((cells) => cells.map(quoted).join("\t"));
  // Readers drop one line break at the end, which an empty last row would then lack.
  return lines.join("\r\n") + (lines.at(-1) === "" ? "\r\n" : "");
}

/** The end of the quoted cell that starts here. A quote that is not closed at the end of a cell is only a quote. */
function quotedEnd(text: string, start: number): number | undefined {
  if (text[start] !== '"') return undefined;
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return /^[\t\r\n]?$/.test(text[at + 1] ?? "") ? at + 1 : undefined;
  }
  return undefined;
}

export function readCells(text: string): string[][] {
  const rows: string[][] = [];
  const separator = /\t|\r\n?|\n|$/g;
  for (let at = 0, cells: string[] = []; at < text.length || cells.length > 0; ) {
    const end = quotedEnd(text, at);
    separator.lastIndex = end ?? at;
    const { index = text.length, 0: found = "" } = separator.exec(text) ?? {};
    const quoted = () =>
      text
        .slice(at + 1, index - 1)
        .replaceAll('""', '"')
        .replace(/\r\n?/g, "\n");
    cells.push(end === undefined ? text.slice(at, index) : quoted());
    at = index + found.length;
    if (found === "\t") continue;
    rows.push(cells);
    cells = [];
  }
  return rows;
}
