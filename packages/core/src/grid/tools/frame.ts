import { actionView, button } from "../../forms/actions/action.ts";
import type { ToolItem } from "../../forms/api/definition.ts";
import type { GroupView, TextView } from "../../forms/api/layout-views.ts";
import type { View } from "../../forms/api/view.ts";
import { looseInputView } from "../../forms/fields/loose.ts";
import { textView } from "../../forms/layout/text.ts";
import { toolbarOf, toolNode } from "../../forms/layout/tools.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { matches } from "../../forms/runtime/gestures.ts";
import { keyedViews } from "../../forms/runtime/keyed.ts";
import { message } from "../../values/message.ts";
import type { GridFilter, GridOptions } from "../api/options.ts";
import { Column } from "../columns/column.ts";
import { goToError } from "../editing/errors.ts";
import { addRow, canDelete, deleteRows } from "../editing/row-commands.ts";
import { filterPanel } from "../finding/filter-panel.ts";
import { Grid } from "../grid.ts";
import { extensionItems, ICONS, menuOf } from "./menu.ts";
import { columnsItem, groupItems } from "./menu-items.ts";
import { findPanel } from "./panel.ts";

export interface Framing {
  /** The grid's accessible name. */
  label(): string;
  /** Whether that shows in the toolbar too. */
  titled?(): boolean;
  /** The end of the toolbar. */
  readonly actions?: readonly ToolItem[];
}

/** A grid with its toolbar, panels and chips, as the view of a place. */
export function framedGrid(context: Context, options: GridOptions, framing: Framing): View {
  const grid = new Grid(context.within(undefined, { name: context.node.name ?? "grid" }), options, framing.label);
  const filters = filterPanel(grid, context);
  const finder = findPanel(grid, context);
  grid.menu.filter = filters.open;
  const children = [
    toolbar(grid, context, framing, filters.toggle, finder.open),
    filters.view,
    finder.view,
    chips(grid, context),
    grid.view,
  ];
  return context.view<GroupView>({
    kind: "group",
    widget: "grid-frame",
    state: () => ({ label: "", direction: "vertical", columns: 1, children }),
    methods: {
      // A save that has failed asks for the focus on the view that has the error.
      reveal: (child) =>
        void (
          child === grid.view &&
          !grid.focusing &&
          context.session.attempted.value &&
          context.track(() => goToError(grid))
        ),
    },
    react(gesture, target) {
      if (gesture.type !== "key") return undefined;
      if (matches("Control+F", gesture)) finder.open();
      else if (gesture.key === "F3") finder.step(Boolean(gesture.shift));
      else if (target.name === SEARCH && (gesture.key === "ArrowDown" || gesture.key === "Enter")) grid.focus();
      else return undefined;
      return true;
    },
  });
}

const SEARCH = "$search";

function toolbar(grid: Grid, context: Context, framing: Framing, filter: () => void, find: () => void): View {
  const { criteria, options, source, selection, rows } = grid;
  const place = context.within(undefined, { label: message("grid.tools", "Grid tools") });
  const searches = options.search !== false;
  const title = place.within().view<TextView>({
    kind: "text",
    widget: "heading",
    state: () => ({ text: framing.label(), visible: framing.titled?.() ?? false }),
    methods: {},
  });
  const search = looseInputView(
    place.within({ compact: true }, { label: message("form.search", "Search"), name: SEARCH }),
    criteria.search,
  );
  const presets = (options.filters ?? []).map((preset) => {
    const isOn = () => criteria.filters.value.includes(preset);
    return {
      label: preset.label,
      get icon() {
        return isOn() ? ICONS.tick : undefined;
      },
      run: () => (isOn() ? criteria.remove(preset) : criteria.add(preset)),
    };
  });
  const custom = { label: message("grid.filter", "Filter"), icon: ICONS.filter, run: filter };
  const filterItem = { ...custom, label: message("grid.filter-by", "Filter…") };
  const filtering = () =>
    presets.length > 0
      ? menuOf(place, { label: custom.label, sections: [presets, [filterItem]] })
      : button(place, custom);
  const count = () => {
    const total = grid.number(rows.count) + (rows.counting ? "+" : "");
    return total === "1"
      ? message("grid.one-row", "1 row")
      : message("grid.row-count", "{count} rows", { count: total });
  };
  // The form's own buttons may do the same already.
  const { form, presentation } = context.session;
  const repeats =
    context.outermost.shown.peek() === form.root && source === form.source && presentation.actions?.includes("new");
  const may = (action: "insert" | "delete") => !repeats && !grid.locked && source.allows(action);
  const views = [
    title,
    ...(searches ? [search] : []),
    ...(searches || presets.length > 0 ? [filtering()] : []),
    textView(place.within(undefined, { style: { className: "rb-grid-count" } }), count),
    ...extensionItems(grid, "toolbar").map((item) => place.show(toolNode(item))),
    button(place, {
      label: message("form.add-row", "Add row"),
      icon: "new",
      visible: () => may("insert"),
      enabled: () => grid.canInsert,
      run: () => addRow(grid),
    }),
    button(place, {
      label: message("grid.delete-rows", "Delete rows"),
      icon: "delete",
      iconOnly: true,
      visible: () => may("delete") || may("insert"),
      enabled: () =>
        selection.range.bottom > selection.range.top || (!!selection.row && canDelete(grid, selection.row)),
      run: () => deleteRows(grid),
    }),
  ];
  const more = menuOf(place, {
    label: message("form.more", "More"),
    sections: [
      [
        { label: message("grid.find-in", "Find…"), icon: "browse", shortcut: "Control+F", run: find },
        !searches && filterItem,
        "refresh",
      ],
      [
        columnsItem(grid),
        ...groupItems(grid),
        { label: message("grid.reset", "Reset arrangement"), run: () => grid.view.arrange() },
      ],
      extensionItems(grid, "menu"),
    ],
  });
  const actions = (framing.actions ?? []).map((item) => place.show(toolNode(item)));
  const all = [...views, ...actions.slice(0, -1), more, ...actions.slice(-1)];
  return toolbarOf(place, () => all);
}

/** A button for each filter and each grouping, which removes it. */
function chips(grid: Grid, context: Context): View {
  const { criteria } = grid;
  const place = context.within(undefined, { label: message("grid.active", "Active filters and groups") });
  const views = keyedViews<GridFilter | Column, View>(
    place,
    () => [...criteria.groupBy.value, ...criteria.filters.value],
    (key) => {
      const chip = place.within(undefined, { style: { className: "rb-grid-chip" } });
      const label =
        key instanceof Column ? message("grid.grouped-by", "Grouped by {column}", { column: key.label }) : key.label;
      const run = () => {
        if (key instanceof Column) criteria.groupBy.value = criteria.groupBy.value.filter((other) => other !== key);
        else criteria.remove(key);
        grid.focus();
      };
      return [chip, actionView(chip, { label, icon: "remove", run })];
    },
  );
  const tooMany = message(
    "grid.too-many-for-local",
    "There are too many rows to sort, filter or total by a computed value.",
  );
  const notice = place.within().view<TextView>({
    kind: "text",
    state: () => ({
      text: place.say(tooMany),
      style: { tone: "warning" },
      visible: (criteria.local || grid.summary.local) && !grid.rows.small,
    }),
    methods: {},
  });
  return toolbarOf(place, () => [...views(), notice]);
}
