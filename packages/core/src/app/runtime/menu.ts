import { derive, live, signal } from "../../rules/live.ts";
import { foldCase } from "../../values/fold.ts";
import type { AppMenu, AppMenuState, MenuEntry, MenuEntryState } from "../api/app.ts";
import { formatAddress } from "./address.ts";
import type { KnownItem } from "./screens.ts";
import type { Shell } from "./shell.ts";
import type { Tabs } from "./tabs.ts";

/** A menu with more screens and actions than this has a search box. */
const MOST_AT_A_GLANCE = 10;

export function createMenu(shell: Shell, tabs: Tabs, items: readonly KnownItem[]): AppMenu {
  const search = signal("");
  const open = signal(false);
  const words = derive(() => foldCase(search.value).match(/\S+/g) ?? []);

  function entriesOf(list: readonly KnownItem[]): MenuEntry[] {
    return list.flatMap((item) => (item.type === "screen" && item.hidden ? [] : entryOf(item)));
  }

  function entryOf(item: KnownItem): MenuEntry {
    const label = shell.say(item.label);
    const id = item.type === "screen" ? item.id : undefined;
    const searched = foldCase(`${label} ${id ?? ""}`);
    const entries = item.type === "submenu" ? entriesOf(item.items) : [];
    const unfolded = signal(item.type === "submenu" && !item.collapsed);
    const busy = signal(false);
    const state = live<MenuEntryState>(
      () => ({
        label,
        visible:
          item.type === "submenu"
            ? entries.some((entry) => entry.state.visible)
            : words.value.every((word) => searched.includes(word)),
        enabled: item.type !== "action" || item.readOnly === true || !shell.readOnly.value,
        expanded: item.type === "submenu" && (unfolded.value || words.value.length > 0),
        current: id !== undefined && tabs.active.value?.id === id,
        dirty: id !== undefined && tabs.find(id)?.state.dirty === true,
        busy: busy.value,
      }),
      shell.report,
    );
    async function activate(): Promise<void> {
      if (item.type === "submenu") {
        unfolded.value = !unfolded.value;
        return;
      }
      if (busy.value || !state.state.enabled) return;
      open.value = false;
      search.value = "";
      if (item.type === "screen") return void (await shell.app.open(item.id));
      busy.value = true;
      await shell.track(() => item.run(shell.app));
      busy.value = false;
    }
    const address = id === undefined ? undefined : formatAddress(id);
    return Object.assign(state, { kind: item.type, icon: item.icon, address, entries, activate });
  }

  const entries = entriesOf(items);
  const leaves = entries.flatMap(leavesOf);
  const state = live<AppMenuState>(() => {
    const found = leaves.filter((entry) => entry.state.visible);
    const typed = words.value.join(" ");
    const usable = typed ? found.filter((entry) => entry.state.enabled) : [];
    const whose = (test: (label: string) => boolean) => usable.find((entry) => test(foldCase(entry.state.label)));
    return {
      searchable: leaves.length > MOST_AT_A_GLANCE,
      search: search.value,
      best: whose((label) => label === typed) ?? whose((label) => label.startsWith(typed)) ?? usable[0],
      empty: found.length === 0,
      open: open.value,
    };
  }, shell.report);
  return Object.assign(state, {
    entries,
    search(text: string) {
      search.value = text;
    },
    setOpen(value: boolean) {
      open.value = value;
    },
  });
}

function leavesOf(entry: MenuEntry): MenuEntry[] {
  return entry.kind === "submenu" ? entry.entries.flatMap(leavesOf) : [entry];
}
