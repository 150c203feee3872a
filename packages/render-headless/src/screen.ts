import { RowboundError } from "@rowbound/core";
import { type Form, isView, type View } from "@rowbound/core/renderer";
import type { HeadlessPlugin, HeadlessWidget } from "./plugin.ts";

/** A step that a person could not take. */
export function refusal(why: string): RowboundError {
  return new RowboundError("not-possible", why);
}

/** What a person can see of a form, and where the focus is. */
export class Screen {
  readonly form: Form;
  readonly #widgets: ReadonlyMap<string, HeadlessWidget>;
  readonly #stop: () => void;
  #focused: View | undefined;
  /** For each open dialog, the view that gets the focus back. */
  readonly #beneath = new Map<View, View | undefined>();
  #requested: View | undefined;
  #landing: View | undefined;
  #mounted = true;

  constructor(form: Form, plugins: readonly HeadlessPlugin[]) {
    this.form = form;
    this.#widgets = new Map(plugins.flatMap((plugin) => Object.entries(plugin.widgets ?? {})));
    const requests = form.focus$.subscribe((view) => {
      this.#requested = view;
    });
    this.#stop = () => requests.unsubscribe();
    this.#followRequests();
  }

  /** The dialog on top, or else the form. */
  get top(): View {
    if (!this.#mounted) throw refusal("the form is unmounted; call `drive` again");
    if (this.form.state.closed) throw refusal("the form is closed");
    return this.form.state.dialogs.at(-1) ?? this.form.root;
  }

  get focused(): View | undefined {
    return this.#focused;
  }

  widgetOf(view: View): HeadlessWidget {
    return { ...this.#widgets.get(view.kind), ...this.#widgets.get(view.widget) };
  }

  /** The views directly inside one that show now. */
  inner(view: View): readonly View[] {
    const own = this.widgetOf(view).inner?.(view);
    if (own) return own;
    if (isView(view, "tabs")) return [view.state.tabs[view.state.selected]?.panel ?? []].flat();
    if (isView(view, "menu") && !view.state.open) return [];
    return view.state.children;
  }

  /** A view and those on show inside it, but not the rows of tables. */
  shown(view: View): View[] {
    if (!view.state.visible) return [];
    return [view, ...this.inner(view).flatMap((child) => (child.kind === "row" ? [] : this.shown(child)))];
  }

  /** The one view with a label, among those that pass `test`. `what` names such views. */
  find(root: View, label: string, what: string, test: (view: View) => boolean): View {
    const candidates = this.shown(root).filter(test);
    const [found, another] = candidates.filter((view) => view.state.label === label);
    if (another) throw refusal(`more than one ${what} is labelled "${label}"; narrow it down with \`within\``);
    if (found) return found;
    const labels = candidates.flatMap(({ state }) => (state.label ? `"${state.label}"` : []));
    const known = labels.length > 0 ? `On show: ${labels.slice(0, 30).join(", ")}` : "None shows";
    throw refusal(this.#whyUnseen(label, test) ?? `no ${what} is labelled "${label}". ${known}`);
  }

  focus(view: View | undefined): void {
    if (view === this.#focused) return;
    const before = this.#focused;
    this.#focused = view;
    this.#landing = view && this.pathTo(view).findLast((outer) => this.widgetOf(outer).landing);
    before?.emit({ type: "blur" });
    view?.emit({ type: "focus" });
  }

  async act(step: () => unknown): Promise<void> {
    await this.settle();
    await step();
    await this.settle();
  }

  async settle(): Promise<void> {
    do await this.form.idle();
    while (this.#followRequests());
    const { dialogs, closed } = this.form.state;
    if (closed || ![...this.#widgets.values()].some(({ draw }) => draw)) return;
    // Each drawing loads one more step of a label, which may lead through four foreign keys.
    for (let round = 0; round < 4; round++) {
      for (const view of [this.form.root, ...dialogs].flatMap((top) => this.shown(top)))
        this.widgetOf(view).draw?.(view);
      await this.form.idle();
    }
  }

  unmount(): void {
    this.#mounted = false;
    this.#stop();
  }

  /** The views from the top down to this one, if it is in the form still. */
  pathTo(target: View, from = this.top): View[] {
    if (from === target) return [from];
    for (const child of from.state.children) {
      const path = this.pathTo(target, child);
      if (path.length > 0) return [from, ...path];
    }
    return [];
  }

  /** Moves the focus as a browser would by now, and says whether it moved. */
  #followRequests(): boolean {
    const { dialogs, closed } = this.form.state;
    if (closed || !this.#mounted) return false;
    const before = this.#focused;
    if (before && this.#landing && this.pathTo(before, this.#landing).length === 0) this.focus(this.#landing);
    for (const [dialog, view] of [...this.#beneath].reverse()) {
      if (dialogs.some((open) => open === dialog)) continue;
      this.#beneath.delete(dialog);
      this.focus(view);
    }
    for (const dialog of dialogs.filter((open) => !this.#beneath.has(open))) {
      this.#beneath.set(dialog, this.#focused);
      this.focus(dialog.state.initialFocus);
    }
    const requested = this.#requested;
    this.#requested = undefined;
    if (requested) this.focus(requested);
    return this.#focused !== before;
  }

  #whyUnseen(label: string, test: (view: View) => boolean): string | undefined {
    const search = (view: View, why: string | undefined): string | undefined => {
      const reason = why ?? (view.state.visible ? undefined : "is hidden");
      if (reason && view.state.label === label && test(view)) return `"${label}" ${reason}`;
      const inner = this.inner(view);
      for (const child of view.state.children) {
        const found = search(child, reason ?? whyCovered(view, child, inner));
        if (found) return found;
      }
      return undefined;
    };
    const dialog = this.top === this.form.root ? undefined : `is behind the dialog "${this.top.state.label}"`;
    return search(this.top, undefined) ?? (dialog && search(this.form.root, dialog));
  }
}

function whyCovered(view: View, child: View, inner: readonly View[]): string | undefined {
  if (child.kind === "row") return `is in the rows of "${view.state.label}"; use \`row\``;
  if (inner.includes(child)) return undefined;
  const tab = isView(view, "tabs") && view.state.tabs.find(({ panel }) => panel === child);
  return tab ? `is in the tab "${tab.label}"; press that first` : `is in "${view.state.label}"; press that first`;
}
