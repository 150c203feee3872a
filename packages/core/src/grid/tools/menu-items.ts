import type { LiveRow } from "../../data/rows/row.ts";
import { isEmpty } from "../../data/shape/column-values.ts";
import type { Command } from "../../forms/actions/action.ts";
import type { Words } from "../../forms/api/definition.ts";
import { eq } from "../../query/filter.ts";
import { message } from "../../values/message.ts";
import type { Column } from "../columns/column.ts";
import { clear, fillDown } from "../editing/ranges.ts";
import { addRow, canDelete, deleteRows, duplicateRows, revertRows } from "../editing/row-commands.ts";
import { columnFilter } from "../finding/operators.ts";
import type { Grid } from "../grid.ts";
import { totalsFor, totalWords } from "../totals/tally.ts";
import { chooseColumns } from "./column-chooser.ts";
import { extensionItems, ICONS, type Section } from "./menu.ts";
import { openRelated, openRow } from "./open-row.ts";

function item(label: Words, run: () => unknown, icon?: string, shortcut?: string): Command {
  return { label, run, icon, shortcut };
}

export function headerItems(grid: Grid, column: Column): Section[] {
  const { columns, criteria, view, menu, rows } = grid;
  const { key } = column;
  const { pinned, total } = columns.setting(key);
  const grouped = criteria.groupBy.value.map((other) => other.key);
  const sortable = grid.canQuery(column);
  const sort = (direction: "asc" | "desc") => () => view.sort([{ column: key, direction }]);
  const move = (label: Words, by: number) => {
    const other = columns.shown[columns.shown.indexOf(column) + by];
    return other && item(label, () => columns.move(key, other.key));
  };
  const [left, right] = grid.context.form.state.dir === "rtl" ? [1, -1] : [-1, 1];
  const totals = [...totalsFor(column), undefined].map((kind) =>
    item(
      kind ? totalWords(kind) : message("form.none", "None"),
      () => columns.setTotal(key, kind),
      kind === total ? ICONS.tick : undefined,
    ),
  );
  return [
    [
      sortable && item(message("grid.sort-up", "Sort ascending"), sort("asc"), "asc"),
      sortable && item(message("grid.sort-down", "Sort descending"), sort("desc"), "desc"),
    ],
    [
      sortable && menu.filter && item(message("grid.filter-by", "Filter…"), () => menu.filter?.(key), ICONS.filter),
      grouped.includes(key)
        ? item(
            message("grid.ungroup", "Ungroup"),
            () => grid.groupBy(grouped.filter((other) => other !== key)),
            ICONS.group,
          )
        : sortable &&
          item(message("grid.group", "Group by this column"), () => grid.groupBy([...grouped, key]), ICONS.group),
      (column.def.queryable || rows.small) && { label: message("grid.total", "Total"), sections: [totals] },
    ],
    [
      item(
        pinned ? message("grid.unpin", "Unpin") : message("grid.pin", "Pin"),
        () => columns.change(key, { pinned: !pinned }),
        ICONS.pin,
      ),
      item(message("grid.fit", "Fit to content"), () => columns.fit(key)),
      move(message("grid.move-left", "Move left"), left ?? 0),
      move(message("grid.move-right", "Move right"), right ?? 0),
      columns.shown.length > 1 && item(message("grid.hide", "Hide"), () => columns.change(key, { hidden: true })),
      columnsItem(grid),
    ],
    extensionItems(grid, "headerMenu"),
  ];
}

export function columnsItem(grid: Grid): Command {
  return item(message("grid.choose-columns", "Columns…"), () => chooseColumns(grid), ICONS.columns);
}

export function groupItems({ lines, criteria }: Grid): Command[] {
  const visible = () => criteria.groupBy.value.length > 0;
  return [
    { ...item(message("grid.expand-all", "Expand all"), () => lines.foldAll(false)), visible },
    { ...item(message("grid.collapse-all", "Collapse all"), () => lines.foldAll(true)), visible },
  ];
}

export function rowItems(grid: Grid, row: LiveRow | undefined): Section[] {
  const { selection, lines, view, source, options } = grid;
  const { column, range } = selection;
  const { def } = column;
  const edits = !grid.readOnly;
  const many = range.bottom > range.top;
  const loaded = lines.loaded(range.top, Math.min(range.bottom, range.top + 1000));
  const value = row?.read(def);
  const { writeClipboard, readClipboard } = grid.screen.surroundings;
  const refused = () => void view.clipboardRefused();
  const write = async (text: string | Promise<string>) => {
    // If the text could not be made, the status line says why already.
    const made = Promise.resolve(text);
    await writeClipboard?.(made).catch((error) => made.then(refused).then(() => Promise.reject(error)));
  };
  const paste = async () => view.paste((await readClipboard?.().catch(refused)) ?? "");
  const filterByValue = () => {
    const words = isEmpty(value) ? message("grid.is-empty", "is empty") : message("grid.is", "is");
    const filter = isEmpty(value) ? ({ $op: "null", column: column.key } as const) : eq(column.key, value);
    grid.criteria.add(
      columnFilter(column, filter, words, [{ value, text: row ? column.text(row) : "" }], source.db.locale),
    );
  };
  return [
    [
      row &&
        !options.onPick &&
        item(message("grid.open-row", "Open row"), () => openRow(grid, row), "open", "Alt+Enter"),
      row &&
        def.foreignKey &&
        column.text(row) !== "" &&
        item(message("form.open", "Open {field}", { field: column.label }), () => openRelated(grid, row, column)),
    ],
    [
      row && edits && writeClipboard && item(message("grid.cut", "Cut"), () => view.cut(write), undefined, "Control+X"),
      row &&
        writeClipboard &&
        item(message("grid.copy", "Copy"), () => write(view.copy()).catch(() => {}), undefined, "Control+C"),
      edits && readClipboard && item(message("grid.paste", "Paste"), paste, undefined, "Control+V"),
      row && edits && item(message("grid.fill-down", "Fill down"), () => fillDown(grid), undefined, "Control+D"),
      row && edits && item(message("grid.clear", "Clear"), () => clear(grid), undefined, "Delete"),
    ],
    [
      row &&
        grid.canQuery(column) &&
        (isEmpty(value) || def.valueType.check(value, {}).ok) &&
        item(message("grid.filter-by-value", "Filter by this value"), filterByValue, ICONS.filter),
    ],
    [
      grid.canInsert && item(message("form.add-row", "Add row"), () => addRow(grid), "new"),
      row &&
        grid.canInsert &&
        item(
          many ? message("grid.duplicate-rows", "Duplicate rows") : message("grid.duplicate-row", "Duplicate row"),
          () => duplicateRows(grid),
          "duplicate",
          "Control+Shift+D",
        ),
      !grid.locked &&
        loaded.some((other) => other.dirty && other.exists) &&
        item(message("grid.revert", "Revert changes"), () => revertRows(grid), "restore"),
      loaded.some((other) => canDelete(grid, other)) && {
        ...item(
          many ? message("grid.delete-rows", "Delete rows") : message("form.delete-row", "Delete row"),
          () => deleteRows(grid),
          "delete",
          "Control+Delete",
        ),
        variant: "danger",
      },
    ],
    row ? extensionItems(grid, "rowMenu") : [],
  ];
}
