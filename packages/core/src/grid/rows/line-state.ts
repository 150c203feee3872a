import type { LiveRow } from "../../data/rows/row.ts";
import { isEmpty } from "../../data/shape/column-values.ts";
import type { Issue } from "../../rules/issue.ts";
import { type Message, message } from "../../values/message.ts";
import type { GridCell, GridLine } from "../api/view.ts";
import { type Column, expectedValue, takesDefault } from "../columns/column.ts";
import type { Grid } from "../grid.ts";
import type { Line } from "./lines.ts";

const NO_CELLS: ReadonlyMap<string, GridCell> = new Map();
/** No cell has room for more, and laying out a long text is slow. */
const LONGEST = 500;
const DEFAULT_STYLE = { tone: "muted" } as const;

/** What a line shows. `at` is what is on it, and `row` that row if it is loaded. */
export function lineState(
  grid: Grid,
  index: number,
  at: Line,
  row: LiveRow | undefined,
  columns: readonly Column[],
): GridLine {
  const { context, summary, lines } = grid;
  const plain = { index, status: "clean", statusText: "", cells: NO_CELLS } as const;
  if (at === "blank") {
    return {
      ...plain,
      kind: "blank",
      heading: "",
      statusText: context.say(message("grid.blank", "Type to add a row")),
    };
  }
  if (typeof at === "object") {
    const count = grid.number(summary.size(at));
    const cells = new Map(columns.map((column) => [column.key, { text: summary.text(at.id, column), readOnly: true }]));
    const heading = at.label || context.say(message("grid.empty", "(empty)"));
    return { ...plain, kind: "group", heading, group: { level: at.level, expanded: lines.isOpen(at), count }, cells };
  }
  const heading = at === undefined ? "" : grid.number(at + 1);
  if (!row) return { ...plain, kind: "loading", heading };

  // That nothing is chosen yet is no news while a person is choosing.
  const issues = row.checks.ofRow().issues.filter(({ code }) => code !== "not-chosen" || !grid.editor.isEditing(row));
  const status = statusOf(row, issues);
  const elsewhere = issues.filter((issue) => !grid.columns.shown.some(({ key }) => key === issue.column));
  const words = status === "clean" ? [] : [context.say(statusWords(status))];
  return {
    index,
    kind: "row",
    heading,
    status,
    statusText: [...words, ...elsewhere.map((issue) => grid.describe(issue))].join("\n"),
    style: grid.resolve(grid.options.rowStyle, row),
    cells: new Map(columns.map((column) => [column.key, cellState(grid, row, column, issues)])),
  };
}

function cellState(grid: Grid, row: LiveRow, column: Column, ofRow: readonly Issue[]): GridCell {
  const { def, node, widget } = column;
  if (grid.resolve(node.visible, row) === false) return { text: "", readOnly: true };
  const issues = ofRow.length > 0 ? ofRow.filter((issue) => issue.column === column.key) : ofRow;
  const isDefault = takesDefault(row, def);
  const cell = {
    text: (isDefault ? column.textOf(def.defaultValue) : column.text(row)).slice(0, LONGEST),
    dirty: row.exists && row.pending.has(def),
    readOnly: !grid.canEdit(row, column),
    issues: issues.length > 0 ? issues : undefined,
    style: isDefault ? DEFAULT_STYLE : grid.resolve(node.style, row),
  };
  if (widget === "image") return { ...cell, image: row.read(def) ?? undefined };
  if (widget !== "check") return cell;
  const value = expectedValue(row, def);
  // Anything else, such as pasted text that did not parse, shows as it is.
  if (typeof value === "boolean") return { ...cell, checked: value };
  return isEmpty(value) && cell.text === "" ? { ...cell, checked: null } : cell;
}

function statusOf(row: LiveRow, issues: readonly Issue[]): GridLine["status"] {
  if (row.store.unit.saver.conflicts.of(row)) return "conflict";
  if (issues.some(({ severity }) => severity === "error")) return "invalid";
  return row.status === "detached" ? "deleted" : row.status;
}

function statusWords(status: Exclude<GridLine["status"], "clean">): Message {
  return {
    changed: message("form.changed", "Changed"),
    new: message("form.status-new", "New"),
    deleted: message("form.status-deleted", "Deleted"),
    conflict: message("form.status-conflict", "In conflict"),
    invalid: message("grid.status-invalid", "Has errors"),
  }[status];
}
