/** A report's definition is plain data, as a form's is. Each block of its layout speaks of a scope: some of its rows. */
import type { Database, OpenQueryOptions } from "../../data/api/database.ts";
import type { Join, OrderBy } from "../../data/api/datasource.ts";
import type { FieldOptions, Words } from "../../forms/api/definition.ts";
import type { Style } from "../../forms/api/view.ts";
import type { TotalKind } from "../../grid/api/options.ts";
import type { Where } from "../../query/filter.ts";
import type { AnyRow, ColumnOf, RowReader } from "../../rules/model.ts";
import type { DeclaredValue } from "../../schema/declare.ts";
import type { TableRef } from "../../schema/names.ts";
import type { TypeName, ValueFormat } from "../../values/value-type.ts";

/** The rows that a block speaks of: all of the report's, a group's, a sub-report's, or one. */
export interface ReportScope<R = AnyRow> {
  readonly rows: readonly RowReader<R>[];
  /** The scope around this one. */
  readonly parent: ReportScope | undefined;
  readonly parameters: Readonly<AnyRow>;
  /** An exact total of the rows. It is worked out once, however often it is asked for. */
  total(total: ReportTotal<R>): unknown;
}

/** Given a table's row, or else the scope's first. Where there is no row, it is not called. */
export type ScopeFunction<R, T> = { read(row: RowReader<R>, scope: ReportScope<R>): T }["read"];

/** Fixed, or a function of the row and its scope. */
export type Scoped<R, T> = T | ScopeFunction<R, T>;

/** A string is a template, with `{Column}`, `{Key.Column}`, `{@parameter}`, `{sum(Column)}` and `{count()}`. */
export type ReportText<R = AnyRow> = Scoped<R, Words>;

/** `"count"` counts rows; the others name a field, as in `{ sum: "Total" }`. */
export type ReportTotal<R = AnyRow> = "count" | { [N in TotalKind]: { readonly [K in N]: ReportField<R> } }[TotalKind];

/** Where content stands in its line. `start` and `end` mirror in a right-to-left language. */
export type Align = "start" | "center" | "end";

/** A column, or one of the row that a foreign key refers to, as in `CustomerId.Email`. */
type ColumnPath<R> = ColumnOf<R> | `${ColumnOf<R>}.${string}`;

/** How a value is shown. */
export interface ReportFieldOptions<R = AnyRow> extends Pick<FieldOptions, "options"> {
  readonly label?: Words;
  /** Laid over the model's. */
  readonly format?: ValueFormat;
  /** `date` shows only the day of a moment. `image` shows bytes, or a path in the file store, as a picture. */
  readonly type?: TypeName | "image";
  /** A foreign key shows its key, and not how the row that it refers to reads. */
  readonly key?: boolean;
  /** How a row's value reads, in place of its format. */
  readonly text?: { read(row: RowReader<R>): string }["read"];
  readonly style?: Scoped<R, Style | undefined>;
  /** The style of the field's totals. */
  readonly totalStyle?: Style | { read(total: unknown): Style | undefined }["read"];
  readonly align?: Align;
  /** Of a table's column, in millimetres. */
  readonly width?: number;
}

/** A column, or a value that `compute` gives. With neither, `total: "count"` counts rows. */
export interface ReportFieldSpec<R = AnyRow> extends ReportFieldOptions<R> {
  readonly column?: ColumnPath<R>;
  readonly compute?: ScopeFunction<R, unknown>;
  /** In a table, the column's subtotals and grand total. Anywhere else, it is shown in place of the value. */
  readonly total?: TotalKind;
}

/** A value that a report shows: a column's name, or that with options. */
export type ReportField<R = AnyRow> = ColumnPath<R> | ReportFieldSpec<R>;

/** How a report shows values, by column. */
export type ReportFields<R = AnyRow> = { readonly [C in ColumnOf<R>]?: ReportFieldOptions<R> };

/** The span of time that dates are grouped by. */
export type ReportPeriod = "year" | "quarter" | "month" | "day";

/** Rows that have the same value in a field. */
export interface ReportGrouping<R = AnyRow> {
  readonly by: ReportField<R>;
  /** Groups dates. An instant falls on its day in the database's `timeZone`. */
  readonly period?: ReportPeriod;
  /** Orders the groups by a total, and not by their own values. */
  readonly orderBy?: ReportTotal<R>;
  readonly direction?: "asc" | "desc";
}

