import { type GridExtension, type GridView, RowboundError } from "@rowbound/core";
import { message, type ViewContext } from "@rowbound/core/renderer";
import type { ExportOptions, FileFormat } from "../api/options.ts";
import { fileField } from "./controls.ts";

/** How grids are exported. A CSV file has the byte-order mark that Excel needs, unless `bom` is `false`. */
export interface GridExportOptions extends Pick<ExportOptions, "delimiter" | "bom" | "formulaGuard"> {
  /** Takes the file. By default a browser downloads it, and any other renderer offers it in a dialog. */
  save?(file: File): unknown;
}

const FORMATS = { csv: "CSV", xlsx: "Excel (XLSX)", json: "JSON" } as const;

/**
 * Adds Export to a grid's menu. It writes what the grid shows: its columns, filters, order and pending changes.
 *
 * @example
 * await openGrid(db, "Invoice", { extensions: [gridImport(), gridExport()] });
 */
export function gridExport(options: GridExportOptions = {}): GridExtension {
  return {
    menu(grid, context) {
      const items = (lookup: "labels" | "keys") =>
        (["csv", "xlsx", "json"] as const).map((format) => {
          const run = () => exportGrid(grid, context, { ...options, format, lookup });
          const label = FORMATS[format];
          const keyed = message("export-with-keys", "{format} with keys", { format: label });
          return { type: "action", label: lookup === "keys" ? keyed : label, run } as const;
        });
      const hasKeys = grid.source.table.columns.some(({ foreignKey }) => foreignKey);
      const children = [...items("labels"), ...(hasKeys ? items("keys") : [])];
      return [{ type: "menu", label: message("export-menu", "Export"), children }];
    },
  };
}

async function exportGrid(
  grid: GridView,
  context: ViewContext,
  options: GridExportOptions & ExportOptions & { readonly format: FileFormat },
): Promise<void> {
  const { form } = context;
  const query = grid.query();
  const closed = new AbortController();
  const place = context.within();
  place.onClose(() => closed.abort());
  let count = "0";
  const onProgress = (rows: number) => {
    count = rows.toLocaleString(form.locale.tag);
    form.announce(message("export-progress", "Exporting… {count} rows", { count }));
  };
  try {
    const { fileOf } = await import("./grid-file.ts");
    const file = await fileOf(query, grid.source.table.name, { bom: true, ...options, onProgress }, closed.signal);
    form.announce(message("export-done", "Rows exported to {name}: {count}", { count, name: file.name }));
    await (options.save ? options.save(file) : deliver(file, context));
  } catch (error) {
    if (closed.signal.aborted) return;
    if (!(error instanceof RowboundError && error.code === "export-limit")) throw error;
    form.announce("");
    await form.dialogs.message(error.message, { title: message("export-menu", "Export") });
  } finally {
    place.close();
  }
}

/** This package is compiled without the DOM's types. */
declare const document: { createElement(tag: "a"): { href: string; download: string; click(): void } } | undefined;

async function deliver(file: File, context: ViewContext): Promise<void> {
  if (typeof document === "undefined") {
    const field = { label: message("form.file", "File"), get: () => file, set() {} };
    const [title, dismiss] = [message("export-menu", "Export"), message("form.close", "Close")];
    await context.dialog({ title, body: (inner) => [fileField(inner, field)], buttons: [], dismiss });
    return;
  }
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
