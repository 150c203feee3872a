import type { FormEvent } from "../../forms/api/definition.ts";
import type { FieldView } from "../../forms/api/field-views.ts";
import type { Reaction } from "../../forms/api/plugin.ts";
import { isView, type KeyPress } from "../../forms/api/view.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { matches } from "../../forms/runtime/gestures.ts";
import type { Grid } from "../grid.ts";
import { clear, fillDown } from "./ranges.ts";
import { deleteRows, duplicateRows } from "./row-commands.ts";
import { HEADER } from "./selection.ts";

/** Handlers by shortcut. One that gives `false` leaves the key to the browser. */
type Keys = Readonly<Record<string, () => unknown>>;

const RESIZE_STEP = 16;

/** The keys of a spreadsheet. */
export function gridKeys(grid: Grid): Reaction {
  const { selection, editor, lines, columns, context } = grid;
  /** Tab goes from cell to cell only once a person works in the grid, so that it does not trap one who is passing. */
  let engaged = false;
  /** Enter after some Tabs goes back to the column where they began. */
  let tabbedFrom: number | undefined;
  const place = () => selection.placeOf(selection.active);
  const page = () => Math.max(1, grid.screen.count - 3);

  function go(down: number, along: number, extend = false): void {
    const from = extend ? selection.extent : selection.active;
    // A long step stops at the first and the last row, short of the header and the blank line.
    const [first, last] = Math.abs(down) > 1 ? [0, Math.max(lines.filled - 1, from.line)] : [HEADER, lines.count - 1];
    const line = down === 0 ? from.line : Math.max(first, Math.min(from.line + down, last));
    const to = selection.cellAt(line, selection.placeOf(from) + along);
    tabbedFrom = undefined;
    if (extend) selection.select(selection.active, to);
    else selection.select(to);
  }

  function goFar(down: number, along: number, extend = false): void {
    const { rows, criteria, source } = grid;
    // The end is not known until the rows that are on their way have been counted.
    if (down < Infinity || !(rows.counting || criteria.applying || source.state.loading)) go(down, along, extend);
    else
      void context.track(async () => {
        await criteria.settled;
        await source.list.settled();
        await rows.window.recount();
        go(down, along, extend);
      });
  }

  function tab(by: 1 | -1): boolean {
    const { line } = selection.active;
    const from = tabbedFrom ?? place();
    const wraps = columns.shown[place() + by] === undefined;
    if (wraps && (line + by < 0 || line + by >= lines.count)) return false;
    go(wraps ? by : 0, wraps ? -by * Infinity : by);
    tabbedFrom = wraps ? undefined : from;
    return true;
  }

  function enter(by: 1 | -1): void {
    const along = (tabbedFrom ?? place()) - place();
    go(selection.active.line + by < 0 ? 0 : by, along);
  }

  const moves: [string, number, number][] = [
    ["ArrowUp", -1, 0],
    ["ArrowDown", 1, 0],
    ["ArrowLeft", 0, -1],
    ["ArrowRight", 0, 1],
  ];
  const jumps = (): typeof moves => [
    ...moves,
    ...moves.map(([key, down, along]): (typeof moves)[number] => [
      `Control+${key}`,
      down && down * Infinity,
      along && along * Infinity,
    ]),
    ["PageUp", -page(), 0],
    ["PageDown", page(), 0],
    ["Home", 0, -Infinity],
    ["End", 0, Infinity],
    ["Control+Home", -Infinity, -Infinity],
    ["Control+End", Infinity, Infinity],
  ];

  const anywhere = (): Keys => ({
    ...Object.fromEntries(
      jumps().flatMap(([key, down, along]) => [
        [key, () => goFar(down, along)],
        [`Shift+${key}`, () => goFar(down, along, true)],
      ]),
    ),
    ContextMenu: () => grid.menu.open(),
    "Shift+F10": () => grid.menu.open(),
    "Control+A": () => selection.select(selection.cellAt(0, 0), selection.cellAt(lines.filled - 1, 0), null, true),
    "Control+ ": () =>
      selection.select(selection.cellAt(0, place()), selection.cellAt(lines.filled - 1, place()), null),
  });

  function onHeader(): Keys {
    const { column } = selection;
    const shift = (by: number) => () => {
      columns.move(column.key, selection.cellAt(HEADER, place() + by).column);
      selection.reveal(selection.active);
    };
    const resize = (by: number) => () => columns.resize(column.key, columns.width(column) + by);
    return {
      Enter: () => grid.view.sortBy(column.key),
      " ": () => grid.view.sortBy(column.key),
      "Shift+Enter": () => grid.view.sortBy(column.key, true),
      "Alt+ArrowDown": () => grid.menu.open(),
      "Shift+ArrowLeft": shift(-1),
      "Shift+ArrowRight": shift(1),
      "Alt+ArrowLeft": resize(-RESIZE_STEP),
      "Alt+ArrowRight": resize(RESIZE_STEP),
    };
  }

  function onCell(): Keys {
    const { active, extent, column } = selection;
    const isGroup = typeof lines.at(active.line) === "object";
    const run = (command: (grid: Grid) => unknown) => () => void (grid.locked || context.track(() => command(grid)));
    const tabs = engaged && !grid.readOnly;
    return {
      Enter: () => isEnterCancelled(grid) || grid.view.activate(),
      "Shift+Enter": () => enter(-1),
      "Alt+Enter": () => grid.view.openRow(),
      F2: () => editor.start(),
      Tab: () => tabs && tab(1),
      "Shift+Tab": () => tabs && tab(-1),
      Escape() {
        const did = tabs || active.line !== extent.line || active.column !== extent.column;
        selection.select(active, undefined, null);
        engaged = false;
        return did;
      },
      " ": () => (isGroup || column.widget === "check" ? grid.view.activate() : false),
      "Shift+ ": () => selection.select(active, extent, null, true),
      "Alt+ArrowDown"() {
        editor.start();
        if (editor.view && isView(editor.view, "combo")) editor.view.open();
      },
      Delete: run(clear),
      Backspace: run(clear),
      "Control+D": run(fillDown),
      "Control+Shift+D": run(duplicateRows),
      "Control+Delete": run(deleteRows),
    };
  }

  function inEditor(view: FieldView): Keys {
    const leaving = (move: () => unknown) => () => {
      editor.accept();
      move();
    };
    const combo = isView(view, "combo") ? view.state : undefined;
    const multiline = isView(view, "input") && view.state.multiline;
    const arrows = editor.typing && view.kind === "input" ? moves : [];
    return {
      ...Object.fromEntries(arrows.map(([key, down, along]) => [key, leaving(() => go(down, along))])),
      // In a list of tags, Enter adds the one that was typed.
      Enter: () => !(combo?.tags && combo.text) && view.kind !== "file" && leaving(() => enter(1))(),
      "Shift+Enter": () => !multiline && leaving(() => enter(-1))(),
      Tab: leaving(() => tab(1)),
      "Shift+Tab": leaving(() => tab(-1)),
      "Control+S"() {
        editor.accept();
        grid.view.emit({ type: "key", key: "s", ctrl: true });
      },
      Escape: () => !combo?.open && editor.cancel(),
      F2() {
        editor.typing = !editor.typing;
      },
    };
  }

  return (gesture, target) => {
    const own = target === grid.view;
    if (gesture.type === "click" || (gesture.type === "focus" && target === editor.view)) engaged = true;
    if (gesture.type === "blur" && own) engaged = editor.view !== undefined;
    if (gesture.type !== "key" || !(own || target === editor.view)) return undefined;
    const keys = editor.view
      ? inEditor(editor.view)
      : { ...anywhere(), ...(selection.active.line === HEADER ? onHeader() : onCell()) };
    const press = context.form.state.dir === "rtl" ? mirrored(gesture) : gesture;
    const handler = Object.entries(keys).find(([shortcut]) => matches(shortcut, press))?.[1];
    if (handler && press.key !== "Tab") engaged = true;
    return handler && handler() !== false ? true : undefined;
  };
}

function mirrored(press: KeyPress): KeyPress {
  const { key } = press;
  return { ...press, key: key === "ArrowLeft" ? "ArrowRight" : key === "ArrowRight" ? "ArrowLeft" : key };
}

/** Tells the application's `enter` handlers, as a list's row does. */
function isEnterCancelled({ context, view, selection }: Grid): boolean {
  const event: FormEvent = { form: context.form, view, row: selection.row };
  for (let place: Context | undefined = context; place && event.row; place = place.parent) {
    const { on } = place.node;
    if (context.guard(() => on?.enter?.(event)) === false) return true;
  }
  return context.closed;
}
