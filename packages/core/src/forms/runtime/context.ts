import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import type { Issue, Outcome } from "../../rules/issue.ts";
import { derive, live, signal, untracked } from "../../rules/live.ts";
import type { AnyRow, RowFunction } from "../../rules/model.ts";
import { say } from "../../values/message.ts";
import type { Dynamic, FieldNode, FieldsOptions, Layout, LayoutNode, NodeOptions, Words } from "../api/definition.ts";
import type { FieldView } from "../api/field-views.ts";
import type { Form } from "../api/form.ts";
import type { Binding, DialogSpec, Reaction, ViewContext, ViewSpec } from "../api/plugin.ts";
import type { View, ViewState } from "../api/view.ts";
import { dispatch } from "./gestures.ts";
import type { Session } from "./session.ts";

const NONE: readonly never[] = Object.freeze([]);
let made = 0;

/** One place in a form's tree: what its view is bound to, what it inherits, and what must be closed with it. */
export class Context implements ViewContext {
  readonly session: Session;
  readonly parent: Context | undefined;
  readonly node: NodeOptions;
  readonly source: Datasource;
  readonly row: () => Row | undefined;
  readonly fields: FieldsOptions;
  readonly compact: boolean;
  /** Every place directly inside this one. */
  readonly inner = new Set<Context>();
  /** Those of them that `build` made, in order. Nodes are added to and removed from here at run time. */
  readonly slots = signal<readonly Context[]>(NONE);
  /** The view of its node, once that is built. */
  readonly shown = signal<View | undefined>(undefined);
  react: Reaction | undefined;
  readonly #locked: (() => boolean) | undefined;
  #cleanups: (() => void)[] | undefined = [];

  constructor(session: Session, parent: Context | undefined, node: NodeOptions, binding: Binding = {}) {
    this.session = session;
    this.parent = parent;
    this.node = node;
    this.source = binding.source ?? parent?.source ?? session.form.source;
    const outer = binding.source ? undefined : parent;
    this.row = binding.row ?? outer?.row ?? currentOf(this.source);
    this.fields = binding.fields ?? outer?.fields ?? {};
    this.compact = binding.compact ?? parent?.compact ?? false;
    this.#locked = binding.readOnly;
    parent?.inner.add(this);
    if (parent?.closed) this.close();
  }

  get form(): Form {
    return this.session.form;
  }

  /** The place of the form, or of the dialog, that this one is in. */
  get outermost(): Context {
    return this.parent?.outermost ?? this;
  }

  /** The column that it shows, if it is the place of a field. */
  get column(): ColumnInfo | undefined {
    return "column" in this.node ? this.source.table.column(String(this.node.column)) : undefined;
  }

  get closed(): boolean {
    return !this.#cleanups;
  }

