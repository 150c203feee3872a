import { RowboundError } from "@rowbound/core";
import type { FieldView, FieldViewState, Form, Live } from "@rowbound/core/renderer";
import { attach, type Control, type Host, type Part, type Parts, type Reactivity } from "@rowbound/render-kit";
import { anchorPart, controlParts, subscribe } from "@rowbound/render-kit/internal";
import { type Accessor, createContext, createMemo, mapArray, onCleanup, untrack, useContext } from "solid-js";
import { effect, isServer, signal } from "#solid";
import type { SolidPlugin } from "./types.ts";

export const reactivity: Reactivity = { signal, effect, onCleanup: (cleanup) => void onCleanup(cleanup) };

/** What the components inside a `<Form>` share. */
export interface SolidHost extends Host {
  readonly plugins: readonly SolidPlugin[];
}

export const HostContext = /* @__PURE__ */ createContext<SolidHost | null>(null);

/** The host of the `<Form>` around, which the kit's functions take. */
export function useHost(): SolidHost {
  const host = useContext(HostContext);
  if (host) return host;
  throw new RowboundError("no-form", "This component shows part of a form. Put it inside `<Form form={form}>`.");
}

/** A `ref` that gives an element its attributes and behaviour: `<input ref={bind(parts.control)} />`. */
export function bind<E extends Element>(parts: Parts<E>): (element: E) => void {
  return attach(reactivity, parts);
}

/**
 * The state of a datasource, row, field, form or view, as a signal. Give a function to follow whichever it gives.
 *
 * @example
 * const invoices = createLive(source);
 * return <p>{invoices().count} invoices</p>;
 */
export function createLive<State>(source: Live<State> | Accessor<Live<State>>): Accessor<State> {
  const current = typeof source === "function" ? createMemo(source) : () => source;
  const reader = createMemo(() => {
    const live = current();
    // Inside the memo: hydration needs the server to make the same computations as the browser.
    if (isServer) return () => live.state;
    const [read, stop] = untrack(() => subscribe(reactivity, live));
    onCleanup(stop);
    return read;
  });
  return () => reader()();
}

/** A field, for JSX of your own. */
export interface FieldBinding {
  readonly view: FieldView;
  readonly state: Accessor<FieldViewState>;
  /** For an `<input>`, `<select>` or `<textarea>`. Give it to each button of a radio group. */
  readonly ref: (control: Control) => void;
}

/**
 * Binds a control of your own to a column. Inside a `<Form>` it also has the form's shortcuts, and takes the focus when
 * a save finds it at fault.
 *
 * @example
 * const email = createField(form, "email");
 * return <label>{email.state().label} <input ref={email.ref} /></label>;
 */
export function createField(form: Form, column: string): FieldBinding {
  const view = form.field(column);
  const state = createLive(view);
  const host = useContext(HostContext);
  const events = (): Part =>
    host?.form === form
      ? anchorPart(host, view)
      : { on: { focus: () => view.emit({ type: "focus" }), blur: () => view.emit({ type: "blur" }) } };

  // A ref may not start effects, so it only lists its control. Those that a `<Show>` has removed since are let go.
  const [controls, setControls] = signal<readonly Control[]>([]);
  const shown = new WeakSet<Control>();
  let listed: readonly Control[] = [];
  const ref = (control: Control) => {
    listed = [...listed.filter((other) => other.isConnected || !shown.has(other)), control];
    setControls(listed);
    queueMicrotask(() => control.isConnected && shown.add(control));
  };
  const bound = mapArray(controls, (control) => bind([...controlParts(form, view, control, state), events()])(control));
  effect(bound, () => {});
  return { view, state, ref };
}
