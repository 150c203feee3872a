import {
  type Accessor,
  type Context,
  createComponent,
  createRenderEffect,
  createSignal,
  type JSX,
  onMount,
  sharedConfig,
  untrack,
} from "solid-js-v1";
import { template as clientTemplate, isServer } from "solid-js-v1/web";

export { isServer };

export const template = isServer ? () => undefined : clientTemplate;

export function signal<T>(initial: T): [Accessor<T>, (value: T) => void] {
  const [get, set] = createSignal(initial);
  return [get, (value) => void set(() => value)];
}

export function effect<T>(read: () => T, write: (value: T) => void): void {
  createRenderEffect(() => {
    const value = read();
    untrack(() => write(value));
  });
}

export function provide<T>(context: Context<T>, value: T, children: () => JSX.Element): JSX.Element {
  return createComponent(context.Provider, {
    value,
    get children() {
      return children();
    },
  });
}

/** False on a server, and in a browser until the server's markup has been taken over. */
export function createIsClient(): Accessor<boolean> {
  const [isClient, setIsClient] = signal(!isServer && !sharedConfig.context);
  onMount(() => setIsClient(true));
  return isClient;
}