/** One level of a table's groups. */
export interface TableGrouping<R = AnyRow> extends ReportGrouping<R> {
  /** Defaults to the group's value. */
  readonly header?: ReportText<R>;
  /** Stands beside the subtotals. Defaults to "Total" with the group's value. */
  readonly footer?: ReportText<R>;
  /** Starts each group on a new page. */
  readonly newPage?: boolean;
}

/** What every block may have. */
export interface BlockOptions<R = AnyRow> {
  /** By which a test finds it. */
  readonly name?: string;
  readonly visible?: Scoped<R, boolean>;
  readonly style?: Scoped<R, Style | undefined>;
  readonly align?: Align;
}

/** Words or a heading, as `block.text` and `block.heading` make them. */
export interface TextBlockSpec<R = AnyRow> extends BlockOptions<R> {
  readonly type: "text";
  readonly text: ReportText<R>;
  /** Makes it a heading. */
  readonly level?: 1 | 2 | 3;
}

/** Labels with their values, as `block.fields` makes them. */
export interface FieldsBlockSpec<R = AnyRow> extends BlockOptions<R> {
  readonly type: "fields";
  readonly fields: readonly ReportField<R>[];
}

/** A picture, as `block.image` makes it. */
export interface ImageBlockSpec<R = AnyRow> extends BlockOptions<R> {
  readonly type: "image";
  /** Its text alternative. */
  readonly label: ReportText<R>;
  /** The bytes of a picture, or a field that holds them or their path in the file store. */
  readonly source: Uint8Array | ReportField<R>;
  /** In millimetres. Defaults to 20. */
  readonly height?: number;
}

/** Blocks together, as `block.group` makes them. */
export interface GroupBlockSpec<R = AnyRow> extends BlockOptions<R> {
  readonly type: "group";
  readonly label?: ReportText<R>;
  readonly direction?: "vertical" | "horizontal";
  /** Keeps it on one page, if it fits on one. */
  readonly together?: boolean;
  readonly children: ReportLayout<R>;
}

/** Repeated blocks, as `block.each` makes them. */
export interface EachBlockSpec<R = AnyRow> extends BlockOptions<R>, Partial<ReportGrouping<R>> {
  readonly type: "each";
  /** Starts each after the first on a new page. */
  readonly newPage?: boolean;
  readonly together?: boolean;
  readonly children: ReportLayout<R>;
}

/** A sub-report, as `block.detail` makes it. */
export interface DetailBlockSpec<R = AnyRow, Detail = AnyRow> extends BlockOptions<R> {
  readonly type: "detail";
  readonly table: TableRef;
  /** A column, or the name, of the foreign key to follow where there are several. */
  readonly via?: string;
  readonly filter?: ScopeFunction<Detail, boolean>;
  /** `"name"` sorts upwards, `"-name"` downwards. A foreign key sorts by how it reads. */
  readonly orderBy?: readonly (ColumnPath<Detail> | `-${ColumnPath<Detail>}`)[];
  readonly fields?: ReportFields<Detail>;
  readonly children: ReportLayout<Detail>;
}

/** A table, as `block.table` makes it. */
export interface TableBlockSpec<R = AnyRow> extends BlockOptions<R> {
  readonly type: "table";
  readonly label?: ReportText<R>;
  readonly columns: readonly ReportField<R>[];
  /** From the outermost to the innermost. */
  readonly groups?: readonly (ColumnPath<R> | TableGrouping<R>)[];
  /** Leaves out the rows, so that each innermost group is one line of totals. */
  readonly summary?: boolean;
  /** Stands beside the grand total. Defaults to "Total"; `false` leaves that line out. */
  readonly footer?: ReportText<R> | false;
  /** Shades every other row. On unless `false`. */
  readonly striped?: boolean;
  readonly rowStyle?: Scoped<R, Style | undefined>;
  /** Blocks under each row, such as its details. */
  readonly below?: ReportLayout<R>;
}

/** A chart, as `block.barChart` and `block.lineChart` make it. */
export interface ChartBlockSpec<R = AnyRow> extends BlockOptions<R>, ReportGrouping<R> {
  readonly type: "chart";
  readonly kind: "bar" | "line";
  readonly label: ReportText<R>;
  readonly total: ReportTotal<R>;
  /** The most bars. The groups past them make one more, "Others". Defaults to 30. */
  readonly limit?: number;
  /** With `false`, the groups past the limit are left out. */
  readonly others?: boolean;
}

