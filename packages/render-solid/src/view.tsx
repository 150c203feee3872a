import type { Issue } from "@rowbound/core";
import type { FieldView, View } from "@rowbound/core/renderer";
import { widgetFor } from "@rowbound/render-kit";
import { fieldParts, iconParts, issuePart, issuesParts } from "@rowbound/render-kit/internal";
import { createComponent, For, Show } from "solid-js";
import { bind, useHost } from "./primitives.ts";
import type { Markup } from "./types.ts";

export function WhileVisible(props: { readonly view: View; readonly children: Markup }): Markup {
  const state = useHost().follow(props.view);
  return <Show when={state().visible}>{props.children}</Show>;
}

function drawView(view: View): Markup {
  const { plugins } = useHost();
  return <WhileVisible view={view}>{createComponent(widgetFor(plugins, view), { view })}</WhileVisible>;
}

/** Draws a view with its widget, for as long as it is visible: `<Draw view={form.field("email")} />`. */
export function Draw(props: { readonly view: View | undefined }): Markup {
  return (
    <Show when={props.view} keyed>
      {drawView}
    </Show>
  );
}

/** Draws a list of views. Each keeps its elements for as long as the list holds it. */
export function DrawEach(props: { readonly views: readonly View[] }): Markup {
  return <For each={props.views}>{drawView}</For>;
}

/** An icon by its name, or by an SVG path on a grid of 16 by 16. With no name it is nothing. */
export function Icon(props: { readonly name: string | undefined }): Markup {
  const p = iconParts(() => props.name);
  return (
    <Show when={props.name}>
      <svg aria-hidden="true" ref={bind(p.svg)}>
        <path ref={bind(p.path)} />
      </svg>
    </Show>
  );
}

export function issueLine(issue: Issue): Markup {
  return (
    <div ref={bind(issuePart(issue))}>
      <Icon name={issue.severity} />
      {issue.message}
    </div>
  );
}

/** The messages at a view. */
export function Issues(props: { readonly view: View }): Markup {
  const p = issuesParts(useHost(), props.view);
  return (
    <div ref={bind(p.list)}>
      <For each={p.issues()}>{issueLine}</For>
    </div>
  );
}

/** Puts a field's label, marks, buttons, help and issues around its control. */
export function FieldFrame(props: { readonly view: FieldView; readonly children: Markup }): Markup {
  const p = fieldParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <label ref={bind(p.label)}>
        {p.state().label}
        <span ref={bind(p.mark)} />
      </label>
      <div ref={bind(p.box)}>
        {props.children}
        <DrawEach views={p.state().actions} />
      </div>
      <Issues view={props.view} />
      <Show when={p.state().help}>
        <div ref={bind(p.help)}>{p.state().help}</div>
      </Show>
    </div>
  );
}
