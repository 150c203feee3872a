import type { ActionView, View } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { iconPath } from "../parts/icons.ts";
import { localShortcut, shortcutText } from "../parts/key-names.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** Disables a button. While it has the focus it is only marked as disabled, since it would lose the focus. */
export function disabledPart(host: Host, view: View): Part {
  const state = host.follow(view);
  const [focused, setFocused] = host.signal(false);
  return {
    attributes: () => ({ disabled: !state().enabled && !focused(), "aria-disabled": !state().enabled || undefined }),
    on: { focus: () => setFocused(true), blur: () => setFocused(false) },
  };
}

/** A button, or an item of a menu. */
export function actionParts(host: Host, view: ActionView, inMenu = false) {
  const state = host.follow(view);
  const icon = () => (iconPath(state().icon) ? state().icon : undefined);
  const iconOnly = () => !inMenu && state().iconOnly && icon() !== undefined;
  const shortcut = () => localShortcut(state().shortcut ?? "");
  const hint = () => shortcutText(shortcut(), host.form.locale) || undefined;
  const root = viewPart(host, view, inMenu ? "rb-menu-item" : "rb-button", ({ label, variant, busy, tabStop }) => ({
    type: "button",
    role: inMenu ? "menuitem" : undefined,
    tabindex: inMenu || !tabStop ? -1 : undefined,
    title: inMenu ? undefined : hint() ? `${label} (${hint()})` : iconOnly() ? label : undefined,
    "aria-label": iconOnly() || inMenu ? label : undefined,
    "aria-keyshortcuts": shortcut() || undefined,
    "aria-busy": busy || undefined,
    "data-variant": variant,
    "data-icon-only": iconOnly(),
    "data-hint": inMenu ? hint() : undefined,
  }));
  return {
    icon,
    text: () => (iconOnly() ? "" : state().label),
    root: [{ ...root, on: { click: () => view.run() } }, disabledPart(host, view)] satisfies Part[],
  };
}
