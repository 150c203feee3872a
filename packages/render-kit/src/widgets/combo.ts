import type { ComboView, Move } from "@rowbound/core/renderer";
import { focusView } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { keyed } from "../parts/keyed.ts";
import { moveKeys, onKeys, step } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { popoverPart } from "../parts/popover.ts";
import { textPart } from "../parts/text-binding.ts";
import { isEditable, textAttributes } from "./field.ts";

/** A click must not take the focus from the input, which would close the list. */
const keepFocus = (event: Event) => event.preventDefault();

/** From the start of the text, the arrow keys go through the tags' buttons. */
function moveAmongTags(from: HTMLElement, to: Move): boolean {
  const stops = [...(from.closest(".rb-combo")?.querySelectorAll<HTMLElement>(".rb-tag > button, input") ?? [])];
  step(stops, from, to)?.focus();
  return stops.length > 1;
}

/** A combo box: an input, the tags before it, and a list of options in a popover. */
export function comboParts(host: Host, view: ComboView) {
  const state = host.follow(view);
  const options = keyed(() => state().options);
  const tags = keyed(() => state().tags);
  const optionId = (key: string) => host.id(view, `option-${encodeURIComponent(key)}`);
  const activeKey = () => (state().open ? state().options[state().active]?.key : undefined);
  const whileOpen = (run: () => void) => () => view.state.open && run();

  const keys = (input: HTMLInputElement) =>
    onKeys({
      ArrowDown: () => view.move("next"),
      ArrowUp: () => view.move("previous"),
      "Alt+ArrowDown": () => view.open(),
      "Alt+ArrowUp": () => view.close(),
      PageDown: whileOpen(() => view.move("last")),
      PageUp: whileOpen(() => view.move("first")),
      Escape: whileOpen(() => view.close()),
      Enter: () => (view.state.open || (view.state.tags !== undefined && input.value !== "")) && view.choose(),
      Backspace: () => Boolean(view.state.tags?.length) && input.value === "" && view.remove(),
      ArrowLeft: () => input.selectionEnd === 0 && moveAmongTags(input, "previous"),
    });

  const input: Part<HTMLInputElement> = {
    attributes() {
      const active = activeKey();
      return {
        ...textAttributes(host, view, state()),
        type: "text",
        role: "combobox",
        autocomplete: "off",
        spellcheck: "false",
        "aria-autocomplete": "list",
        "aria-expanded": state().open,
        "aria-controls": state().open ? host.id(view, "list") : undefined,
        "aria-activedescendant": active === undefined ? undefined : optionId(active),
      };
    },
    on: {
      keydown: (event, element) => keys(element)(event, element),
      // So that typing starts a new search.
      focus: (_, element) => element.select(),
    },
  };
  const toggle: Part = {
    attributes: { class: "rb-toggle", "aria-hidden": true },
    on: {
      mousedown: keepFocus,
      click() {
        focusView(host, view);
        if (view.state.open) view.close();
        else view.open();
      },
    },
  };
  const list: Part = {
    attributes: () => ({
      class: "rb-options",
      role: "listbox",
      id: host.id(view, "list"),
      tabindex: -1,
      hidden: state().options.length === 0,
      "aria-labelledby": host.id(view, "label"),
    }),
    on: {
      scroll(_, { scrollTop, clientHeight, scrollHeight }) {
        if (view.state.hasMore && scrollTop + clientHeight * 1.5 >= scrollHeight) view.more();
      },
    },
  };
  function option(key: string): Part {
    let was = false;
    return {
      attributes: () => ({
        class: "rb-option",
        role: "option",
        id: optionId(key),
        "aria-selected": activeKey() === key,
      }),
      update() {
        const active = activeKey() === key;
        return (element) => {
          if (active && !was) element.scrollIntoView?.({ block: "nearest" });
          was = active;
        };
      },
      on: { click: () => view.choose(key) },
    };
  }
  function removeTag(key: string): Part {
    const remove = () => {
      focusView(host, view);
      view.remove(key);
    };
    return {
      attributes: () => ({ type: "button", tabindex: -1, "aria-label": tags.get(key)?.removeLabel }),
      on: {
        click: remove,
        keydown: (event, button) =>
          onKeys({
            ...moveKeys("horizontal", (to) => moveAmongTags(button, to)),
            Enter: remove,
            Backspace: remove,
            Delete: remove,
          })(event, button),
      },
    };
  }
  return {
    state,
    options,
    tags,
    editable: () => isEditable(state()),
    hasToggle: () => view.widget !== "array" && isEditable(state()),
    root: { attributes: { class: "rb-combo" } } satisfies Part,
    tag: { attributes: { class: "rb-tag" } } satisfies Part,
    removeTag,
    input: [input, textPart(view, state)],
    toggle,
    popup: [
      popoverPart("below", (popup) => popup.closest(".rb-control")),
      { attributes: { class: "rb-popover rb-combo-popup" }, on: { mousedown: keepFocus } },
    ],
    list,
    option,
    status: { attributes: { class: "rb-combo-status", role: "status" } } satisfies Part,
  };
}
