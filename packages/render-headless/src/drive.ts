import type { Form } from "@rowbound/core";
import { isView } from "@rowbound/core/renderer";
import { pressKey } from "./keyboard.ts";
import type { HeadlessPlugin } from "./plugin.ts";
import { print } from "./print.ts";
import { readTexts } from "./reading.ts";
import { type HeadlessScope, type Immediate, scopeOf } from "./scope.ts";
import { refusal, Screen } from "./screen.ts";
import type { Ui } from "./ui.ts";

/** A form with no browser. Steps are asynchronous, and reads are not. */
export interface HeadlessUi
  extends HeadlessScope,
    Pick<Ui, "key" | "leave" | "idle">,
    Immediate<Pick<Ui, "title" | "status" | "dialog" | "unmount">>,
    Disposable {
  /** The form and its dialogs as text, for a snapshot. */
  print(): string;
  /** The content of a file or image field, as its Download button gives it. */
  download(label: string): Promise<{ readonly name: string; readonly bytes: Uint8Array }>;
}

type StepsOf<Plugins> = Plugins extends readonly [HeadlessPlugin<infer Steps>, ...infer Rest]
  ? Steps & StepsOf<Rest>
  : unknown;

/**
 * Drives a form as a person would, finding things by their labels. Each step waits for the work that it starts, and
 * rejects with a `RowboundError` whose code is `not-possible` if a person could not take it.
 *
 * @example
 * const ui = drive(form);
 * await ui.fill("Billing city", "Oslo");
 * await ui.press("Save");
 * ui.field("Billing city").issues; // []
 */
export function drive<R, const Plugins extends readonly HeadlessPlugin[] = []>(
  given: Form<R>,
  options?: { readonly plugins?: Plugins },
): HeadlessUi & StepsOf<Plugins> {
  if (typeof given?.idle !== "function") throw refusal("`drive` needs a form; await `openForm` first");
  // The row type plays no part in what is shown.
  const form = given as Form<unknown> as Form;
  const plugins: readonly HeadlessPlugin[] = options?.plugins ?? [];
  const screen = new Screen(form, plugins);
  const ui: HeadlessUi = {
    ...scopeOf(screen, () => screen.top),
    key: (combination) => screen.act(() => pressKey(screen, combination)),
    leave: () => screen.act(() => screen.focus(undefined)),
    idle: () => screen.settle(),
    title: () => form.state.title,
    status() {
      const line = screen.shown(form.root).find((view) => view.widget === "status");
      return line && isView(line, "text") ? line.state.text : "";
    },
    dialog() {
      const { label, body, actions } = form.state.dialogs.at(-1)?.state ?? {};
      if (label === undefined || !body || !actions) return undefined;
      return {
        title: label,
        text: readTexts(screen, body).join("\n"),
        buttons: actions.map(({ state }) => state.label),
      };
    },
    print: () => print(screen),
    async download(label) {
      await screen.settle();
      const view = screen.find(screen.top, label, "file field", (candidate) => candidate.kind === "file");
      const content = isView(view, "file") ? await view.read() : undefined;
      if (!content) throw refusal(view.state.issues[0]?.message ?? `"${label}" holds no file`);
      return content;
    },
    unmount: () => screen.unmount(),
    [Symbol.dispose]: () => screen.unmount(),
  };
  const steps = plugins.map((plugin) =>
    plugin.steps?.({
      form,
      find: (label, test = () => true) => screen.find(screen.top, label, "view", test),
      focus: (view) => screen.focus(view),
      act: (step) => screen.act(step),
    }),
  );
  return Object.assign(ui, ...steps);
}
