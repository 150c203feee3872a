/**
 * Behaviour is written as parts. A part is all that one element needs: its attributes as a function of live state, and
 * its listeners. A renderer makes the element, and calls `attach` with its own way of following state.
 */

/** `true` sets an empty attribute. `false` and `undefined` leave it out, except that `aria-*` spells booleans out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** Native listeners by event name. Each is given the event and the part's element. */
export type Listeners<E> = {
  readonly [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name], element: E) => unknown;
};

/** The behaviour of one element. */
export interface Part<E extends Element = HTMLElement> {
  /** A name that starts with `--` sets a CSS variable through the CSSOM, which a strict CSP allows. */
  readonly attributes?: Attributes | (() => Attributes);
  readonly on?: Listeners<E>;
  /** Listeners that run before those of the elements inside. */
  readonly capture?: Listeners<E>;
  /** Reads state, and gives back the write that attributes cannot express. Give a new function each time. */
  readonly update?: () => (element: E) => void;
  /** Runs once the element is in its tree. May give back the function that undoes its work. */
  readonly mounted?: (element: E) => (() => void) | undefined;
}

/** How a renderer follows state. Each call belongs to the piece of markup that is being made, and ends with it. */
export interface Lifecycle {
  /** Calls `write` with what `read` gives, and again whenever the state that it read has changed. */
  effect<T>(read: () => T, write: (value: T) => void): void;
  onCleanup(cleanup: () => void): void;
}

function writeAttribute(element: Element, name: string, value: Attributes[string]): void {
  if (name.startsWith("--")) (element as HTMLElement).style.setProperty(name, String(value ?? ""));
  else if (value === undefined || (value === false && !name.startsWith("aria-"))) element.removeAttribute(name);
  else element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : String(value));
}

/** One part, or several for the same element. No two of them set the same attribute. */
export type Parts<E extends Element = HTMLElement> = Part<E> | readonly Part<E>[];

/** Prepares parts for an element, and gives back the function to call with that element. */
export function attach<E extends Element>(lifecycle: Lifecycle, parts: Parts<E>): (element: E) => void {
  let target: E | undefined;
  const waiting: ((element: E) => void)[] = [];
  const cleanups: ((() => void) | undefined)[] = [];
  let ended = false;
  function write(change: (element: E) => void): void {
    if (target) change(target);
    else waiting.push(change);
  }

  function listen(element: E, listeners: Listeners<E> | undefined, capture: boolean): void {
    for (const [name, listener] of Object.entries(listeners ?? {})) {
      const handle = (event: Event) => void (listener as (event: Event, element: E) => unknown)(event, element);
      element.addEventListener(name, handle, capture);
      cleanups.push(() => element.removeEventListener(name, handle, capture));
    }
  }

  for (const { attributes, on, capture, update, mounted } of [parts].flat() as Part<E>[]) {
    let written: Attributes = {};
    const writeAll = (next: Attributes) =>
      write((element) => {
        const before = written;
        written = next;
        for (const name in { ...before, ...next }) {
          if (next[name] !== before[name]) writeAttribute(element, name, next[name]);
        }
      });
    if (typeof attributes === "function") lifecycle.effect(attributes, writeAll);
    else if (attributes) writeAll(attributes);
    if (update) lifecycle.effect(update, write);
    write((element) => {
      listen(element, on, false);
      listen(element, capture, true);
      if (mounted) queueMicrotask(() => ended || cleanups.push(mounted(element)));
    });
  }
  lifecycle.onCleanup(() => {
    ended = true;
    for (const cleanup of cleanups) cleanup?.();
  });
  return (element) => {
    target = element;
    for (const change of waiting.splice(0)) change(element);
  };
}
