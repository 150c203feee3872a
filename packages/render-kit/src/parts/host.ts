import { RowboundError } from "@rowbound/core";
import type { Form, Live, View } from "@rowbound/core/renderer";
import type { Lifecycle } from "./part.ts";

/** All that the kit needs from a UI library. */
export interface Reactivity extends Lifecycle {
  /** A value that `effect` follows. It may be written at any time, and may be read back late. */
  signal<T>(initial: T): readonly [get: () => T, set: (value: T) => void];
}

/** One showing of one form. A form can be shown in several places at once, and each has its own host. */
export interface Host extends Reactivity {
  readonly form: Form;
  /** The state of a live object, as a reader that effects follow, for as long as the current markup lasts. */
  follow<State>(live: Live<State>): () => State;
  /** An element id for a view, or for a named piece of it. The element with the view's own id takes its focus. */
  id(view: View, piece?: string | number): string;
  /** The outermost element of each view that is drawn. */
  readonly elements: Map<View, HTMLElement>;
  /** Each is called when a view's element is removed. */
  readonly onRemoved: Set<() => void>;
}

/** The state of a live object, as a reader that effects follow. Gives the function that unsubscribes too. */
export function subscribe<State>(reactivity: Reactivity, live: Live<State>): [read: () => State, stop: () => void] {
  const [read, write] = reactivity.signal(live.state);
  const subscription = live.state$.subscribe(write);
  return [read, () => subscription.unsubscribe()];
}

let hosts = 0;

/** Starts a showing of a form. */
export function createHost(form: Form, reactivity: Reactivity): Host {
  if (!form?.state$)
    throw new RowboundError("not-a-form", "Give a form from `createForm`, or one from `await openForm(…)`.");
  const prefix = `rb${++hosts}`;
  // The parts of a widget all follow one view, and share one subscription to it.
  const followed = new Map<Live<unknown>, { read: () => unknown; stop: () => void; users: number }>();
  return {
    ...reactivity,
    form,
    elements: new Map(),
    onRemoved: new Set(),
    id: (view, piece) => `${prefix}-${view.id}${piece === undefined ? "" : `-${piece}`}`,
    follow<State>(live: Live<State>) {
      const start = () => {
        const [read, stop] = subscribe(reactivity, live);
        return { read, stop, users: 0 };
      };
      const entry = followed.get(live) ?? start();
      followed.set(live, entry);
      entry.users++;
      reactivity.onCleanup(() => {
        if (--entry.users > 0) return;
        followed.delete(live);
        entry.stop();
      });
      return entry.read as () => State;
    },
  };
}
