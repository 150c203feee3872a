import type { View } from "@rowbound/core/renderer";
import { activeElement, drawn } from "./focus.ts";
import type { Host } from "./host.ts";
import { consume, isComposing, keyPress } from "./keys.ts";
import type { Part } from "./part.ts";
import { viewAt } from "./view.ts";

/** Tells the innermost view of each click, key and move of the focus inside a form. */
export function gesturesPart(host: Host): Part {
  let focused: View | undefined;
  /** The focused element and its ancestors, as they were when it got the focus. */
  let path: HTMLElement[] = [];
  /** While a button is held down: where the focus has gone meanwhile. */
  let held: { view: View | undefined } | undefined;
  const at = (event: Event) => viewAt(event, host.form).view ?? host.form.root;

  function moveTo(view: View | undefined): void {
    if (held) held.view = view;
    const left = focused;
    if (held || view === left) return;
    focused = view;
    left?.emit({ type: "blur" });
    view?.emit({ type: "focus" });
  }

  /** Leaving a field can show its issue, which would push a button away from the pointer and lose its click. */
  function holdUntilRelease(page: Document): void {
    const listening = new AbortController();
    const release = () => {
      listening.abort();
      const moved = held;
      held = undefined;
      if (moved) moveTo(moved.view);
    };
    held ??= { view: focused };
    for (const name of ["pointerup", "pointercancel", "keydown"])
      page.addEventListener(name, release, { capture: true, signal: listening.signal });
  }

  /** A form inside this one has its keys first. */
  const sendKey = (phase: "capture" | "bubble") => (event: KeyboardEvent) => {
    // Autofill sends a `keydown` with no key.
    if (!event.key || isComposing(event) || viewAt(event, host.form).nested !== (phase === "bubble")) return;
    if (at(event).emit({ type: "key", ...keyPress(event) })) consume(event);
  };

  // A browser drops the focus to the page when its element goes, where the form's shortcuts no longer work.
  let checking = false;
  host.onRemoved.add(async () => {
    if (checking || !path.length) return;
    checking = true;
    await drawn();
    checking = false;
    const [lost] = path;
    if (!lost || lost.isConnected) return;
    const landing = path.find((element) => element.isConnected && element.hasAttribute("data-landing"));
    path = [];
    moveTo(undefined);
    const page = landing?.ownerDocument;
    if (page?.activeElement === page?.body) landing?.focus({ preventScroll: true });
  });
  host.onCleanup(() => {
    const left = focused;
    // Not now: a renderer may be in the middle of an update.
    if (left) queueMicrotask(() => left.emit({ type: "blur" }));
    focused = held = undefined;
  });

  return {
    capture: {
      keydown: sendKey("capture"),
      pointerdown({ target, button }, root) {
        if (button === 0 && (target as Element).closest("button")) holdUntilRelease(root.ownerDocument);
      },
    },
    on: {
      keydown: sendKey("bubble"),
      click(event) {
        // A click on a label comes again as one on its control.
        if ((event.target as Element).closest("label")?.control?.contains(event.target as Node) === false) return;
        at(event).emit({ type: "click" });
      },
      dblclick: (event) => at(event).emit({ type: "doubleClick" }),
      focusin(event) {
        path = event.composedPath().filter((target): target is HTMLElement => "hasAttribute" in target);
        moveTo(viewAt(event, host.form).view);
      },
      focusout(event, root) {
        const target = event.target as HTMLElement;
        // A window that loses the focus keeps its focused element, and the typing goes on when it comes back.
        if (root.contains(event.relatedTarget as Node | null) || activeElement(root) === target) return;
        moveTo(undefined);
        queueMicrotask(() => {
          if (target.isConnected && path[0] === target && activeElement(root) !== target) path = [];
        });
      },
    },
  };
}
