/** Functions that build a report's definition. Each gives plain data, and takes its row type from where it is used. */
import { builder, plain } from "../forms/definition/nodes.ts";
import type { AnyRow, KnownRow } from "../rules/model.ts";
import type { TypedTable } from "../schema/typed-table.ts";
import type * as Api from "./api/definition.ts";

type Options<Spec, Given extends keyof Spec> = NoInfer<Omit<Spec, "type" | Given>>;

/**
 * Declares a report. With a declared table, or a row type given, a wrong column is a compile error.
 *
 * @example
 * const sales = defineReport({
 *   table: "Invoice",
 *   title: "Sales by country",
 *   layout: [block.table(["CustomerId", { column: "Total", total: "sum" }], { groups: ["BillingCountry"] })],
 * });
 */
export function defineReport<R = AnyRow, const P = unknown>(
  definition: Api.ReportDefinition<NoInfer<R>, NoInfer<Api.ReportParameterValues<R, P>>> & {
    readonly table?: string | TypedTable<R>;
    readonly parameters?: P;
  },
): Api.ReportDefinition<R> {
  // The functions get the values of these very parameters, each checked against its type.
  return definition as Api.ReportDefinition<R>;
}

function chart(kind: Api.ChartBlockSpec["kind"]) {
  return builder(
    <R = AnyRow>(
      label: NoInfer<Api.ReportText<R>>,
      options: Options<Api.ChartBlockSpec<R>, "kind" | "label">,
    ): Api.ChartBlockSpec<R> => ({ ...options, type: "chart", kind, label }),
  );
}

/** The blocks of a report's header, layout and footer. */
export const block = {
  /** Words. A line of a template whose placeholders are all empty is left out, as an address needs. */
  text: /* @__PURE__ */ builder(
    <R = AnyRow>(text: NoInfer<Api.ReportText<R>>, options?: NoInfer<Api.BlockOptions<R>>): Api.TextBlockSpec<R> => ({
      ...options,
      type: "text",
      text,
    }),
  ),

  /** A heading, of level 2 unless the options say otherwise. It stays on the page of what follows it. */
  heading: /* @__PURE__ */ builder(
    <R = AnyRow>(
      text: NoInfer<Api.ReportText<R>>,
      options?: Options<Api.TextBlockSpec<R>, "text">,
    ): Api.TextBlockSpec<R> => ({
      level: 2,
      ...options,
      type: "text",
      text,
    }),
  ),

  /** Labels with their values or totals, one a line. */
  fields: /* @__PURE__ */ builder(
    <R = AnyRow>(
      fields: NoInfer<readonly Api.ReportField<R>[]>,
      options?: NoInfer<Api.BlockOptions<R>>,
    ): Api.FieldsBlockSpec<R> => ({ ...options, type: "fields", fields }),
  ),

  /** A PNG, JPEG, GIF, WebP, AVIF or BMP picture. The label is its text alternative. */
  image: /* @__PURE__ */ builder(
    <R = AnyRow>(
      label: NoInfer<Api.ReportText<R>>,
      source: NoInfer<Api.ImageBlockSpec<R>["source"]>,
      options?: Options<Api.ImageBlockSpec<R>, "label" | "source">,
    ): Api.ImageBlockSpec<R> => ({ ...options, type: "image", label, source }),
  ),

  /** Blocks together, under a title unless that is empty. */
  group: /* @__PURE__ */ builder(
    <R = AnyRow>(
      label: NoInfer<Api.ReportText<R>>,
      children: NoInfer<Api.ReportLayout<R>>,
      options?: Options<Api.GroupBlockSpec<R>, "label" | "children">,
    ): Api.GroupBlockSpec<R> => ({ ...options, type: "group", label, children }),
  ),

  /** Repeats blocks for each row; with `by`, for each group of rows. */
  each: /* @__PURE__ */ builder(
    <R = AnyRow>(
      children: NoInfer<Api.ReportLayout<R>>,
      options?: Options<Api.EachBlockSpec<R>, "children">,
    ): Api.EachBlockSpec<R> => ({ ...options, type: "each", children }),
  ),

  /** A sub-report, on the rows of another table that refer to the scope's rows. */
  detail: /* @__PURE__ */ builder(
    <R = AnyRow, Detail = AnyRow>(
      table: string | TypedTable<Detail>,
      children: NoInfer<Api.ReportLayout<KnownRow<Detail>>>,
      options?: Options<Api.DetailBlockSpec<R, KnownRow<Detail>>, "table" | "children">,
    ): Api.DetailBlockSpec<R> => {
      const spec: Api.DetailBlockSpec<R, KnownRow<Detail>> = {
        ...options,
        type: "detail",
        table: plain(table),
        children,
      };
      // The details' row type has served its purpose, and is no part of the layout around them.
      return spec as object as Api.DetailBlockSpec<R>;
    },
  ),

  /** The scope's rows, with groups, subtotals and a grand total. */
  table: /* @__PURE__ */ builder(
    <R = AnyRow>(
      columns: NoInfer<readonly Api.ReportField<R>[]>,
      options?: Options<Api.TableBlockSpec<R>, "columns">,
    ): Api.TableBlockSpec<R> => ({ ...options, type: "table", columns }),
  ),

  /** A bar for each group's total. */
  barChart: /* @__PURE__ */ chart("bar"),

  /** A line through the groups' totals. With a `period`, it keeps a place for those that have no rows. */
  lineChart: /* @__PURE__ */ chart("line"),
};
