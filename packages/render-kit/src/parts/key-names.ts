import type { Locale } from "@rowbound/core";
import { message, say } from "@rowbound/core/renderer";

/** On Apple's keyboards, Command does the work of Control. */
export function localShortcut(shortcut: string): string {
  return /Mac|iP/.test(navigator.platform) ? shortcut.replace("Control", "Meta") : shortcut;
}

/** A shortcut such as `Control+Delete`, with the names that keyboards in the locale's language print on their keys. */
export function shortcutText(shortcut: string, locale: Locale): string {
  const names = new Map([
    ["Control", message("form.key-control", "Ctrl")],
    ["Shift", message("form.key-shift", "Shift")],
    ["Enter", message("form.key-enter", "Enter")],
    ["Delete", message("form.key-delete", "Delete")],
  ]);
  const signs = shortcut.replace("Meta+", "⌘").replace("ArrowUp", "↑").replace("ArrowDown", "↓");
  return signs.replace(/\w+/g, (key) => {
    const name = names.get(key);
    return name ? say(name, locale) : key;
  });
}
