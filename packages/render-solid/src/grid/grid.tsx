import type { GridView } from "@rowbound/core";
import type { GridLine, Live, View } from "@rowbound/core/renderer";
import type { Part } from "@rowbound/render-kit";
import { gridParts, gridStyles } from "@rowbound/render-kit/internal/grid";
import { For, Show } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { Draw, Icon, issueLine } from "../view.tsx";

/** A view in an element that is made anew with it. */
function Overlay(props: { view: View | undefined; part: Part }) {
  return (
    <Show when={props.view} keyed>
      {(view) => (
        <div ref={bind(props.part)}>
          <Draw view={view} />
        </div>
      )}
    </Show>
  );
}

function Grid(props: { view: GridView }) {
  const p = gridParts(useHost(), props.view);

  function heading(key: string) {
    const c = p.heading(key);
    return (
      <div ref={bind(c.root)}>
        <span ref={bind(c.text)}>{c.label()}</span>
        <Show when={c.icon()}>
          <span ref={bind(c.mark)}>
            <Icon name={c.icon()} />
            {c.rank()}
          </span>
        </Show>
        <span ref={bind(c.menu)}>
          <Icon name="down" />
        </span>
        <span ref={bind(c.edge)} />
      </div>
    );
  }

  function line(slot: Live<GridLine>) {
    const l = p.line(slot);
    const cell = (key: string) => {
      const c = l.cell(key);
      if (c.kind === "text") return <div ref={bind(c.root)} textContent={c.text()} />;
      const picture = c.kind === "check" ? <span ref={bind(c.check)} /> : <canvas ref={bind(c.image())} />;
      return (
        <div ref={bind(c.root)}>
          {picture}
          {c.text()}
        </div>
      );
    };
    return (
      <div ref={bind(l.root)}>
        <div ref={bind(l.gutter)}>
          <Icon name={l.icon()} />
          <span class="rb-grid-text">{l.heading()}</span>
          <span class="rb-grid-size">{l.count()}</span>
        </div>
        <For each={p.columns()}>{cell}</For>
      </div>
    );
  }

  function total(key: string) {
    const t = p.total(key);
    return (
      <div ref={bind(t.root)}>
        <span class="rb-grid-text">{t.label()}</span>
        {t.text()}
      </div>
    );
  }

  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.scroller)}>
        <div ref={bind(p.spacer)}>
          <div ref={bind(p.stage)}>
            <div ref={bind(p.cells)}>
              <div ref={bind(p.header)}>
                <div ref={bind(p.corner)}>
                  <span class="rb-unseen">{p.state().gutterLabel}</span>
                </div>
                <For each={p.columns()}>{heading}</For>
              </div>
              <div ref={bind(p.body)}>
                <div ref={bind(p.lines)}>
                  <For each={p.slots()}>{line}</For>
                </div>
              </div>
              <Show when={p.state().totals}>
                <div ref={bind(p.footer)}>
                  <div ref={bind(p.footerCorner)}>
                    <span class="rb-grid-text">{p.state().totalsLabel}</span>
                  </div>
                  <For each={p.columns()}>{total}</For>
                </div>
              </Show>
            </div>
            <div ref={bind(p.cursor)}>
              <textarea ref={bind(p.keys)} />
              <Overlay view={p.state().editor} part={p.editor} />
              <Show when={p.issues().length > 0}>
                <div ref={bind(p.note)}>
                  <For each={p.issues()}>{issueLine}</For>
                </div>
              </Show>
            </div>
          </div>
        </div>
      </div>
      <div ref={bind(p.empty)}>{p.state().emptyText}</div>
      <Show when={p.state().errorText}>
        <div ref={bind(p.failure)}>
          {p.state().errorText}
          <Draw view={p.state().retry} />
        </div>
      </Show>
      <Overlay view={p.state().menu} part={p.menu} />
    </div>
  );
}

/**
 * Draws grids. Their editors, panels and menus need `inputs`, `choices`, `checkBoxes`, `combos` and `menus`.
 *
 * @example
 * <Form form={invoices} plugins={[grids]} />
 */
export const grids: SolidPlugin = { widgets: { grid: Grid }, styles: gridStyles };
