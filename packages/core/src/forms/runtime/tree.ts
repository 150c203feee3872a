import type { FieldView } from "../api/field-views.ts";
import type { View } from "../api/view.ts";

/** A view and all those inside it that are not hidden, in order. Tabs that are not selected are among them. */
export function* visibleViews(view: View): Generator<View> {
  const { visible, children } = view.state;
  if (!visible) return;
  yield view;
  for (const child of children) yield* visibleViews(child);
}

export function findView(root: View, test: (view: View) => boolean): View | undefined {
  for (const view of visibleViews(root)) if (test(view)) return view;
  return undefined;
}

/** The views from `root` down to `target`. */
export function pathTo(root: View, target: View): View[] | undefined {
  if (root === target) return [root];
  for (const child of root.state.children) {
    const path = pathTo(child, target);
    if (path) return [root, ...path];
  }
  return undefined;
}

/** Whether a view is a field, of a built-in kind or a plugin's. */
export function isField(view: View): view is FieldView {
  return "set" in view;
}

/** Whether a person can change the field now. */
export function isEditable(view: View): boolean {
  return isField(view) && view.state.enabled && !view.state.readOnly;
}

export function errorsOf(view: View): number {
  return view.state.issues.filter((issue) => issue.severity === "error").length;
}
