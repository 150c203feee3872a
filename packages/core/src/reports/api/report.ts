/** A computed report is plain data. Every word in it is translated, and every value has its text beside it. */
import type { Style } from "../../forms/api/view.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { Align } from "./definition.ts";

/** A picture in a format that can hold no script. */
export interface ReportImage {
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** A value or a total. */
export interface ReportCell {
  /** `null` for NULL. Of bytes, their number. */
  readonly value: unknown;
  readonly text: string;
  readonly style?: Style;
  readonly image?: ReportImage;
}

/** What every block of a finished report may have. */
export interface BlockBase {
  readonly name?: string;
  readonly style?: Style;
  readonly align?: Align;
}

/** Words or a heading, with its template filled in. */
export interface TextBlock extends BlockBase {
  readonly type: "text";
  readonly text: string;
  /** Set on a heading. */
  readonly level?: 1 | 2 | 3;
}

/** Labels with their values, worked out. */
export interface FieldsBlock extends BlockBase {
  readonly type: "fields";
  readonly fields: readonly (ReportCell & { readonly label: string })[];
}

/** A picture, with its bytes. */
export interface ImageBlock extends BlockBase {
  readonly type: "image";
  readonly label: string;
  readonly image: ReportImage;
  readonly height: number;
}

/** Blocks that stand together. Each repetition of an `each`, and each sub-report, is one too. */
export interface GroupBlock extends BlockBase {
  readonly type: "group";
  readonly label?: string;
  readonly direction?: "vertical" | "horizontal";
  readonly newPage?: boolean;
  readonly together?: boolean;
  readonly children: readonly ReportBlock[];
}

/** A column of a finished report's table. */
export interface ReportColumn {
  readonly label: string;
  readonly align: Align;
  /** Its texts may be broken into lines, as those of numbers and dates may not. */
  readonly wraps: boolean;
  readonly width?: number;
}

/** A row of a finished report's table. */
export interface ReportRow {
  readonly cells: readonly ReportCell[];
  readonly style?: Style;
  readonly below?: readonly ReportBlock[];
}

/** A table, or one of its groups. It holds groups or rows, never both. */
export interface ReportSection {
  readonly count: number;
  readonly groups: readonly ReportGroup[];
  readonly rows: readonly ReportRow[];
  /** By column; `null` for one that has no total. */
  readonly totals: readonly (ReportCell | null)[];
  /** The words beside the totals. Left out where there is no such line. */
  readonly footer?: string;
}

/** A group of a finished report's table, with the value that its rows share. */
export interface ReportGroup extends ReportSection {
  readonly value: unknown;
  readonly header: string;
  readonly newPage?: boolean;
}

/** A table, with its rows, groups and totals worked out. */
export interface TableBlock extends BlockBase, ReportSection {
  readonly type: "table";
  readonly label: string;
  readonly columns: readonly ReportColumn[];
  readonly striped: boolean;
  /** Says that there are no rows; else empty. */
  readonly emptyText: string;
}

/** A chart, with its points worked out. */
export interface ChartBlock extends BlockBase {
  readonly type: "chart";
  readonly kind: "bar" | "line";
  readonly label: string;
  readonly points: readonly (ReportCell & { readonly label: string })[];
  /** The marks of the axis, from the lowest, with zero among them. */
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

/** One block of a finished report. */
export type ReportBlock = TextBlock | FieldsBlock | ImageBlock | GroupBlock | TableBlock | ChartBlock;

/** Words, and the numbers that only the printer knows. */
export type PageText = readonly (string | { readonly counter: "page" | "pages" })[];

/** The header or the footer of every page, worked out. */
export interface PageMargin {
  readonly start: PageText;
  readonly center: PageText;
  readonly end: PageText;
  readonly first: boolean;
}

/** In millimetres. */
export interface ReportPage {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly header: PageMargin;
  readonly footer: PageMargin;
}

/** What `runReport` gives. */
export interface Report {
  readonly title: string;
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
  /** With their defaults; `null` for one that has no value. */
  readonly parameters: Readonly<AnyRow>;
  /** Its rows, without those of sub-reports. */
  readonly count: number;
  readonly page: ReportPage;
  readonly header: readonly ReportBlock[];
  readonly body: readonly ReportBlock[];
  readonly footer: readonly ReportBlock[];
  /** What a reader must know to trust the figures, such as values that a total leaves out. They print at the end. */
  readonly notes: readonly string[];
  readonly css: string;
}
