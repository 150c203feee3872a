import type { Issue } from "@rowbound/core";
import type { Form, View, ViewState } from "@rowbound/core/renderer";
import type { Host } from "./host.ts";
import type { Attributes, Part } from "./part.ts";

const anchors = new WeakMap<EventTarget, { readonly view: View; readonly form: Form }>();

/** The innermost view of a form that an event happened in, and whether it was in another form inside that one. */
export function viewAt(event: Event, form: Form): { view: View | undefined; nested: boolean } {
  let nested = false;
  for (const target of event.composedPath()) {
    const anchor = anchors.get(target);
    if (anchor?.form === form) return { view: anchor.view, nested };
    if (target === event.currentTarget) break;
    nested ||= anchor !== undefined;
  }
  return { view: undefined, nested };
}

/** Marks an element as a view's: events inside it go to that view, and a request to focus the view finds it. */
export function anchorPart(host: Host, view: View): Part {
  let anchor: HTMLElement | undefined;
  host.onCleanup(() => {
    if (anchor) anchors.delete(anchor);
    if (host.elements.get(view) === anchor) host.elements.delete(view);
    for (const notify of host.onRemoved) notify();
  });
  return {
    update: () => (element) => {
      anchor = element;
      anchors.set(element, { view, form: host.form });
      host.elements.set(view, element);
    },
  };
}

/** The outermost element of a widget. It has the view's style and span, and whatever `attributes` adds. */
export function viewPart<State extends ViewState>(
  host: Host,
  view: View<State>,
  className: string,
  attributes?: (state: State) => Attributes,
): Part {
  const state = host.follow(view);
  return {
    ...anchorPart(host, view),
    attributes() {
      const { style, span } = state();
      return {
        class: style?.className ? `${className} ${style.className}` : className,
        "data-widget": view.widget,
        "data-name": view.name,
        "data-span": span === 1 ? undefined : span,
        "--_span": span === 1 || span === "full" ? undefined : span,
        "data-tone": style?.tone,
        "data-bold": style?.bold,
        "data-italic": style?.italic,
        "data-background": Boolean(style?.background),
        "--_color": style?.color,
        "--_background": style?.background,
        ...attributes?.(state()),
      };
    },
  };
}

/** The messages at a view. The list is always there, so that a screen reader announces what is added to it. */
export function issuesParts(host: Host, view: View) {
  const state = host.follow(view);
  return {
    issues: () => state().issues,
    list: { attributes: { class: "rb-issues", id: host.id(view, "issues"), "aria-live": "polite" } } satisfies Part,
  };
}

/** One message. */
export function issuePart({ severity }: Issue): Part {
  return { attributes: { class: "rb-issue", "data-severity": severity } };
}

/** Names an element by the view's title, which `titlePart` draws. */
export function titledBy(host: Host, view: View, { label }: ViewState): Attributes {
  return label ? { role: "group", "aria-labelledby": host.id(view, "title") } : {};
}

export function titlePart(host: Host, view: View): Part {
  return { attributes: { class: "rb-title", id: host.id(view, "title") } };
}
