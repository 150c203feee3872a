import type { Datasource } from "../../data/api/datasource.ts";
import { internalsOf } from "../../data/database.ts";
import { batch, live, signal } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import { mayClose } from "../actions/close.ts";
import { save } from "../actions/save.ts";
import type { FormEvent, FormPresentation, Layout, ToolItem } from "../api/definition.ts";
import type { FieldView } from "../api/field-views.ts";
import type { Form, FormState } from "../api/form.ts";
import type { FormOptions } from "../api/plugin.ts";
import { openDialog } from "../dialogs/dialog.ts";
import { questions } from "../dialogs/questions.ts";
import { buildNode } from "../layout/build.ts";
import { boundText } from "../layout/text.ts";
import { toolNode } from "../layout/tools.ts";
import { Context } from "./context.ts";
import { failureWords } from "./failure.ts";
import { Focus } from "./focus.ts";
import { formKeys } from "./keys.ts";
import { findPlace, placeNamed } from "./places.ts";
import { addNode, removeNode } from "./rearranging.ts";
import type { Session, Submission } from "./session.ts";
import { Tasks } from "./tasks.ts";
import { findView, isField } from "./tree.ts";

/** The names of the groups that hold a form's layout and its buttons. */
const BODY = "$body";
const ACTIONS = "$actions";

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg)$/;

export function directionOf({ tag }: { readonly tag: string }): FormState["dir"] {
  return RIGHT_TO_LEFT.test(new Intl.Locale(tag).maximize().script ?? "") ? "rtl" : "ltr";
}

export interface FormSetup {
  readonly source: Datasource;
  readonly presentation: FormPresentation & { readonly layout: Layout; readonly actions: readonly ToolItem[] };
  readonly options: FormOptions;
  readonly submission?: Submission;
  /** Takes the failures of the first build, in place of the status line, for as long as it answers `true`. */
  onFailure?(error: unknown): boolean;
}

const roots = new WeakMap<object, Context>();

/** The outermost place of a form, for the functions that add to one. */
export function rootOf(form: object): Context {
  const root = roots.get(form);
  if (!root) throw new RowboundError("not-a-form", "pass a form from `createForm`, or from `await openForm`");
  return root;
}

