/** What a grid is told. Like a form's definition, it holds presentation only. */
import type { Row } from "../../data/api/row.ts";
import type { Dynamic, FieldOptions, ToolItem, Words } from "../../forms/api/definition.ts";
import type { ViewContext } from "../../forms/api/plugin.ts";
import type { Style } from "../../forms/api/view.ts";
import type { Where } from "../../query/filter.ts";
import type { AnyRow, ColumnOf, ColumnRules, RowFunction } from "../../rules/model.ts";
import type { GridView } from "./view.ts";

/** `count` counts the cells that are not empty. */
export type TotalKind = "sum" | "avg" | "min" | "max" | "count";

/** How wide a grid's column is, and whether it stays in view. */
export interface GridPlacement {
  /** In CSS pixels. By default it suits the first rows, and grows into any room that is left. */
  readonly width?: number;
  /** It stays in view while the other columns scroll. */
  readonly pinned?: boolean;
  /** A person can bring it back. `visible: false` takes it away for good. */
  readonly hidden?: boolean;
}

/** A column of the datasource, with the options of its field. */
export interface GridFieldColumn<R> extends FieldOptions<R>, GridPlacement {
  readonly column: ColumnOf<R>;
}

/** A column that only this grid has. */
export interface GridComputedColumn<R>
  extends Pick<FieldOptions<R>, "label" | "style">,
    Pick<ColumnRules, "type" | "format" | "scale">,
    GridPlacement {
  readonly column: string;
  readonly compute: RowFunction<R, unknown>;
}

/** A grid's column: its name, or its name with options. */
export type GridColumn<R = AnyRow> = ColumnOf<R> | GridFieldColumn<R> | GridComputedColumn<R>;

/** A filter that shows as a chip. */
export interface GridFilter<R = AnyRow> {
  readonly label: Words;
  readonly where?: Where<R>;
  /** Applies only while the datasource is small enough to hold whole. */
  readonly test?: RowFunction<R, boolean>;
}

/** How a person has arranged a grid. It is plain data, which JSON keeps. */
export interface GridArrangement {
  readonly version: 1;
  readonly columns: readonly (GridPlacement & { readonly column: string; readonly total?: TotalKind })[];
  readonly orderBy: readonly { readonly column: string; readonly direction: "asc" | "desc" }[];
  readonly groupBy: readonly string[];
}

type Items = (grid: GridView, context: ViewContext) => readonly ToolItem[];

/** Adds to a grid's toolbar and menus. `context` opens dialogs. */
export interface GridExtension {
  readonly toolbar?: Items;
  /** The toolbar's menu. */
  readonly menu?: Items;
  /** Asked each time that the menu opens. Its actions are given the row. */
  readonly rowMenu?: Items;
  /** Asked each time that the menu opens. `grid.selection.state.active` names the column. */
  readonly headerMenu?: Items;
}

/** The settings of a grid. */
export interface GridOptions<R = AnyRow> {
  /** Defaults to every column. */
  readonly columns?: readonly GridColumn<R>[];
  /** What the footer and the groups show, by column. */
  readonly totals?: Readonly<Record<string, TotalKind>>;
  readonly groupBy?: readonly string[];
  /** The groups start closed. */
  readonly collapsed?: boolean;
  /** Filters on offer in the toolbar. Those that are `active` hold from the start. */
  readonly filters?: readonly (GridFilter<R> & { readonly active?: boolean })[];
  /** Shows the search box and the Filter button. On, except in a detail. */
  readonly search?: boolean;
  readonly readOnly?: boolean;
  readonly rowStyle?: Dynamic<R, Style | undefined>;
  /** The grid is as high as its rows, up to this many. Without it, `--rb-grid-height` gives its height. */
  readonly maxRows?: number;
  /** One that `onArrange` was given earlier. */
  readonly arrangement?: GridArrangement;
  onArrange?(arrangement: GridArrangement): void;
  /** Makes it a grid to pick from: nothing can be edited, and Enter or a double click picks the row. */
  onPick?(row: Row<R>): unknown;
  /** Opens a row, in place of the dialog with its form. */
  onOpen?(row: Row<R>): unknown;
  /** The name of the registered definition in which rows open. */
  readonly form?: string;
  readonly extensions?: readonly GridExtension[];
}