/** One block of a report's definition, as the functions of `block` make them. */
export type BlockSpec<R = AnyRow> =
  | TextBlockSpec<R>
  | FieldsBlockSpec<R>
  | ImageBlockSpec<R>
  | GroupBlockSpec<R>
  | EachBlockSpec<R>
  | DetailBlockSpec<R>
  | TableBlockSpec<R>
  | ChartBlockSpec<R>;

/** The blocks of a report's definition, or of a part of one, in order. */
export type ReportLayout<R = AnyRow> = readonly BlockSpec<R>[];

/** A line in the margin of every page. Its templates may have `{page()}` and `{pages()}`. */
export interface PageLine<R = AnyRow> {
  readonly start?: ReportText<R>;
  readonly center?: ReportText<R>;
  readonly end?: ReportText<R>;
  /** With `false`, the first page goes without it. */
  readonly first?: boolean;
}

/** A size of paper. */
export type PaperName = "A3" | "A4" | "A5" | "letter" | "legal";

/** The paper, in millimetres. */
export interface PageOptions<R = AnyRow> {
  /** A name, or a width and a height. Defaults to `letter` where the locale's region uses it, and else to `A4`. */
  readonly size?: PaperName | readonly [width: number, height: number];
  readonly landscape?: boolean;
  /** Defaults to 18. */
  readonly margin?: number;
  readonly header?: PageLine<R>;
  /** Defaults to the title and "Page 1 of 3". */
  readonly footer?: PageLine<R>;
}

/** A value that a person gives before the report runs. */
export interface ReportParameter<R = AnyRow> extends Pick<FieldOptions, "options" | "help"> {
  /** Filters by this column while it has a value, and takes its label and type. A moment is asked for as a day. */
  readonly column?: ColumnOf<R>;
  /** How the column is tested. Defaults to `eq`. */
  readonly test?: "eq" | "lt" | "le" | "gt" | "ge" | "contains";
  readonly label?: Words;
  /** Defaults to the column's, or else to `text`. */
  readonly type?: TypeName;
  /** A value, or a function that gives one. */
  readonly default?: unknown;
  readonly required?: boolean;
}

type ByParameters<T, Values> = T | { read(parameters: Readonly<Values>): T }["read"];

type ParameterValue<R, Spec> = Spec extends { readonly type: infer Type }
  ? DeclaredValue<Type>
  : Spec extends { readonly test: "contains" }
    ? string
    : Spec extends { readonly column: infer C extends keyof R }
      ? unknown extends R[C]
        ? unknown
        : NonNullable<R[C]>
      : string;

/** The values of the parameters `P`. One that is not required may be `null`. */
export type ReportParameterValues<R, P> = unknown extends P
  ? AnyRow
  : { [Name in keyof P]: ParameterValue<R, P[Name]> | (P[Name] extends { readonly required: true } ? never : null) };

/** What a report shows of its rows, wherever they come from. */
export interface ReportPresentation<R = AnyRow> {
  /** Defaults to the table's label. */
  readonly title?: ReportText<R>;
  readonly page?: PageOptions<R>;
  /** Options for columns, wherever the report shows them. */
  readonly fields?: ReportFields<R>;
  /** At the start. Defaults to the title, the parameters and the date. */
  readonly header?: ReportLayout<R>;
  /** Defaults to a table of all the columns. */
  readonly layout?: ReportLayout<R>;
  /** At the end. */
  readonly footer?: ReportLayout<R>;
  /** Added to the report's stylesheet. */
  readonly css?: string;
  /** A report of more rows than this is refused. Defaults to 100,000. */
  readonly maxRows?: number;
}

/** A report on a table or a query. `Values` holds the types of its parameters. */
export interface ReportDefinition<R = AnyRow, Values = AnyRow>
  extends ReportPresentation<R>,
    Pick<OpenQueryOptions, "key"> {
  /** With a `query`, the table that its rows come from, for labels, lookups and details. */
  readonly table?: TableRef;
  readonly query?: ByParameters<Parameters<Database["openQuery"]>[0], Values>;
  readonly parameters?: Readonly<Record<string, ReportParameter<R>>>;
  readonly where?: ByParameters<Where<R> | undefined, Values>;
  readonly orderBy?: OrderBy<R>;
  readonly join?: Readonly<Record<string, Join>>;
}
