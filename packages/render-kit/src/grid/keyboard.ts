/**
 * The focus of a grid is in an unseen text area over the active cell, which `aria-activedescendant` names. Only in a
 * control that takes text does an IME start with the first key, and does every browser send clipboard events.
 */

import type { GridView } from "@rowbound/core";
import type { GridSurroundings } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import type { Drawing } from "./drawing.ts";

/** The clipboard takes a promise, so that the rows can be read after the key or the click. */
async function writeClipboard(text: Promise<string>): Promise<void> {
  const blob = text.then((made) => new Blob([made], { type: "text/plain" }));
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

export function surroundingsOf({ scrolling }: Drawing): GridSurroundings {
  let surface: CanvasRenderingContext2D | null | undefined;
  return {
    measure(text) {
      const { element } = scrolling;
      surface ??= element?.ownerDocument.createElement("canvas").getContext("2d");
      if (!element || !surface) return 0;
      const { fontSize, fontFamily } = getComputedStyle(element);
      surface.font = `500 ${fontSize} ${fontFamily}`;
      // Cells give all digits the width of a zero.
      return surface.measureText(text.replace(/\d/g, "0")).width;
    },
    ...(globalThis.navigator?.clipboard && { writeClipboard, readClipboard: () => navigator.clipboard.readText() }),
  };
}

export function keyboardParts(host: Host, view: GridView, drawing: Drawing, activeId: () => string | undefined) {
  const { state, selection, scrolling } = drawing;
  const [composing, setComposing] = host.signal(false);
  let control: HTMLTextAreaElement | undefined;

  function take(element: HTMLTextAreaElement): void {
    const text = element.value;
    element.value = "";
    if (text !== "" && text !== "\n") view.edit(text);
  }

  function put(event: ClipboardEvent, text: string | Promise<string>): Promise<void> | undefined {
    event.preventDefault();
    if (typeof text === "string") return void event.clipboardData?.setData("text/plain", text);
    return writeClipboard(text).catch(async (error) => {
      await text;
      view.clipboardRefused();
      throw error;
    });
  }

  const part: Part<HTMLTextAreaElement> = {
    attributes: () => ({
      class: "rb-grid-keys",
      id: host.id(view),
      rows: 1,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      disabled: !state().enabled,
      readonly: state().readOnly,
      tabindex: state().editor ? -1 : undefined,
      "aria-label": state().label,
      "aria-controls": host.id(view, "cells"),
      "aria-activedescendant": activeId(),
      "aria-describedby": selection().issues.length > 0 ? host.id(view, "note") : undefined,
      "data-composing": composing(),
    }),
    update: () => (element) => {
      control = element;
    },
    on: {
      input: (event, element) => (event as InputEvent).isComposing || take(element),
      compositionstart() {
        scrolling.reveal(view.selection.state.active);
        setComposing(true);
      },
      compositionend(_, element) {
        setComposing(false);
        take(element);
      },
      copy: (event) => put(event, view.copy())?.catch(() => {}),
      cut: (event) => view.cut((text) => put(event, text)),
      paste(event) {
        event.preventDefault();
        void view.paste(event.clipboardData?.getData("text/plain") ?? "");
      },
    },
    mounted(element) {
      // Safari offers Copy and Cut with nothing selected only to a page that asks for them.
      for (const name of ["beforecopy", "beforecut"]) element.addEventListener(name, (event) => event.preventDefault());
      return undefined;
    },
  };
  return {
    part,
    focus(touched = false) {
      // A tap selects a cell, and must not bring up the keyboard.
      if (control) control.inputMode = touched ? "none" : "";
      control?.focus({ preventScroll: true });
    },
  };
}
