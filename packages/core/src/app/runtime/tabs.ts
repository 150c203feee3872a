import { batch, signal, watch } from "../../rules/live.ts";
import { readStamped } from "../../values/stored-format.ts";
import type { KeyText } from "./address.ts";
import type { KnownScreen } from "./screens.ts";
import type { Shell } from "./shell.ts";
import { Tab, type TabHolder } from "./tab.ts";

const STAMP = { format: "rowbound-tabs", version: 1 };

/** The open screens, and the one on show. */
export class Tabs implements TabHolder {
  readonly all = signal<readonly Tab[]>([]);
  readonly active = signal<Tab | undefined>(undefined);
  readonly #shell: Shell;
  #stopKeeping: (() => void) | undefined;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  find(id: string): Tab | undefined {
    return this.all.value.find((tab) => tab.id === id);
  }

  /** Shows a screen at once, and resolves when it has loaded. */
  async open(screen: KnownScreen, key?: KeyText): Promise<Tab> {
    const [tab, loaded] = batch(() => {
      const tab = this.#add(screen);
      const loaded = tab.load(key);
      this.select(tab);
      return [tab, loaded] as const;
    });
    await loaded;
    return tab;
  }

  select(tab: Tab): void {
    this.active.value = tab;
    void tab.load();
  }

  remove(tab: Tab): void {
    const index = this.all.value.indexOf(tab);
    batch(() => {
      this.all.value = this.all.value.filter((other) => other !== tab);
      if (this.active.value !== tab) return;
      const next = this.all.value[index] ?? this.all.value.at(-1);
      if (next) this.select(next);
      else this.active.value = undefined;
    });
  }

  /** Brings back the tabs of last time, and from then on keeps their list beside the drafts. */
  async restore(screens: ReadonlyMap<string, KnownScreen>): Promise<void> {
    const { drafts, name, report } = this.#shell;
    if (!drafts) return;
    const key = `${name}/tabs`;
    const ids = idsIn(await drafts.read(key), report);
    if (!ids) return;
    for (const id of ids) {
      const screen = screens.get(id);
      const tab = screen && this.#add(screen);
      // One with a draft opens now, so that its unsaved changes show and are guarded.
      if (tab && (await drafts.read(tab.draftKey)) !== undefined) void tab.load();
    }
    let last: Promise<void> = Promise.resolve();
    this.#stopKeeping = watch(
      () => JSON.stringify({ ...STAMP, ids: this.all.value.map((tab) => tab.id) }),
      (text) => {
        last = last.then(() => drafts.write(key, text)).catch(report);
        void this.#shell.track(() => last);
      },
    );
  }

  async close(): Promise<void> {
    this.#stopKeeping?.();
    this.active.value = undefined;
    await Promise.all(this.all.value.map((tab) => tab.close()));
  }

  #add(screen: KnownScreen): Tab {
    const open = this.find(screen.id);
    const tab = open ?? new Tab(this.#shell, screen, this);
    if (!open) this.all.value = [...this.all.value, tab];
    return tab;
  }
}

/**
 * A damaged list is passed over: a draft still comes back when its screen is opened. Gives `undefined` for a list of
 * another version, which must stay as it is.
 */
function idsIn(text: string | undefined, report: (error: unknown) => void): string[] | undefined {
  try {
    const ids = readStamped(text ?? "", STAMP)?.ids;
    return Array.isArray(ids) ? ids.filter((id) => typeof id === "string") : [];
  } catch (error) {
    report(error);
    return undefined;
  }
}
