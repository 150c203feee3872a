import type { TabsView, View } from "@rowbound/core/renderer";
import { drawn } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { moveKeys, onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** Tabs, each known by its panel. Only the selected panel is drawn. */
export function tabsParts(host: Host, view: TabsView) {
  const state = host.follow(view);
  const tabOf = (panel: View) => state().tabs.find((tab) => tab.panel === panel);
  const selected = () => state().tabs[state().selected]?.panel;

  const list: Part = {
    attributes: () => ({ class: "rb-tab-list", role: "tablist", "aria-label": state().label || undefined }),
    on: {
      keydown: (event, element) =>
        onKeys(
          moveKeys("horizontal", async (to) => {
            view.move(to);
            await drawn();
            element.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
          }),
        )(event, element),
    },
  };
  const tab = (panel: View): Part => ({
    attributes: () => ({
      type: "button",
      class: "rb-tab",
      role: "tab",
      id: host.id(panel, "tab"),
      tabindex: selected() === panel ? 0 : -1,
      disabled: !tabOf(panel)?.enabled,
      title: tabOf(panel)?.errorText || undefined,
      "aria-label": tabOf(panel)?.label,
      "aria-selected": selected() === panel,
      "aria-controls": selected() === panel ? host.id(view, "panel") : undefined,
      "data-errors": tabOf(panel)?.errors || undefined,
    }),
    on: { click: () => view.select(view.state.tabs.findIndex((each) => each.panel === panel)) },
  });
  const panel: Part = {
    attributes() {
      const shown = selected();
      return {
        class: "rb-tab-panel",
        role: "tabpanel",
        id: host.id(view, "panel"),
        "aria-labelledby": shown && host.id(shown, "tab"),
      };
    },
  };
  return {
    panels: () => state().tabs.map((each) => each.panel),
    labelOf: (each: View) => tabOf(each)?.label ?? "",
    selected,
    root: viewPart(host, view, "rb-tabs"),
    list,
    tab,
    panel,
  };
}
