import type { View } from "@rowbound/core/renderer";
import type { Host } from "./host.ts";

const FOCUSABLE = ":is(input, select, textarea, button, a[href], [tabindex]):not(:disabled)";

/** Resolves after a renderer that batches has drawn, and its parts are mounted, yet before the browser's next event. */
export async function drawn(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await undefined;
}

/** The focused element of the document or shadow root that an element is in. */
export function activeElement(near: Element): HTMLElement | null {
  return ((near.getRootNode() as Document | ShadowRoot).activeElement ?? null) as HTMLElement | null;
}

/** Focuses the element that has the view's id, or else the first that can take the focus. Says whether one did. */
export function focusView(host: Host, view: View): boolean {
  const root = host.elements.get(view);
  if (!root) return false;
  const control = root.querySelector<HTMLElement>(`[id="${host.id(view)}"]`) ?? root;
  const first = control.querySelector<HTMLElement>(`${FOCUSABLE}:not([tabindex="-1"])`);
  const inner = first?.closest("[role=radiogroup]")?.querySelector<HTMLElement>(":checked") ?? first;
  const target = control.matches(`${FOCUSABLE}:not([data-landing])`) ? control : (inner ?? control);
  if (activeElement(target) === target) return true;
  target.focus();
  // As Tab does, so that typing replaces the text.
  if (target.matches("input[type=text]")) (target as HTMLInputElement).select();
  return activeElement(target) === target;
}
