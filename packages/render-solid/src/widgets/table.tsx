import type { RowView, TableView } from "@rowbound/core/renderer";
import { tableParts, tableStyles } from "@rowbound/render-kit/internal";
import { For, Show } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { Draw, DrawEach, Icon, Issues } from "../view.tsx";

function Table(props: { view: TableView }) {
  const p = tableParts(useHost(), props.view);

  const heading = (key: string) => (
    <th ref={bind(p.heading(key))}>
      <Show when={p.columns.get(key)?.sortable} fallback={p.columns.label(key)}>
        <button ref={bind(p.sortButton(key))}>
          {p.columns.label(key)}
          <Icon name={p.columns.get(key)?.sort} />
        </button>
      </Show>
    </th>
  );

  function row(view: RowView) {
    const r = p.rowParts(view);
    return (
      <tbody>
        <tr ref={bind(r.root)}>
          <td ref={bind(p.gutter)}>
            <Show when={r.icon()}>
              <span ref={bind(r.mark)}>
                <Icon name={r.icon()} />
              </span>
            </Show>
          </td>
          <For each={r.cells()}>
            {(cell) => (
              <td ref={bind(r.cell(cell))}>
                <Draw view={cell} />
              </td>
            )}
          </For>
          <Show when={p.state().actionsLabel}>
            <td ref={bind(p.actions)}>
              <DrawEach views={r.state().actions} />
            </td>
          </Show>
        </tr>
        <Show when={r.state().issues.length > 0}>
          <tr>
            <td ref={bind(p.wholeRow)}>
              <Issues view={view} />
            </td>
          </tr>
        </Show>
      </tbody>
    );
  }

  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.head)}>
        <Show when={p.state().label}>
          <div ref={bind(p.title)}>{p.state().label}</div>
        </Show>
        <Draw view={p.state().header} />
      </div>
      <div ref={bind(p.frame)}>
        <table ref={bind(p.table)}>
          <thead>
            <tr>
              <td ref={bind(p.gutter)} />
              <For each={p.columns.keys()}>{heading}</For>
              <Show when={p.state().actionsLabel}>
                <th>
                  <span class="rb-unseen">{p.state().actionsLabel}</span>
                </th>
              </Show>
            </tr>
          </thead>
          <For each={p.state().rows}>{row}</For>
        </table>
        <Show when={p.emptyText()}>
          <div ref={bind(p.empty)}>{p.emptyText()}</div>
        </Show>
      </div>
      <Issues view={props.view} />
      <Draw view={p.state().footer} />
    </div>
  );
}

/** Detail tables and lists, which the dialogs for lookups, differences and conflicts use too. */
export const tables: SolidPlugin = { widgets: { table: Table }, styles: tableStyles };
