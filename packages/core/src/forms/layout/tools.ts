import { signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { LayoutNode, ToolbarNode, ToolItem } from "../api/definition.ts";
import type { MenuView, ToolbarView } from "../api/layout-views.ts";
import { isView, type View } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { indexAfter } from "./move.ts";

export function toolNode(item: ToolItem): LayoutNode {
  if (item === "position") return { type: "position", name: item };
  return typeof item === "string" ? { type: "action", name: item, run: item } : item;
}

/** A toolbar of views that are made already. It shows only while one of them does. */
export function toolbarOf(context: Context, children: () => readonly View[]): ToolbarView {
  return context.view<ToolbarView>({
    kind: "toolbar",
    state: ({ visible }) => ({
      children: children(),
      visible: visible && children().some((child) => child.state.visible),
    }),
    methods: {},
  });
}

export function toolbarView(node: ToolbarNode, context: Context): ToolbarView {
  return toolbarOf(context, context.build(node.children.map(toolNode)));
}

export function menuView(node: ToolbarNode, context: Context): MenuView {
  const children = context.build(node.children.map(toolNode));
  const open = signal(false);
  const active = signal<View | undefined>(undefined);
  const usable = () => children().filter(({ state, kind }) => state.visible && state.enabled && kind !== "text");
  const activate = (item: View | undefined) => {
    for (const child of children()) if (child !== item && isView(child, "menu")) child.close();
    active.value = item;
  };
  const view: MenuView = context.view<MenuView>({
    kind: "menu",
    state: ({ label }) => ({
      label: label || context.say(message("form.more", "More")),
      open: open.value,
      active: active.value,
      children: children(),
    }),
    methods: {
      open(at = "first") {
        if (!view.state.enabled) return;
        view.move(at);
        open.value = true;
      },
      close() {
        open.value = false;
        activate(undefined);
      },
      move(to) {
        const items = usable();
        const from = active.value ? items.indexOf(active.value) : -1;
        if (typeof to === "string") return activate(items[indexAfter(to, from, items.length)]);
        const onwards = [...items.slice(from + 1), ...items.slice(0, from + 1)];
        const letters = to.startsWith.toLowerCase();
        activate(onwards.find((item) => item.state.label.toLowerCase().startsWith(letters)) ?? active.value);
      },
      reveal(child) {
        activate(child);
        open.value = true;
      },
    },
  });
  return view;
}