  readOnly(): boolean {
    return Boolean(this.#locked?.() || this.parent?.readOnly());
  }

  enabled(): boolean {
    return this.resolve(this.node.enabled) !== false && this.parent?.enabled() !== false;
  }

  say(words: Words | undefined): string {
    return typeof words === "object" ? say(words, this.source.db.locale) : (words ?? "");
  }

  resolve<T>(value: Dynamic<AnyRow, T> | undefined): T | undefined {
    if (!isFunction(value)) return value;
    const row = this.row();
    return row && this.guard(() => value(row));
  }

  /** Runs a function of the application's, and reports it if it throws. */
  guard<T>(call: () => T): T | undefined {
    try {
      return call();
    } catch (error) {
      untracked(() => this.session.report(error));
      return undefined;
    }
  }

  /** Tells the person when an edit was refused. */
  accept(outcome: Outcome | undefined): boolean {
    if (outcome?.ok === false) this.session.announcement.value = { words: outcome.issue.message, tone: "negative" };
    return outcome?.ok !== false;
  }

  view<V extends View>({ kind, widget = kind, state, methods, react }: ViewSpec<V>): V {
    const { node } = this;
    const compute = () => {
      const common: ViewState = {
        label: this.say(this.resolve(node.label)),
        visible: this.resolve(node.visible) !== false,
        enabled: this.enabled(),
        style: this.resolve(node.style),
        span: node.span ?? 1,
        issues: NONE,
        children: NONE,
      };
      return { ...common, ...state(common) };
    };
    // Built on the live object, not spread from it, so that a snapshot which lists the view does not look inside it.
    const view: View = Object.assign(live(compute, this.session.report), methods, {
      kind,
      widget: node.widget ?? widget,
      id: `rb${++made}`,
      name: node.name,
      props: node.props ?? {},
      emit: (gesture: Parameters<View["emit"]>[0]) => !this.closed && dispatch(this, view, gesture),
    });
    this.react = react;
    this.shown.value = view;
    return view as V;
  }

  within(binding?: Binding, node: NodeOptions = {}): Context {
    return new Context(this.session, this, node, binding);
  }

  /** Builds a node in a new place inside this one. */
  place(item: LayoutNode): Context {
    const node = this.#expand(item);
    const context = this.within(undefined, node);
    try {
      const built = this.session.build(node, context);
      if (!(built instanceof Promise)) context.shown.value = built;
      else void context.track(() => built.then((view) => (context.shown.value = view)));
      return context;
    } catch (error) {
      context.close();
      throw error;
    }
  }

  build(layout: Layout): () => readonly View[] {
    this.slots.value = [...this.slots.peek(), ...layout.map((node) => this.place(node))];
    return () => this.slots.value.flatMap((slot) => slot.shown.value ?? []);
  }

  show(node: LayoutNode): View {
    const holder = this.within();
    const children = holder.build([node]);
    const state = () => ({ direction: "vertical", columns: 1, children: children() });
    return children()[0] ?? holder.view({ kind: "group", state, methods: {} });
  }

  field(node: string | FieldNode): FieldView {
    // A field's builder is synchronous and gives a field view, whichever plugin it is from.
    return this.place(node).shown.peek() as FieldView;
  }

  dialog<T>(spec: DialogSpec<T>): Promise<T | undefined> {
    return this.session.openDialog(spec, this);
  }

  track<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    return this.session.tasks.run(async () => {
      try {
        return await work();
      } catch (error) {
        if (!this.closed) this.session.fail(error);
        return undefined;
      }
    });
  }

  /** Tracks work that ends in an edit, and so must end before a save begins. */
  async beforeSave(work: () => Promise<unknown>): Promise<void> {
    const running = this.track(work);
    this.session.arriving.add(running);
    await running;
    this.session.arriving.delete(running);
  }

  /** Lets a box take in its text when a save begins, or say why it cannot. */
  onSave(finish: () => Issue | undefined): void {
    this.session.unfinished.add(finish);
    this.onClose(() => this.session.unfinished.delete(finish));
  }

  onClose(cleanup: () => void): void {
    if (this.#cleanups) this.#cleanups.push(cleanup);
    else cleanup();
  }

  close(): void {
    const cleanups = this.#cleanups ?? [];
    this.#cleanups = undefined;
    for (const context of [...this.inner]) context.close();
    for (const cleanup of cleanups.reverse()) this.guard(cleanup);
    this.parent?.inner.delete(this);
  }

  #expand(item: LayoutNode): Exclude<LayoutNode, string> {
    const node: LayoutNode = typeof item === "string" ? { type: "field", column: item } : item;
    if (node.type !== "field") return node;
    const shared = Object.hasOwn(this.fields, node.column) ? this.fields[node.column] : undefined;
    return { name: node.column, ...shared, ...node };
  }
}

/** Its readers run again only when the cursor is on another row, not whenever the datasource's state changes. */
function currentOf(source: Datasource): () => Row | undefined {
  const current = derive(() => source.state.current);
  return () => current.value;
}

function isFunction<T>(value: Dynamic<AnyRow, T> | undefined): value is RowFunction<AnyRow, T> {
  return typeof value === "function";
}
