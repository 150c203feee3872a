import { derive, signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { GroupNode, SplitterNode, TabsNode } from "../api/definition.ts";
import type { GroupState, GroupView, SplitterView, Tab, TabsView } from "../api/layout-views.ts";
import type { View } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { errorsOf, visibleViews } from "../runtime/tree.ts";
import { indexAfter } from "./move.ts";

/** A group of views that are made already. */
export function stack(
  context: Context,
  children: () => readonly View[],
  more?: Partial<Pick<GroupState, "direction" | "columns" | "label">>,
): GroupView {
  const state = () => ({ direction: "vertical" as const, columns: 1, children: children(), ...more });
  return context.view<GroupView>({ kind: "group", state, methods: {} });
}

export function groupView({ children, columns, direction }: GroupNode, context: Context): GroupView {
  const grid = direction ? direction === "grid" : columns !== undefined;
  const around = context.parent?.node;
  const isTab = around && "type" in around && around.type === "tabs";
  return stack(context, context.build(children), {
    direction: direction ?? (grid ? "grid" : "vertical"),
    columns: grid ? (columns ?? 2) : 1,
    ...(isTab && { label: "" }),
  });
}

export function tabsView(node: TabsNode, context: Context): TabsView {
  context.build(node.children);
  const wanted = signal<View | undefined>(undefined);
  const tabs = derive(() => context.slots.value.flatMap(tabOf));
  const view: TabsView = context.view<TabsView>({
    kind: "tabs",
    state() {
      const usable = tabs.value.filter((tab) => tab.enabled);
      const selected = usable.find((tab) => tab.panel === wanted.value) ?? usable[0];
      return {
        tabs: tabs.value,
        selected: selected ? tabs.value.indexOf(selected) : 0,
        children: tabs.value.map((tab) => tab.panel),
      };
    },
    methods: {
      select(index) {
        const tab = view.state.tabs[index];
        if (tab?.enabled) wanted.value = tab.panel;
      },
      move(to) {
        const usable = view.state.tabs.filter((tab) => tab.enabled);
        const from = usable.findIndex(({ panel }) => panel === view.state.tabs[view.state.selected]?.panel);
        wanted.value = usable[indexAfter(to, from, usable.length)]?.panel;
      },
      reveal(panel) {
        wanted.value = panel;
      },
    },
  });
  return view;
}

function tabOf(slot: Context): Tab[] {
  const panel = slot.shown.value;
  if (!panel?.state.visible) return [];
  let errors = 0;
  for (const view of visibleViews(panel)) errors += errorsOf(view);
  const words =
    errors === 1 ? message("form.one-error", "1 error") : message("form.errors", "{count} errors", { count: errors });
  const label = slot.say(slot.resolve(slot.node.label)) || panel.state.label;
  return [{ label, enabled: panel.state.enabled, errors, errorText: errors ? slot.say(words) : "", panel }];
}

const MIN = 10;
const MAX = 90;

export function splitterView(node: SplitterNode, context: Context): SplitterView {
  const bounded = (position: number) => Math.min(MAX, Math.max(MIN, position));
  const position = signal(bounded(node.position ?? 50));
  const children = node.children.map((child) => context.show({ type: "group", children: [child] }));
  return context.view<SplitterView>({
    kind: "splitter",
    state: ({ label }) => ({
      label: label || context.say(message("form.resize", "Resize")),
      direction: node.direction ?? "horizontal",
      position: position.value,
      min: MIN,
      max: MAX,
      children,
    }),
    methods: {
      resize(to) {
        if (Number.isFinite(to)) position.value = bounded(to);
      },
    },
  });
}
