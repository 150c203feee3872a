import type { Part } from "./part.ts";

/** Binds a control's properties: `write` runs on each change of state, and after each `change` that `send` passed on. */
export function boundPart<E extends Element>(
  follow: () => unknown,
  write: (element: E) => void,
  send: (element: E) => void,
): Part<E> {
  return {
    update() {
      follow();
      return (element) => write(element);
    },
    on: {
      change(_, element) {
        send(element);
        // The browser has changed the control already, and an edit that is refused changes no state.
        write(element);
      },
    },
  };
}
