import type { ActionView, DialogView, GroupView, TextView, ToolbarView } from "@rowbound/core/renderer";
import { actionParts, dialogParts, groupParts, textParts, toolbarParts } from "@rowbound/render-kit/internal";
import { Show } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { Draw, DrawEach, Icon, Issues } from "../view.tsx";

function Group(props: { view: GroupView }) {
  const p = groupParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <Show when={p.state().label}>
        <div ref={bind(p.title)}>{p.state().label}</div>
      </Show>
      <div ref={bind(p.body)}>
        <DrawEach views={p.state().children} />
      </div>
      <Issues view={props.view} />
    </div>
  );
}

function Text(props: { view: TextView }) {
  const p = textParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <Show when={p.captionText()}>
        <div ref={bind(p.caption)}>{p.captionText()}</div>
      </Show>
      <div ref={bind(p.words)}>{p.state().text}</div>
    </div>
  );
}

export function Action(props: { view: ActionView; inMenu?: boolean }) {
  const p = actionParts(useHost(), props.view, props.inMenu);
  return (
    <button ref={bind(p.root)}>
      <Icon name={p.icon()} />
      {p.text()}
    </button>
  );
}

function Toolbar(props: { view: ToolbarView }) {
  const p = toolbarParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <DrawEach views={p.state().children} />
    </div>
  );
}

function Dialog(props: { view: DialogView }) {
  const p = dialogParts(useHost(), props.view);
  return (
    <dialog ref={bind(p.root)}>
      <Show when={p.state().label}>
        <h2 ref={bind(p.title)}>{p.state().label}</h2>
      </Show>
      <div ref={bind(p.body)}>
        <Draw view={p.state().body} />
      </div>
      <div ref={bind(p.footer)}>
        <DrawEach views={p.state().actions} />
      </div>
    </dialog>
  );
}

/** What every form is made of, and so every renderer has. */
export const frame: SolidPlugin = {
  widgets: { group: Group, text: Text, action: Action, toolbar: Toolbar, dialog: Dialog },
};
