import { indexAfter } from "@rowbound/core/internal";
import type { KeyPress, Move } from "@rowbound/core/renderer";

/** Handlers by key, such as `Enter` or `Alt+ArrowDown`. One that gives `false` leaves the key to the browser. */
export type KeyMap = Readonly<Record<string, (() => unknown) | undefined>>;

/** Safari ends a composition before the `keydown` of the Enter that accepts it, and marks that key only by its code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function keyPress(event: KeyboardEvent): KeyPress {
  // Windows reports AltGr, which types letters on many layouts, as Control and Alt.
  const typing = event.getModifierState?.("AltGraph");
  return {
    key: event.key,
    code: event.code,
    ctrl: !typing && (event.ctrlKey || event.metaKey),
    shift: event.shiftKey,
    alt: !typing && event.altKey,
  };
}

export function isRtl(element: Element): boolean {
  return element.closest("[dir]")?.getAttribute("dir") === "rtl";
}

/** Stops an event that was dealt with. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A `keydown` listener from a key map. Modifiers come in the order `Control+Alt+Shift+`; Command counts as Control.
 * Write the map for left-to-right: the left and right arrows swap in a right-to-left form.
 */
export function onKeys(map: KeyMap): (event: KeyboardEvent, element: Element) => void {
  return (event, element) => {
    if (isComposing(event)) return;
    const { key, ctrl, alt, shift } = keyPress(event);
    const mirrored = key === "ArrowLeft" ? "ArrowRight" : key === "ArrowRight" ? "ArrowLeft" : key;
    const name = `${ctrl ? "Control+" : ""}${alt ? "Alt+" : ""}${shift ? "Shift+" : ""}${isRtl(element) ? mirrored : key}`;
    const handler = map[name];
    if (handler && handler() !== false) consume(event);
  };
}

/** The arrow keys of a list, with Home and End. */
export function moveKeys(axis: "horizontal" | "vertical", move: (to: Move) => unknown): KeyMap {
  const [back, forward] = axis === "horizontal" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
  return {
    [back]: () => move("previous"),
    [forward]: () => move("next"),
    Home: () => move("first"),
    End: () => move("last"),
  };
}

/** The item that a move leads to, wrapping round. */
export function step<T>(items: readonly T[], from: T | undefined, to: Move): T | undefined {
  return items[indexAfter(to, from === undefined ? -1 : items.indexOf(from), items.length)];
}
