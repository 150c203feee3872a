import type { Live } from "@rowbound/core/renderer";
import { activeElement } from "./focus.ts";
import type { Part } from "./part.ts";

type TextControl = HTMLInputElement | HTMLTextAreaElement;

function writeText(element: TextControl, text: string): void {
  // A control drops or changes line breaks as it takes a text.
  if (element.value === (element.localName === "input" ? text.replace(/[\r\n]/g, "") : text.replace(/\r\n?/g, "\n")))
    return;
  const { selectionStart: start, selectionEnd: end, value: before } = element;
  element.value = text;
  if (start === null || end === null || activeElement(element) !== element) return;
  const keep = (offset: number) => (offset === before.length ? text.length : offset);
  element.setSelectionRange(end > start ? start : keep(start), keep(end));
}

/**
 * Binds a control's text both ways. It writes only a text that differs, keeps the caret and the selection when it
 * does, and never writes during an IME composition.
 */
export function textPart(
  source: Live<{ readonly text: string }> & { input(text: string): void },
  follow: () => unknown,
): Part<TextControl> {
  let composing = false;
  // It reads the source itself: what a batching renderer has followed may be a keystroke behind.
  const sync = (element: TextControl) => {
    if (!composing) writeText(element, source.state.text);
  };
  const send = (element: TextControl) => {
    source.input(element.value);
    // An edit that is refused changes no state, so nothing else would take it out of the control.
    sync(element);
  };
  return {
    update() {
      follow();
      return (element) => sync(element);
    },
    on: {
      input: (_, element) => send(element),
      compositionstart() {
        composing = true;
      },
      compositionend(_, element) {
        composing = false;
        if (element.value !== source.state.text) send(element);
      },
    },
  };
}
