/** Whatever is started while a piece of markup is made belongs to that piece, and ends when it is removed. */
import { RowboundError } from "@rowbound/core";
import { signal, watch } from "@rowbound/core/renderer";
import type { Reactivity } from "@rowbound/render-kit";

let current: (() => void)[] | undefined;

/** Runs `make` in a scope of its own. Gives what it made, and the function that ends the scope. */
export function scoped<T>(make: () => T): [made: T, end: () => void] {
  const outer = current;
  const cleanups: (() => void)[] = [];
  const end = () => {
    for (const cleanup of cleanups.splice(0).reverse()) cleanup();
  };
  current = cleanups;
  try {
    return [make(), end];
  } catch (error) {
    end();
    throw error;
  } finally {
    current = outer;
  }
}

/** Appends what `make` makes in a scope of its own. Gives the function that ends the scope and removes it. */
export function mountIn(parent: Element | DocumentFragment, make: () => Element): () => void {
  if (!parent) throw new RowboundError("no-element", `The element to mount in is ${parent}. Check its selector.`);
  const [root, end] = scoped(make);
  parent.append(root);
  return () => {
    end();
    root.remove();
  };
}

function onCleanup(cleanup: () => void): void {
  if (!current)
    throw new RowboundError(
      "no-scope",
      "Live markup was made after its widget had returned, so nothing would end it. Make it inside `when` or `each`.",
    );
  current.push(cleanup);
}

export const reactivity: Reactivity = {
  onCleanup,
  effect(read, write) {
    let stop: (() => void) | undefined;
    onCleanup(() => stop?.());
    stop = watch(read, write);
  },
  signal(initial) {
    const cell = signal(initial);
    const set = (value: typeof initial) => {
      cell.value = value;
    };
    return [() => cell.value, set];
  },
};
