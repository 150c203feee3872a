import { type DialogView, type Form, type FormState, live, signal } from "@rowbound/core/renderer";
import { drawn, focusView } from "./focus.ts";
import { gesturesPart } from "./gestures.ts";
import type { Host } from "./host.ts";
import type { Part } from "./part.ts";
import type { RenderOptions } from "./plugins.ts";
import { adoptStyles } from "./stylesheets.ts";

const showings = new WeakMap<Form, { value: readonly Host[] }>();

/** Of the places that show one form, the one that was last used answers its dialogs and its requests for the focus. */
function takeTurns(host: Host) {
  const hosts = showings.get(host.form) ?? signal<readonly Host[]>([]);
  showings.set(host.form, hosts);
  const others = () => hosts.value.filter((other) => other !== host);
  const turn = live(() => ({ mine: hosts.value[0] === host }));
  hosts.value = [...hosts.value, host];
  host.onCleanup(() => {
    hosts.value = others();
  });
  return {
    turn,
    claim() {
      if (!turn.state.mine) hosts.value = [host, ...others()];
    },
  };
}

/** The parts of a form's own element, around its views. */
export interface FormParts {
  state(): FormState;
  /** The open dialogs, if this showing is the one to answer them. */
  dialogs(): readonly DialogView[];
  /** Events and focus alone, for an element of the page's own. */
  readonly behaviour: readonly Part[];
  /** The scope of the stylesheet alone. */
  readonly theme: Part;
  /** The form's element: `theme`, `behaviour` and its role. */
  readonly root: readonly Part[];
  readonly title: Part;
}

/** Gives the parts of a form's own element. `styles` are added to its document or shadow root. */
export function formParts(
  host: Host,
  styles: readonly string[],
  options: Pick<RenderOptions<unknown>, "theme">,
): FormParts {
  const state = host.follow(host.form);
  const { turn, claim } = takeTurns(host);
  const turnState = host.follow(turn);

  const focusing: Part = {
    capture: { focusin: claim, pointerdown: claim },
    mounted() {
      let latest = 0;
      const requests = host.form.focus$.subscribe(async (view) => {
        const request = ++latest;
        await drawn();
        const answer = () => request !== latest || requests.closed || !turn.state.mine || focusView(host, view);
        if (!answer()) setTimeout(answer);
      });
      return () => requests.unsubscribe();
    },
  };
  const theme: Part = {
    attributes: () => ({ class: "rb", lang: state().lang, dir: state().dir, "data-theme": options.theme }),
    mounted: (element) => adoptStyles(element, styles),
  };
  const landmark: Part = {
    // Not a `<form>`: that could not nest in the page's own, and a field named `style` would hide its property.
    attributes: () => ({
      role: state().title ? "form" : undefined,
      "aria-label": state().title || undefined,
      hidden: state().closed,
      tabindex: -1,
      "data-landing": true,
      "data-dirty": state().dirty,
      "data-saving": state().saving,
    }),
  };
  const behaviour = [gesturesPart(host), focusing];
  return {
    state,
    dialogs: () => (turnState().mine ? state().dialogs : []),
    behaviour,
    theme,
    root: [theme, landmark, ...behaviour],
    title: { attributes: { class: "rb-form-title" } },
  };
}
