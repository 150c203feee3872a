import { commandFor } from "../actions/built-in.ts";
import type { ActionView } from "../api/layout-views.ts";
import type { Reaction } from "../api/plugin.ts";
import { isView, type View } from "../api/view.ts";
import type { Context } from "./context.ts";
import { isEnter, matches } from "./gestures.ts";
import { findView, visibleViews } from "./tree.ts";

/** These work whether or not the form has their buttons. */
const EDITING_KEYS = [
  ["Control+S", "save"],
  ["Control+Z", "undo"],
  ["Control+Shift+Z", "redo"],
  ["Control+Y", "redo"],
] as const;

export function findAction(root: View, test: (action: ActionView) => boolean): ActionView | undefined {
  const found = findView(root, (view) => isView(view, "action") && test(view));
  return found && isView(found, "action") ? found : undefined;
}

/** The form's answer to the keys that reach it: shortcuts, the tab order, and Enter to submit. */
export function formKeys(context: Context): Reaction {
  const { form, presentation, submission } = context.session;
  return (gesture, target) => {
    if (gesture.type !== "key") return undefined;
    if (gesture.key === "Tab" && !gesture.ctrl && !gesture.alt) {
      const next = inTabOrder(form.root, presentation.tabOrder ?? [], target, gesture.shift ? -1 : 1);
      if (next) form.focus(next);
      return Boolean(next);
    }
    if (submission && isEnter(gesture, target)) {
      const primary = findAction(form.root, (action) => action.state.variant === "primary");
      void primary?.run();
      return Boolean(primary);
    }
    // Plain typing is never a shortcut, and must not cost a walk through the form.
    if (gesture.key.length === 1 && !gesture.ctrl && !gesture.alt) return false;
    const action = findAction(form.root, ({ state }) => matches(state.shortcut ?? "", gesture));
    if (action) {
      void action.run();
      return true;
    }
    const [, name] = EDITING_KEYS.find(([shortcut]) => matches(shortcut, gesture)) ?? [];
    const command = name && commandFor(name, context);
    if (command && command.enabled?.() !== false) void context.track(() => command.run());
    return Boolean(command);
  };
}

function inTabOrder(root: View, order: readonly string[], from: View, step: 1 | -1): View | undefined {
  if (from.name === undefined || !order.includes(from.name)) return undefined;
  const views = [...visibleViews(root)].filter((view) => view.state.enabled);
  const stops = order.flatMap((name) => views.find((view) => view.name === name) ?? []);
  return stops.includes(from) ? stops[stops.indexOf(from) + step] : undefined;
}
