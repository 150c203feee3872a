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
  const at = (event: Event, root: Element) => viewAt(event, root) ?? host.form.root;

  function moveTo(view: View | undefined): void {
    const left = focused;
    if (view === left) return;
    focused = view;
    left?.emit({ type: "blur" });
    view?.emit({ type: "focus" });
  }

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
    focused = undefined;
  });

  return {
    capture: {
      keydown(event, root) {
        // Autofill sends a `keydown` with no key.
        if (!event.key || isComposing(event)) return;
        if (at(event, root).emit({ type: "key", ...keyPress(event) })) consume(event);
      },
    },
    on: {
      click(event, root) {
        // A click on a label comes again as one on its control.
        if ((event.target as Element).closest("label")?.control?.contains(event.target as Node) === false) return;
        at(event, root).emit({ type: "click" });
      },
      dblclick: (event, root) => at(event, root).emit({ type: "doubleClick" }),
      focusin(event, root) {
        path = event.composedPath().filter((target): target is HTMLElement => "hasAttribute" in target);
        moveTo(viewAt(event, root));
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
