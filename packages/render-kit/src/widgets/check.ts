import type { CheckView } from "@rowbound/core/renderer";
import { boundPart } from "../parts/bound.ts";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { controlAttributes } from "./field.ts";

/** Binds a check box of two or three states. */
export function checkedPart(view: CheckView, follow: () => unknown): Part<HTMLInputElement> {
  const write = (box: HTMLInputElement) => {
    box.checked = view.state.checked === true;
    box.indeterminate = view.state.checked === null;
  };
  return boundPart(follow, write, () => view.toggle());
}

/** The `<input>` of a check box. */
export function checkParts(host: Host, view: CheckView): Part<HTMLInputElement>[] {
  const state = host.follow(view);
  const attributes = () => ({
    ...controlAttributes(host, view, state()),
    type: "checkbox",
    class: "rb-check",
    name: view.name,
    disabled: !state().enabled,
    "aria-readonly": state().readOnly || undefined,
  });
  return [{ attributes }, checkedPart(view, state)];
}