/** Builds the views of a form over a datasource. Call `start` once it has loaded. */
export function assembleForm(setup: FormSetup): { form: Form; start(): void } {
  const { source, presentation, options, submission } = setup;
  const { locale } = source.db;
  const { report } = internalsOf(source.db);
  const focus = new Focus();
  const closed = signal(false);
  const dir = directionOf(locale);

  const state = live<FormState>(() => {
    const { dirty } = source.state;
    const saving = source.state.saving || submission?.busy.value === true;
    const title = boundText(root, presentation.title);
    return { title, dialogs: session.dialogs.value, dirty, saving, closed: closed.value, lang: locale.tag, dir };
  }, report);

  const session: Session = {
    get form() {
      return form;
    },
    presentation,
    options,
    submission,
    tasks: new Tasks(() => session.dialogs.peek().length),
    dialogs: signal([]),
    announcement: signal(undefined),
    attempted: signal(false),
    inFields: false,
    resets: signal(0),
    finders: new Set(),
    unfinished: new Set(),
    arriving: new Set(),
    report,
    fail(error) {
      if (setup.onFailure?.(error)) return;
      report(error);
      session.announcement.value = { words: failureWords(error), tone: "negative" };
    },
    build: buildNode,
    openDialog,
  };

  for (const column of Object.keys(presentation.fields ?? {})) source.table.column(column);
  const root = new Context(session, undefined, { on: presentation.on }, { source, fields: presentation.fields });
  const event = (): FormEvent => ({ form, view: form.root, row: root.row() });
  const views = () => root.slots.value.flatMap((slot) => slot.shown.value ?? []);

  const methods: Omit<Form, "state" | "state$"> = {
    source,
    locale,
    root: root.view({
      kind: "group",
      state: () => ({ direction: "vertical", columns: 1, children: views() }),
      methods: {},
    }),
    dialogs: questions(root),
    focus$: focus.requests$,
    view(name) {
      const view = placeNamed(root, name).shown.peek();
      if (view) return view;
      throw new RowboundError("view-not-ready", `\`${name}\` is still loading; await form.idle() first`);
    },
    field(column): FieldView {
      const shows = (place: Context) => place.source === source && place.column?.name === column;
      const view = findPlace(root, shows)?.shown.peek();
      return view && isField(view) ? view : root.field(column);
    },
    focus: (target) =>
      focus.request(
        session.dialogs.peek().at(-1) ?? form.root,
        typeof target === "string" ? form.view(target) : target,
      ),
    add: (node, place = { into: BODY }) => addNode(root, node, place),
    addAction: (item) => addNode(root, toolNode(item), { into: ACTIONS }),
    remove: (name) => removeNode(root, name),
    announce(words) {
      session.announcement.value = { words };
    },
    save: () => session.tasks.run(() => save(root)),
    reset: () =>
      batch(() => {
        source.revert();
        submission?.reset();
        session.resets.value++;
        session.attempted.value = false;
        session.announcement.value = undefined;
      }),
    idle: () => idle(root),
    requestClose: () =>
      session.tasks.run(async () => {
        if (root.closed) return true;
        if ((await presentation.on?.close?.(event())) === false || !(await mayClose(root))) return false;
        form.close();
        return true;
      }),
    close() {
      batch(() => {
        closed.value = true;
        root.close();
      });
      focus.close();
      session.tasks.wake();
    },
    [Symbol.dispose]: () => form.close(),
  };
  const form: Form = Object.assign(state, methods);
  roots.set(form, root);
  root.react = formKeys(root);

  const events = source.events$.subscribe((event) => {
    if (event.type === "refused") root.accept({ ok: false, issue: event.issue });
    else if (event.type === "changed" || event.type === "moved") session.announcement.value = undefined;
  });
  root.onClose(() => events.unsubscribe());

  try {
    root.build(frame(presentation, Boolean(submission)));
  } catch (error) {
    form.close();
    throw error;
  }

  const start = () => {
    for (const name of presentation.tabOrder ?? []) placeNamed(root, name);
    if (presentation.focus !== undefined) form.focus(presentation.focus);
    void root.track(() => presentation.on?.open?.(event()));
  };
  return { form, start };
}

/** A database form has its toolbar on top; a form that submits has its buttons at the end. */
function frame({ layout, actions }: FormSetup["presentation"], submits: boolean): Layout {
  const label = message("form.actions", "Actions");
  const toolbar = { type: "toolbar", name: ACTIONS, label, children: actions } as const;
  const body = { type: "group", name: BODY, children: layout } as const;
  const status: Layout = hasStatus(layout) ? [] : [{ type: "status" }];
  return submits ? [body, toolbar, ...status] : [toolbar, body, ...status];
}

function hasStatus(layout: Layout): boolean {
  return layout.some(
    (node) =>
      typeof node !== "string" && (node.type === "status" || ("children" in node && hasStatus(node.children ?? []))),
  );
}

async function idle(root: Context): Promise<void> {
  const { session, source, form } = root;
  // An answer can start further work, such as the labels of rows that have just come: stop at the second quiet round.
  for (let quiet = 0; quiet < 2 && !root.closed; ) {
    // State is lazy, and only reading it starts the loads that it needs.
    for (const top of [form.root, ...form.state.dialogs]) findView(top, () => false);
    const changed = session.tasks.next().then(() => false);
    // A hook or `onSubmit` may be what opened the dialog, and then the save cannot end before the answer.
    const stored = source.state.saving && form.state.dialogs.length > 0 ? Promise.resolve() : source.idle();
    const settled = await (session.tasks.busy ? changed : Promise.race([changed, stored.then(() => true)]));
    quiet = settled && !session.tasks.busy ? quiet + 1 : 0;
  }
  session.tasks.wake();
}
