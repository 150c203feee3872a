import type { ChoiceView } from "@rowbound/core/renderer";
import { boundPart } from "../parts/bound.ts";
import type { Host } from "../parts/host.ts";
import { keyed } from "../parts/keyed.ts";
import type { Part } from "../parts/part.ts";
import { controlAttributes } from "./field.ts";

/** A `<select>` and its `<option>`s. */
export function selectParts(host: Host, view: ChoiceView) {
  const state = host.follow(view);
  const options = keyed(() => state().options);
  const attributes = () => ({
    ...controlAttributes(host, view, state()),
    class: "rb-input rb-select",
    name: view.name,
    disabled: !state().enabled,
    "aria-readonly": state().readOnly || undefined,
  });
  const write = (select: HTMLSelectElement) => {
    select.value = view.state.selected ?? "";
  };
  return {
    options,
    select: [{ attributes }, boundPart(state, write, (select) => view.choose(select.value))],
    option: (key: string): Part => ({
      attributes: () => ({
        value: key,
        // For an option that is drawn after its select was written.
        selected: state().selected === key,
        // A select has no read-only state of its own.
        disabled: state().readOnly && state().selected !== key,
      }),
    }),
  };
}

/** A group of radio buttons. The platform gives them their arrow keys. */
export function radioParts(host: Host, view: ChoiceView) {
  const state = host.follow(view);
  const options = keyed(() => state().options);
  const write = (radio: HTMLInputElement) => {
    radio.checked = radio.value === view.state.selected;
  };
  const group: Part = {
    attributes: () => ({
      ...controlAttributes(host, view, state()),
      id: undefined,
      class: "rb-radios",
      role: "radiogroup",
      "aria-readonly": state().readOnly || undefined,
    }),
    on: {
      // A choice that is refused has unchecked the one that holds.
      change(_, element) {
        for (const radio of element.querySelectorAll("input")) write(radio);
      },
    },
  };
  const radio = (key: string): Part<HTMLInputElement>[] => [
    {
      attributes: () => ({
        type: "radio",
        class: "rb-check",
        name: host.id(view),
        value: key,
        disabled: !state().enabled,
      }),
    },
    boundPart(state, write, () => view.choose(key)),
  ];
  return { options, group, radio, label: { attributes: { class: "rb-radio" } } satisfies Part };
}
