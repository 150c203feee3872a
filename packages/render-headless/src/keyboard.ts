import { isField, isView, type KeyPress, type Move, type View } from "@rowbound/core/renderer";
import type { Screen } from "./screen.ts";

const VERTICAL: Record<string, Move> = { ArrowDown: "next", ArrowUp: "previous", Home: "first", End: "last" };
const HORIZONTAL: Record<string, Move> = { ArrowRight: "next", ArrowLeft: "previous", Home: "first", End: "last" };

/** Presses a key such as `Shift+Tab` where the focus is, and does what a browser renderer would. */
export function pressKey(screen: Screen, combination: string): void {
  const parts = combination.split(/\+(?!$)/);
  const name = parts.pop() ?? "";
  const press: KeyPress = {
    key: name === "Space" ? " " : name,
    ctrl: parts.includes("Control") || parts.includes("Meta"),
    shift: parts.includes("Shift"),
    alt: parts.includes("Alt"),
  };
  const found = screen.focused ? screen.pathTo(screen.focused) : [];
  const path = (found.length > 0 ? found : [screen.top]).reverse();
  if (path[0]?.emit({ type: "key", ...press }) || press.ctrl || press.alt) return;
  if (press.key === "Tab") tab(screen, press.shift ? -1 : 1);
  else path.some((view) => screen.widgetOf(view).key?.(view, press.key) || answer(screen, view, press.key, path[0]));
}

function tab(screen: Screen, step: 1 | -1): void {
  const stops = (view: View): View[] => {
    if (!view.state.visible || !view.state.enabled) return [];
    const isStop = isField(view) || ["action", "menu", "tabs", "grid"].includes(view.kind);
    return [...(isStop ? [view] : []), ...screen.inner(view).flatMap(stops)];
  };
  const all = stops(screen.top).filter(
    (view) => view === screen.focused || !isView(view, "action") || view.state.tabStop,
  );
  const at = screen.focused ? all.indexOf(screen.focused) : -1;
  screen.focus(at < 0 ? all.at(step > 0 ? 0 : -1) : all[at + step]);
}

function answer(screen: Screen, view: View, key: string, target: View | undefined): boolean {
  const reply = replyOf(screen, view, key, target);
  if (reply) reply();
  return Boolean(reply);
}

function replyOf(screen: Screen, view: View, key: string, target: View | undefined): (() => void) | false | undefined {
  const presses = key === "Enter" || key === " ";
  const down = VERTICAL[key];
  if (isView(view, "action")) return presses && view.run;
  if (isView(view, "check")) return key === " " && view.toggle;
  if (isView(view, "dialog")) return key === "Escape" && view.dismiss;
  if (isView(view, "table")) return target?.kind === "row" && down && (() => view.move(down));
  if (isView(view, "tabs")) {
    const across = HORIZONTAL[key];
    return target === view && across && (() => view.move(across));
  }
  if (isView(view, "combo")) {
    const { open, text } = view.state;
    if (key === "ArrowRight" || key === "ArrowLeft") {
      const stops: View[] = [view, ...view.state.actions.filter(({ state }) => state.visible && state.enabled)];
      const next = stops[stops.indexOf(target ?? view) + (key === "ArrowRight" ? 1 : -1)];
      return next && (() => screen.focus(next));
    }
    if (key === "Backspace") return text === "" && (() => view.remove());
    if (down) return key.startsWith("Arrow") && (() => view.move(down));
    return open && ((key === "Enter" && (() => view.choose())) || (key === "Escape" && view.close));
  }
  if (!isView(view, "menu")) return false;
  const then = (change: () => void) => () => {
    change();
    screen.focus(view.state.active ?? view);
  };
  if (!view.state.open) return (presses || key === "ArrowDown") && then(() => view.open());
  return key === "Escape" ? then(view.close) : down && then(() => view.move(down));
}
