import type { Row } from "../../data/api/row.ts";
import { type Source, sourceOf } from "../../data/source/source.ts";
import type { ViewContext } from "../../forms/api/plugin.ts";
import { rootOf } from "../../forms/runtime/form.ts";
import type { GridExtension } from "../../grid/api/options.ts";
import type { GridQuery, GridView } from "../../grid/api/view.ts";
import type { RowReader } from "../../rules/model.ts";
import { message } from "../../values/message.ts";
import type { ReportFieldSpec, ReportPresentation } from "../api/definition.ts";
import type { Report } from "../api/report.ts";
import { gather, literal, reportOn } from "../run-report.ts";
import { PRINT_ICON, print, tooLarge } from "./preview.ts";

/** The most columns that are printed upright. */
const UPRIGHT = 6;

/** How grids are printed. `maxRows` defaults to 10,000, which is some 250 pages. */
export type GridPrintOptions = Pick<ReportPresentation, "page" | "header" | "footer" | "css" | "maxRows">;

/**
 * Gives a grid a Print button. It prints what the grid shows: its columns, filters, order, groups, totals and pending
 * changes. The renderer needs its `reports` plugin.
 *
 * @example
 * await openGrid(db, "Invoice", { extensions: [gridPrint()] });
 */
export function gridPrint(options: GridPrintOptions = {}): GridExtension {
  const printGrid = async (grid: GridView, context: ViewContext) => {
    const { form } = context;
    try {
      await print(form, await reportOfGrid(grid, context, options));
    } catch (error) {
      const notice = tooLarge(error);
      if (!notice) throw error;
      await form.dialogs.message(notice, { title: message("report.print", "Print") });
    }
  };
  return {
    toolbar: (grid, context) => [
      {
        type: "action",
        widget: "print",
        label: message("report.print", "Print"),
        icon: PRINT_ICON,
        iconOnly: true,
        run: () => printGrid(grid, context),
      },
    ],
  };
}

function reportOfGrid(grid: GridView, context: ViewContext, options: GridPrintOptions): Promise<Report> {
  const source = sourceOf(grid.source);
  const query = grid.query();
  const fields = new Map(query.columns.map((column) => [column.info.name, fieldOf(column, source)]));
  const groups = query.groupBy.map((name) => ({
    by: fields.get(name) ?? (source.table.has(name) ? name : undefined),
    direction: query.orderBy.find(({ column }) => column === name)?.direction,
  }));
  const unsaved = source.store.dirty.size > 0 && message("report.unsaved", "With unsaved changes");
  const master = source.master?.source.state.current?.state.label;
  const about = [master, ...query.filterLabels, unsaved && context.say(unsaved)].flatMap((text) => text || []);
  const presentation: ReportPresentation = {
    ...options,
    title: literal(grid.state.label),
    page: { landscape: fields.size > UPRIGHT, ...options.page },
    layout: [
      {
        type: "table",
        columns: [...fields.values()],
        groups: groups.flatMap(({ by, direction }) => (by ? { by, direction } : [])),
      },
    ],
  };
  const read = () => gather(source, query.rows(), options.maxRows ?? 10_000);
  return reportOn(source.store, read, presentation, rootOf(context.form).session.options, { about });
}

function fieldOf({ info, label, total, value, text }: GridQuery["columns"][number], source: Source): ReportFieldSpec {
  const own = (row: RowReader) => source.own(row as Row);
  const shown = { label: literal(label), total, text: (row: RowReader) => text(own(row)) };
  if (source.table.has(info.name)) return { ...shown, column: info.name };
  return { ...shown, type: info.type, format: info.format, compute: (row) => value(own(row)) };
}
