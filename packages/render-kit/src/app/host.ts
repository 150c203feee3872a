import { type AddressHistory, type App, type AppState, type Message, RowboundError } from "@rowbound/core";
import { type Live, say } from "@rowbound/core/renderer";
import { activeElement, drawn } from "../parts/focus.ts";
import { type Reactivity, subscribe } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import type { RenderOptions } from "../parts/plugins.ts";

/** How an application is shown. Every screen's form gets the same plugins, styles and theme. */
export interface AppRenderOptions<Widget> extends RenderOptions<Widget> {
  /** Where its address is kept. By default it takes the page's `#` and title; `false` leaves both alone. */
  readonly history?: AddressHistory | false | undefined;
}

type Piece = "menu" | "toggle" | "screen" | "tabs";

/** One showing of one application. */
export interface AppHost {
  readonly app: App<unknown>;
  readonly state: () => AppState;
  /** It has the page's location and title. */
  readonly ownsPage: boolean;
  /** The state of a live object, as a reader that effects follow, for as long as the current markup lasts. */
  follow<State>(live: Live<State>): () => State;
  say(words: Message): string;
  id(piece: string): string;
  /** Remembers an element, for the other parts to find. */
  mark(piece: Piece): Part;
  element(piece: Piece): HTMLElement | undefined;
  /** Puts the focus into the screen on show, unless it is there, or in a dialog. */
  focusScreen(): Promise<void>;
}

let hosts = 0;

export function createAppHost(app: App<unknown>, reactivity: Reactivity, ownsPage: boolean): AppHost {
  if (!app?.frame) throw new RowboundError("not-an-app", "Give an application from `await openApp(…)`.");
  const prefix = `rb-app${++hosts}`;
  const elements = new Map<Piece, HTMLElement>();
  function follow<State>(live: Live<State>): () => State {
    const [read, stop] = subscribe(reactivity, live);
    reactivity.onCleanup(stop);
    return read;
  }
  return {
    app,
    state: follow(app),
    ownsPage,
    follow,
    say: (words) => say(words, app.db.locale),
    id: (piece) => `${prefix}-${piece}`,
    mark: (piece) => ({ update: () => (element) => elements.set(piece, element) }),
    element: (piece) => elements.get(piece),
    async focusScreen() {
      await drawn();
      const screen = elements.get("screen");
      const focused = screen && activeElement(screen);
      if (!screen || focused?.closest("dialog") || (focused !== screen && screen.contains(focused ?? null))) return;
      (screen.querySelector<HTMLElement>("[data-landing]") ?? screen).focus({ preventScroll: true });
    },
  };
}
