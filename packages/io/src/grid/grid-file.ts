import { type GridQuery, type Row, RowboundError } from "@rowbound/core";
import { fileStem } from "@rowbound/core/internal";
import type { ExportOptions, FileFormat } from "../api/options.ts";
import { chunksOf, outColumn, withContents } from "../export/export-rows.ts";
import { checkOptions } from "../options.ts";

const PAGE = 1000;

const TYPES = {
  csv: "text/csv",
  json: "application/json",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/**
 * Reads the grid's rows and not its datasource's, since a grid may filter, sort and compute in memory. What the grid
 * hides behind dots, or the model calls sensitive, stays out.
 */
export async function fileOf(
  query: GridQuery,
  name: string,
  options: ExportOptions & { readonly format: FileFormat },
  signal: AbortSignal,
): Promise<File> {
  checkOptions(options);
  const shown = query.columns.filter(({ secret, info }) => !secret && !info.sensitive);
  if (shown.length === 0) throw new RowboundError("no-columns", "the grid shows no column that may be exported");
  const infos = shown.map(({ info }) => info);
  // Keys are for programs, and so are the columns' names.
  const headers = options.lookup === "keys" ? "names" : "labels";
  const columns = infos.map((info) => outColumn(info, infos, { ...options, headers }));
  const hasFiles = columns.some(({ type }) => type === "bytes" || type === "array");
  const valuesOf = (row: Row) =>
    shown.map(({ value, text }, index) => {
      const held = value(row);
      return held === undefined || (held !== null && columns[index]?.labelled) ? text(row) || null : held;
    });

  async function* pages() {
    let page: unknown[][] = [];
    let count = 0;
    for await (const row of query.rows()) {
      page.push(hasFiles ? await withContents(valuesOf(row)) : valuesOf(row));
      if (++count % PAGE === 0) {
        options.onProgress?.(count);
        // Lets the page draw, and the runtime let go of the rows that have passed.
        await new Promise((resolve) => setTimeout(resolve));
      }
      signal.throwIfAborted();
      if (!hasFiles && page.length < PAGE) continue;
      yield page;
      page = [];
    }
    if (page.length > 0) yield page;
    options.onProgress?.(count);
  }

  const parts: Blob[] = [];
  // A browser keeps a blob outside the page's memory.
  for await (const chunk of chunksOf({ name, columns, pages: pages() }, options)) parts.push(new Blob([chunk.slice()]));
  return new File(parts, `${fileStem(name)}.${options.format}`, { type: TYPES[options.format] });
}
