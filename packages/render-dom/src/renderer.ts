import type { Form } from "@rowbound/core/renderer";
import { createHost, formParts, type RenderOptions, stylesFor, widgetFor } from "@rowbound/render-kit";
import { each, fragment, h, when } from "./markup.ts";
import { mountIn, reactivity } from "./scope.ts";
import type { DomHost, DomPlugin, DomWidget } from "./view.ts";
import { frame } from "./widgets/frame.ts";

/** What `mount` and `bindForm` take. */
export type MountOptions = RenderOptions<DomWidget>;

/** Shows a form at the end of an element or a shadow root. Gives the function that unmounts it, and leaves it open. */
export type Mount = (form: Form, element: Element | DocumentFragment, options?: MountOptions) => () => void;

/** Starts showing a form, within the current scope. */
export function show(form: Form, own: readonly DomPlugin[], options: MountOptions) {
  const plugins = [frame, ...own, ...(options.plugins ?? [])];
  const host: DomHost = {
    ...createHost(form, reactivity),
    draw(view) {
      const state = host.follow(view);
      return when(
        () => state().visible,
        () => widgetFor(plugins, view)(view, host),
      );
    },
  };
  return { host, parts: formParts(host, stylesFor(plugins, options), options) };
}

/** A `mount` that has groups, texts, buttons, dialogs and these plugins. A bundler leaves the other widgets out. */
export function createRenderer(plugins: readonly DomPlugin[]): Mount {
  return (form, element, options = {}) =>
    mountIn(element, () => {
      const { host, parts } = show(form, plugins, options);
      const content = () =>
        fragment(
          when(
            () => parts.state().title,
            (title) => h("h2", parts.title, title),
          ),
          host.draw(form.root),
          each(parts.dialogs, host.draw),
        );
      return h(
        "div",
        parts.root,
        when(() => !parts.state().closed, content),
      );
    });
}
