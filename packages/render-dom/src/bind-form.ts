import type { Form } from "@rowbound/core/renderer";
import { attach, type Control, type Part } from "@rowbound/render-kit";
import { anchorPart, controlParts } from "@rowbound/render-kit/internal";
import { builtIns } from "./built-in.ts";
import { each, h } from "./markup.ts";
import { type MountOptions, show } from "./renderer.ts";
import { mountIn, reactivity, scoped } from "./scope.ts";
import type { DomHost } from "./view.ts";

const CONTROLS =
  ":is(input, select, textarea)[name]:not([type=hidden], [type=submit], [type=reset], [type=button], [type=image])";
const BOUND = `:is(${CONTROLS}, output[name], [data-rb-issues]):not([data-rb-ignore], .rb *)`;

function bindElement(host: DomHost, element: HTMLElement): void {
  const issuesOf = element.dataset.rbIssues;
  const view = host.form.field(issuesOf ?? element.getAttribute("name") ?? "");
  const state = host.follow(view);
  if (element.matches(CONTROLS)) {
    const control = element as Control;
    attach(reactivity, [...controlParts(host.form, view, control, state), anchorPart(host, view)])(control);
    return;
  }
  const words = () =>
    issuesOf === undefined
      ? state().text
      : state()
          .issues.map(({ message }) => message)
          .join("\n");
  reactivity.effect(words, (text) => {
    element.textContent = text;
  });
}

/** Binds what an element holds now, and what is added to it later. */
function bindContents(host: DomHost, container: HTMLElement): void {
  const bound = new Map<HTMLElement, () => void>();
  const rebind = () => {
    // Not the element's own method, which a control of that name would hide.
    const found = new Set(Element.prototype.querySelectorAll.call(container, BOUND) as NodeListOf<HTMLElement>);
    for (const [element, end] of bound) {
      if (found.has(element)) continue;
      bound.delete(element);
      end();
    }
    for (const element of found) {
      if (!bound.has(element)) bound.set(element, scoped(() => bindElement(host, element))[1]);
    }
  };
  const observer = new MutationObserver(rebind);
  reactivity.onCleanup(() => {
    observer.disconnect();
    for (const end of bound.values()) end();
  });
  rebind();
  observer.observe(container, { childList: true, subtree: true });
}

/**
 * Binds markup of your own: each control to the field of its `name`, submit to the form's save, and reset to its reset.
 * An `<output name>` shows a field's text, and an element with `data-rb-issues="name"` its messages. Gives the function
 * that unbinds.
 *
 * @example
 * bindForm(createForm({ values: { email: "" }, onSubmit }), document.forms[0]);
 */
export function bindForm(form: Form, element: HTMLElement, options: MountOptions = {}): () => void {
  return mountIn(element, () => {
    const { host, parts } = show(form, builtIns, options);
    const instead = (run: () => unknown) => (event: Event) => {
      event.preventDefault();
      run();
    };
    const submitting: Part = { on: { submit: instead(() => form.save()), reset: instead(() => form.reset()) } };
    attach(reactivity, [...parts.behaviour, submitting])(element);
    // The browser's own check would stop the submit, and with it the form's rules and messages.
    if (!element.hasAttribute("novalidate")) {
      element.setAttribute("novalidate", "");
      reactivity.onCleanup(() => element.removeAttribute("novalidate"));
    }
    bindContents(host, element);
    return h("div", [parts.theme, { attributes: { "data-bare": true } }], each(parts.dialogs, host.draw));
  });
}
