import type { FormEvent, NodeHandlers } from "../api/definition.ts";
import { type Gesture, isView, type KeyPress, type View } from "../api/view.ts";
import type { Context } from "./context.ts";
import { isField } from "./tree.ts";

/** Passes a gesture outwards from a view, to the application's handlers and to the views' own reactions. */
export function dispatch(context: Context, view: View, gesture: Gesture): boolean {
  const places: Context[] = [];
  for (let place: Context | undefined = context; place; place = place.parent) places.push(place);
  const event: FormEvent = { form: context.form, view, row: context.row() };

  const cancelled = (call: (handlers: NodeHandlers) => unknown) =>
    places.some(({ node }) => {
      const answer = context.guard(() => node.on && call(node.on));
      if (answer instanceof Promise) void context.track(() => answer);
      return answer === false && gesture.type === "key";
    });
  const react = () => {
    for (const place of places) {
      const handled = place.react?.(gesture, view);
      if (handled !== undefined) return handled;
    }
    return false;
  };

  if (gesture.type === "focus" && view.kind !== "action" && view.kind !== "menu")
    context.session.inFields = isField(view) && !context.compact;
  if (gesture.type !== "key") {
    // Reactions go first, so that a handler finds the row selected and the typing finished.
    const handled = react();
    if (view.state.enabled) cancelled((on) => on[gesture.type]?.(event));
    return handled;
  }
  const { type: _, ...key } = gesture;
  if (cancelled((on) => on.key?.({ ...event, ...key }))) return true;
  return (isEnter(gesture, view) && cancelled((on) => on.enter?.(event))) || react();
}

/** Whether this is Enter on a view that has no use of its own for it. */
export function isEnter(gesture: Gesture, view: View): boolean {
  if (gesture.type !== "key" || !matches("Enter", gesture)) return false;
  if (isView(view, "input")) return !view.state.multiline;
  if (isView(view, "combo")) return !view.state.open;
  return view.kind === "check" || view.kind === "row";
}

/** Whether a key press is a shortcut such as `Control+Shift+Z`. */
export function matches(shortcut: string, { key, code, ctrl = false, shift = false, alt = false }: KeyPress): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/);
  const wanted = parts.pop();
  // The physical key counts only where the layout gives no Latin letter: Z and Y change places on a German keyboard.
  const pressed = /^[a-z]$/i.test(key) || !code?.startsWith("Key") ? key : code.slice(3);
  return (
    pressed.toLowerCase() === wanted &&
    ctrl === parts.includes("control") &&
    shift === parts.includes("shift") &&
    alt === parts.includes("alt")
  );
}
