import { template as clientTemplate, isServer } from "@solidjs/web";
import {
  type Accessor,
  type Context,
  createComponent,
  createRenderEffect,
  createSignal,
  isHydrating,
  onHydrationEnd,
  untrack,
} from "solid-js";
import type { Markup } from "../types.ts";

export { isServer };

export const template = isServer ? () => undefined : clientTemplate;

export function signal<T>(initial: T): [Accessor<T>, (value: T) => void] {
  // A subscription writes whenever the form changes, which may be while a component is being made.
  const [get, set] = createSignal({ value: initial }, { ownedWrite: true, equals: (a, b) => a.value === b.value });
  return [() => get().value, (value) => void set({ value })];
}

export function effect<T>(read: () => T, write: (value: T) => void): void {
  createRenderEffect(read, (value) => void untrack(() => write(value)));
}

export function provide<T>(context: Context<T>, value: T, children: () => Markup): Markup {
  return createComponent(context, {
    value,
    get children() {
      return children();
    },
  });
}

/** False on a server, and in a browser until the server's markup has been taken over. */
export function createIsClient(): Accessor<boolean> {
  const [isClient, setIsClient] = signal(!isServer && !isHydrating());
  if (!isServer && isHydrating()) onHydrationEnd(() => setIsClient(true));
  return isClient;
}
