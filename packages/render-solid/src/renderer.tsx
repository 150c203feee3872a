import type { Form } from "@rowbound/core/renderer";
import { createHost, formParts, type RenderOptions, stylesFor } from "@rowbound/render-kit";
import { Show, untrack } from "solid-js";
import { createIsClient, provide } from "#solid";
import { bind, HostContext, reactivity } from "./primitives.ts";
import type { Markup, SolidPlugin, SolidWidget } from "./types.ts";
import { Draw, DrawEach } from "./view.tsx";
import { frame } from "./widgets/frame.tsx";

/** `form` and `theme` may change. `plugins` and `styles` are read once for each form. */
export interface FormProps extends RenderOptions<SolidWidget> {
  /** Nothing shows while it is `undefined`. */
  readonly form: Form | undefined;
  /** Markup of your own, in place of the form's title and layout. Dialogs, shortcuts and focus still work. */
  readonly children?: Markup;
}

function show(form: Form, own: readonly SolidPlugin[], props: FormProps): Markup {
  const plugins = [frame, ...own, ...(props.plugins ?? [])];
  const host = { ...createHost(form, reactivity), plugins };
  const p = formParts(host, stylesFor(plugins, props), props);
  const custom = "children" in props;
  return provide(HostContext, host, () => (
    <div ref={bind(p.root)}>
      <Show when={!p.state().closed}>
        <Show when={!custom} fallback={props.children}>
          <Show when={p.state().title}>
            <h2 ref={bind(p.title)}>{p.state().title}</h2>
          </Show>
          <Draw view={form.root} />
        </Show>
        <DrawEach views={p.dialogs()} />
      </Show>
    </div>
  ));
}

/** A `<Form>` that has groups, texts, buttons, dialogs and these plugins. A bundler leaves the other widgets out. */
export function createRenderer(plugins: readonly SolidPlugin[]): (props: FormProps) => Markup {
  return (props) => {
    const isClient = createIsClient();
    return (
      <Show when={isClient() && props.form} keyed>
        {(form) => untrack(() => show(form, plugins, props))}
      </Show>
    );
  };
}
