import type { MenuView } from "../../forms/api/layout-views.ts";
import { signal, watch } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import { HEADER } from "../editing/selection.ts";
import type { Grid } from "../grid.ts";
import { menuOf } from "./menu.ts";
import { groupItems, headerItems, rowItems } from "./menu-items.ts";

/** The menu of the active cell. It is made each time that it opens, for that cell alone. */
export class ContextMenu {
  /** Opens the filter panel on a column, where the grid has one. */
  filter: ((column: string) => void) | undefined;
  readonly #grid: Grid;
  readonly #view = signal<MenuView | undefined>(undefined);
  #close: (() => void) | undefined;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  get view(): MenuView | undefined {
    return this.#view.value?.state.open ? this.#view.value : undefined;
  }

  open(): void {
    const grid = this.#grid;
    const { context, selection, lines, editor } = grid;
    editor.finish();
    this.#close?.();
    const { row, column, active } = selection;
    const at = lines.at(active.line);
    const place = context.within({ row: () => row });
    const sections =
      active.line === HEADER
        ? headerItems(grid, column)
        : typeof at === "object"
          ? [groupItems(grid)]
          : rowItems(grid, row);
    const label =
      active.line === HEADER ? message("grid.column-menu", "Column menu") : message("grid.row-menu", "Row menu");
    const view = menuOf(place, { label, sections });
    view.open();
    this.#view.value = view;
    if (view.state.active) context.form.focus(view.state.active);
    this.#close = () => place.close();
    place.onClose(
      watch(
        () => selection.active !== active,
        (moved) => moved && view.close(),
      ),
    );
  }
}
