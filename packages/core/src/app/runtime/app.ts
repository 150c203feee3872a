import type { Database } from "../../data/api/database.ts";
import { internalsOf } from "../../data/database.ts";
import type { DraftStore } from "../../data/drafts/keep-draft.ts";
import type { Words } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import type { FileStore } from "../../forms/api/plugin.ts";
import { isView } from "../../forms/api/view.ts";
import { registerForm } from "../../forms/definition/registry.ts";
import { failureWords } from "../../forms/runtime/failure.ts";
import type { Announcement } from "../../forms/runtime/session.ts";
import { Tasks } from "../../forms/runtime/tasks.ts";
import { derive, live, signal, watch } from "../../rules/live.ts";
import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { message, say } from "../../values/message.ts";
import type { App, AppState } from "../api/app.ts";
import type { AppDefinition, AppPlugin } from "../api/definition.ts";
import { generateMenu } from "../definition/generate.ts";
import { openSettings } from "../settings/settings.ts";
import { followHistory, parseAddress } from "./address.ts";
import { createFrame } from "./frame.ts";
import { createMenu } from "./menu.ts";
import { settleMenu } from "./screens.ts";
import type { Shell } from "./shell.ts";
import { Tabs } from "./tabs.ts";

/** How an application is run, as against what it is. */
export interface AppOptions {
  /** They come before the definition's own. */
  readonly plugins?: readonly AppPlugin[];
  /** Keeps unsaved changes, and the list of open tabs, across a reload or a crash. */
  readonly drafts?: DraftStore;
  readonly files?: FileStore;
  /** The read-only switch starts on. With `"always"` it cannot be turned off, and nothing is created. */
  readonly readOnly?: boolean | "always";
}

/** Puts an application together. `release` runs last when it closes. */
export async function assembleApp(
  db: Database,
  definition: AppDefinition,
  options: AppOptions,
  release: () => Promise<void>,
): Promise<App> {
  const { name = "app", title = "Rowbound" } = definition;
  const { report } = internalsOf(db);
  const plugins = [...(options.plugins ?? []), ...(definition.plugins ?? [])];
  for (const form of definition.forms ?? []) registerForm(db, form);
  for (const plugin of plugins) await plugin.started?.(db);
  const menu = [...(definition.menu ?? generateMenu(db)), ...plugins.flatMap((plugin) => plugin.menu?.(db) ?? [])];
  const { items, screens } = settleMenu(db, menu);
  const screenWith = (id: string) => {
    const screen = screens.get(id);
    if (screen) return screen;
    throw new RowboundError("unknown-screen", `no screen \`${id}\`${suggest(id, [...screens.keys()])}`);
  };
  const start =
    definition.start === undefined ? [...screens.values()].find(({ hidden }) => !hidden) : screenWith(definition.start);

  const locked = options.readOnly === "always";
  const readOnly = signal(Boolean(options.readOnly));
  const announcement = signal<Announcement | undefined>(undefined);
  const closed = signal(false);
  const settings = await openSettings(db, name, definition.settings, () => readOnly.value);
  const frame = createFrame(db);
  const shown = derive(() => tabs.active.value?.state.form);
  const dialogCount = () => frame.state.dialogs.length + (shown.value?.state.dialogs.length ?? 0);
  const tasks = new Tasks(dialogCount);
  const shell: Shell = {
    get app() {
      return app;
    },
    db,
    name,
    plugins,
    formOptions: { plugins, files: options.files },
    drafts: options.drafts,
    readOnly,
    announcement,
    report,
    say: (words) => (typeof words === "string" ? words : say(words, db.locale)),
    track: (work) =>
      tasks.run(async () => {
        try {
          return await work();
        } catch (error) {
          report(error);
          announcement.value = { words: failureWords(error), tone: "negative" };
          return undefined;
        }
      }),
  };
  const tabs: Tabs = new Tabs(shell);

  const info = derive((): Words => {
    const { status = "" } = definition;
    try {
      return typeof status === "function" ? status(app) : status;
    } catch (error) {
      report(error);
      return "";
    }
  });
  const state = live<AppState>(() => {
    const said = announcement.value ?? statusOf(shown.value);
    return {
      title: shell.say(title),
      tabs: tabs.all.value,
      active: tabs.active.value,
      address: tabs.active.value?.address ?? "/",
      status: shell.say(said?.words ?? ""),
      tone: said?.tone,
      info: shell.say(info.value),
      dirty: tabs.all.value.some((tab) => tab.state.dirty),
      readOnly: readOnly.value,
      locked,
      closed: closed.value,
    };
  }, report);

  const hush = () => {
    announcement.value = undefined;
  };
  const stops = [
    watch(dialogCount, () => tasks.wake()),
    watch(() => tabs.active.value, hush),
    watch(
      () => statusOf(shown.value)?.words,
      (words) => words && hush(),
    ),
  ];
  async function settleAll(): Promise<boolean> {
    for (const tab of tabs.all.value) if (!(await tab.settle())) return false;
    return true;
  }
  let closing: Promise<void> | undefined;
  const close = () => {
    closing ??= (async () => {
      closed.value = true;
      for (const stop of stops) stop();
      frame.close();
      await tabs.close();
      settings.close();
      await release();
      tasks.wake();
    })();
    return closing;
  };

  const methods: Omit<App, "state" | "state$"> = {
    db,
    menu: createMenu(shell, tabs, items),
    settings,
    frame,
    dialogs: frame.dialogs,
    async open(id, key) {
      if (closed.value) throw new RowboundError("closed", "the application is closed; call `openApp` again");
      return tabs.open(screenWith(id), key === undefined ? undefined : [key].flat().map(String));
    },
    async go(address) {
      if (closed.value) return;
      const { id, key } = parseAddress(address);
      const named = screens.get(id);
      const screen = named ?? (tabs.active.value ? undefined : start);
      const opened = screen && tabs.open(screen, named && key);
      if (id && !named) {
        announcement.value = { words: message("app.no-screen", "There is no screen “{id}”.", { id }), tone: "warning" };
      }
      await opened;
    },
    follow(history) {
      const stop = followHistory(app, history);
      stops.push(stop);
      return stop;
    },
    announce(words) {
      announcement.value = { words };
    },
    async setReadOnly(on) {
      if (locked) return on;
      if (on && !(await shell.track(settleAll))) return false;
      readOnly.value = on;
      return true;
    },
    async idle() {
      for (let quiet = 0; quiet < 2 && !closed.value; ) {
        const forms = [frame, ...tabs.all.value.flatMap((tab) => tab.state.form ?? [])];
        await (tasks.busy ? tasks.next() : Promise.all(forms.map((form) => form.idle())));
        quiet = tasks.busy ? 0 : quiet + 1;
      }
    },
    async requestClose() {
      if (!(await shell.track(settleAll))) return false;
      await close();
      return true;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
  const app: App = Object.assign(state, methods);
  await shell.track(() => tabs.restore(screens));
  return app;
}

/** What a form's own status line says, unless its layout has put that elsewhere. */
function statusOf(form: Form | undefined): Announcement | undefined {
  const line = form?.root.state.children.find((view) => view.widget === "status");
  return line && isView(line, "text") ? { words: line.state.text, tone: line.state.style?.tone } : undefined;
}
