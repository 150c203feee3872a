import type { OutlineView, TextView } from "@rowbound/core/renderer";
import { codeParts, designStyles, outlineParts } from "@rowbound/render-kit/internal/design";
import { For } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { Icon } from "../view.tsx";

function Outline(props: { view: OutlineView }) {
  const p = outlineParts(useHost(), props.view);
  const line = (index: number) => {
    const item = p.item(index);
    return (
      <div ref={bind(item.root)}>
        <Icon name={item.icon()} />
        <span class="rb-outline-label">{item.label()}</span>
        <span class="rb-outline-note">{item.note()}</span>
        <span class="rb-outline-grip">
          <Icon name={p.gripIcon} />
        </span>
      </div>
    );
  };
  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.title)}>{p.state().label}</div>
      <div ref={bind(p.tree)}>
        <For each={p.indexes()}>{line}</For>
      </div>
      <div ref={bind(p.help)}>{p.state().help}</div>
    </div>
  );
}

function Code(props: { view: TextView }) {
  const p = codeParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <button ref={bind(p.copy)}>
        <Icon name="duplicate" />
        {p.copyLabel}
      </button>
      <div ref={bind(p.status)}>{p.outcome()}</div>
      <pre ref={bind(p.source)}>{p.state().text}</pre>
    </div>
  );
}

/** Draws design mode, together with `inputs`, `choices`, `checkBoxes` and `tabSets`. */
export const designer: SolidPlugin = { widgets: { outline: Outline, "text.code": Code }, styles: designStyles };
