import type { Observable } from "rxjs";
import { internalsOf } from "../../data/database.ts";
import type { Draft } from "../../data/drafts/keep-draft.ts";
import { sourceOf } from "../../data/source/source.ts";
import { mayClose } from "../../forms/actions/close.ts";
import type { FormDefinition } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import { generateForm } from "../../forms/definition/generate.ts";
import { keepFormDraft } from "../../forms/keep-form-draft.ts";
import { rootOf } from "../../forms/runtime/form.ts";
import { batch, type Live, live, signal, watch } from "../../rules/live.ts";
import { reasonOf } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { AppTab, AppTabState } from "../api/app.ts";
import type { LaidOutForm, ScreenContext } from "../api/definition.ts";
import { formatAddress, type KeyText, keyOf, moveToKey } from "./address.ts";
import type { KnownScreen } from "./screens.ts";
import type { Shell } from "./shell.ts";

/** What a tab needs of the row of tabs that it is in. */
export interface TabHolder {
  select(tab: Tab): void;
  remove(tab: Tab): void;
}

/** An open screen. Its form is opened when it is first wanted. */
export class Tab implements AppTab {
  readonly id: string;
  readonly icon: string | undefined;
  readonly #shell: Shell;
  readonly #screen: KnownScreen;
  readonly #holder: TabHolder;
  readonly #live: Live<AppTabState>;
  readonly #form = signal<Form | undefined>(undefined);
  readonly #error = signal<string | undefined>(undefined);
  /** The row that it is on its way to. The address names that one meanwhile. */
  readonly #wanted = signal<KeyText | undefined>(undefined);
  #loading: Promise<unknown> | undefined;
  #draft: Promise<Draft | undefined> | undefined;
  #closed = false;

  constructor(shell: Shell, screen: KnownScreen, holder: TabHolder) {
    this.id = screen.id;
    this.icon = screen.icon;
    this.#shell = shell;
    this.#screen = screen;
    this.#holder = holder;
    this.#live = live(() => {
      const form = this.#form.value;
      const dirty = !screen.readOnly && form?.state.dirty === true;
      return { label: shell.say(screen.label), dirty, form, error: this.#error.value };
    }, shell.report);
  }

  get state(): AppTabState {
    return this.#live.state;
  }

  get state$(): Observable<AppTabState> {
    return this.#live.state$;
  }

  get address(): string {
    return formatAddress(this.id, this.#key);
  }

  /** Where its draft is kept. */
  get draftKey(): string {
    return `${this.#shell.name}/screen/${this.id}`;
  }

  get #key(): KeyText | undefined {
    if (this.#screen.table === undefined) return undefined;
    return this.#wanted.value ?? keyOf(this.#form.value?.source.state.current);
  }

  get #unreadable(): string | undefined {
    const { table } = this.#screen;
    return table === undefined ? undefined : this.#shell.db.table(table).unreadableReason;
  }

  select(): void {
    if (!this.#closed) this.#holder.select(this);
  }

  /** Opens its form unless that is done, and moves to a row. */
  async load(key?: KeyText): Promise<void> {
    if (key) this.#wanted.value = key;
    const opening = this.#loading === undefined;
    this.#loading ??= this.#shell.track(() => this.#open());
    if (!opening && key) await this.#shell.track(() => this.#loading?.then(() => this.#arrive(this.#form.value)));
    await this.#loading;
  }

  /** Asks what is to become of its unsaved changes, and says whether none are left. */
  async settle(): Promise<boolean> {
    const form = this.#form.value;
    if (!form || !this.state.dirty) return true;
    this.select();
    return (await this.#shell.track(() => mayClose(rootOf(form)))) ?? false;
  }

  async reopen(): Promise<boolean> {
    await this.#loading;
    if (!(await this.settle()) || this.#closed) return false;
    this.#wanted.value = this.#key;
    const before = this.#loading;
    this.#loading = this.#shell.track(async () => {
      await before;
      // What the catalogue called unreadable may have been mended since.
      if (this.#unreadable !== undefined) await internalsOf(this.#shell.db).reload();
      await this.#release();
      await this.#open();
    });
    await this.#loading;
    return true;
  }

  async requestClose(): Promise<boolean> {
    const form = this.#form.value;
    if (this.#screen.readOnly) form?.reset();
    if (this.state.dirty) this.select();
    if (form && !(await this.#shell.track(() => form.requestClose()))) return false;
    await this.#shell.track(() => this.close());
    return true;
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#holder.remove(this);
    await this.#release();
  }

  async #release(): Promise<void> {
    const form = this.#form.peek();
    const draft = this.#draft;
    this.#draft = undefined;
    batch(() => {
      this.#form.value = undefined;
      this.#error.value = undefined;
    });
    form?.close();
    await (await draft)?.close().catch(this.#shell.report);
  }

  async #open(): Promise<void> {
    const shell = this.#shell;
    const context = this.#context();
    let form: Form | undefined;
    try {
      this.#error.value = this.#unreadable;
      if (this.#error.value) return;
      form = await this.#screen.open(context);
      for (const plugin of shell.plugins) await plugin.opened?.(form, context);
      await this.#arrive(form);
      if (!this.#closed) await this.#keepDraft(form);
      if (this.#closed) form.close();
      else this.#adopt(form);
    } catch (error) {
      form?.close();
      if (this.#closed) return;
      shell.report(error);
      this.#error.value = reasonOf(error);
    } finally {
      if (this.#form.value) this.#wanted.value = undefined;
    }
  }

  #adopt(form: Form): void {
    const { readOnly, say } = this.#shell;
    const root = rootOf(form);
    const reason = say(message("app.is-read-only", "The application is read-only."));
    root.onClose(
      watch(
        () => readOnly.value && !this.#screen.readOnly,
        (on) => {
          sourceOf(form.source).store.unit.locked.value = on ? reason : undefined;
          void this.#keepDraft(form);
        },
      ),
    );
    this.#form.value = form;
    // A form may close itself, by a button of its own.
    root.onClose(() => this.#form.peek() === form && void this.close());
  }

  /** A store that fails must not keep the screen from opening. While it is read-only, its draft waits in the store. */
  async #keepDraft(form: Form): Promise<void> {
    const { drafts, readOnly, track } = this.#shell;
    if (!drafts || readOnly.value || this.#screen.readOnly || this.#screen.table === undefined) return;
    this.#draft ??= track(() => keepFormDraft(form, drafts, this.draftKey));
    await this.#draft;
  }

  async #arrive(form: Form | undefined): Promise<void> {
    const key = this.#wanted.value;
    if (!key || !form) return;
    try {
      if (await moveToKey(form.source, key)) return;
      const words = message("app.no-row", "The row {key} is not in this list.", { key: key.join(", ") });
      rootOf(form).session.announcement.value = { words, tone: "warning" };
    } finally {
      if (this.#wanted.value === key && this.#form.value === form) this.#wanted.value = undefined;
    }
  }

  #context(): ScreenContext {
    const { app, db, formOptions, plugins } = this.#shell;
    const context: ScreenContext = {
      app,
      db,
      id: this.id,
      screen: this.#screen,
      formOptions,
      async amend(given: FormDefinition) {
        let definition: LaidOutForm = { ...given, layout: given.layout ?? generateForm(db, given.table).layout };
        for (const plugin of plugins) definition = (await plugin.amend?.(definition, context)) ?? definition;
        return definition;
      },
      reopen: () => this.reopen(),
    };
    return context;
  }
}
