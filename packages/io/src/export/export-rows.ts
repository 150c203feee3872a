import type { ColumnInfo, Datasource } from "@rowbound/core";
import { readPages } from "@rowbound/core/internal";
import type { ExportOptions } from "../api/options.ts";
import { isBytes } from "../bytes-value.ts";
import { checkOptions, invalidOption } from "../options.ts";
import { csvChunks } from "./csv.ts";
import { jsonChunks } from "./json.ts";
import type { OutColumn, Outgoing } from "./outgoing.ts";

/**
 * Writes what a datasource shows, with its filter, order and pending changes, a page at a time. Imported again, the file
 * gives equal rows.
 *
 * @example const blob = await new Response(exportRows(invoices, { format: "xlsx", lookup: "labels" })).blob();
 */
export function exportRows<R, S>(source: Datasource<R, S>, options: ExportOptions = {}): ReadableStream<Uint8Array> {
  checkOptions(options);
  const { table } = source;
  const chosen = options.columns?.map((name) => table.column(name)) ?? table.columns;
  if (chosen.length === 0) throw invalidOption("`columns` must name at least one column");
  const columns = chosen.map((column) => outColumn(column, chosen, options));
  const chunks = chunksOf({ name: table.name, columns, pages: pagesOf(source, columns, options) }, options);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: async () => void (await chunks.return(undefined)),
    },
    { highWaterMark: 0 },
  );
}

export function outColumn(
  column: ColumnInfo,
  all: readonly ColumnInfo[],
  { lookup, headers }: ExportOptions,
): OutColumn {
  const { name, label, type, scale } = column;
  const labelled = lookup === "labels" && column.foreignKey?.columns.length === 1;
  const shared = all.some((other) => other !== column && (other.label === label || other.name === label));
  const header = (labelled || headers === "labels") && !shared ? label : name;
  return { name, header, labelled, scale, type: labelled ? "text" : type };
}

async function* pagesOf<R, S>(source: Datasource<R, S>, columns: readonly OutColumn[], options: ExportOptions) {
  let count = 0;
  const readings = columns.map(({ name, labelled }) => ({ column: name, label: labelled }));
  const filed = columns.some(({ type }) => type === "bytes" || type === "array");
  for await (const page of readPages(source, readings)) {
    // A page of files would not fit in memory.
    if (filed) for (const row of page) yield [await withContents(row)];
    else if (page.length > 0) yield page;
    count += page.length;
    options.onProgress?.(count);
  }
}

export async function withContents(values: readonly unknown[]): Promise<unknown[]> {
  const loaded: unknown[] = [];
  for (const value of values) {
    loaded.push(Array.isArray(value) ? await withContents(value) : isBytes(value) ? await value.read() : value);
  }
  return loaded;
}

export async function* chunksOf(outgoing: Outgoing, options: ExportOptions): AsyncGenerator<Uint8Array> {
  if (options.format === "xlsx") return yield* (await import("./xlsx.ts")).xlsxChunks(outgoing);
  const encoder = new TextEncoder();
  for await (const text of options.format === "json" ? jsonChunks(outgoing) : csvChunks(outgoing, options)) {
    yield encoder.encode(text);
  }
}
