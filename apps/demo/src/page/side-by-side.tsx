/** One live form in all three renderers, beside its pending change set. */
import type { ChangeSet, FieldEntry, Form as LiveForm } from "@rowbound/core";
import { watch } from "@rowbound/core/renderer";
import { mount } from "@rowbound/render-dom";
import { drive } from "@rowbound/render-headless";
import { Form } from "@rowbound/render-solid";
import { createSignal, For, onSettled, type ParentProps, Show } from "solid-js";
import { PlainDom } from "./renderers.tsx";

function Pane(props: ParentProps<{ title: string; code: string }>) {
  return (
    <section class="pane" aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        <code>{props.code}</code>
      </header>
      {props.children}
    </section>
  );
}

/** Follows whatever live state `read` looks at. */
function createFollower<T>(read: () => T) {
  const [state, setState] = createSignal({ value: read() });
  onSettled(() => watch(read, (value) => void setState({ value })));
  return () => state().value;
}

function describe(entry: FieldEntry | undefined): string {
  if (!entry) return "";
  if ("text" in entry) return `text ${JSON.stringify(entry.text)}`;
  if ("row" in entry) return `${entry.column} of a new row`;
  return typeof entry.value === "string" ? JSON.stringify(entry.value) : String(entry.value);
}

function Changes(props: { changes: ChangeSet }) {
  return (
    <div class="changes">
      <For each={props.changes.rows} fallback={<p>Nothing is pending. Edit either form, then try Undo.</p>}>
        {(row) => (
          <table>
            <caption>
              <b data-kind={row.kind}>{row.kind}</b> {row.table.name}
            </caption>
            <tbody>
              <For each={row.fields}>
                {({ column, before, after }) => (
                  <tr>
                    <th scope="row">{column}</th>
                    <td>
                      <Show when={before}>
                        <del>{describe(before)}</del>{" "}
                      </Show>
                      <ins>{describe(after)}</ins>
                    </td>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
        )}
      </For>
    </div>
  );
}

export function SideBySide(props: { form: LiveForm }) {
  const ui = drive(props.form);
  const text = createFollower(() => ui.print());
  const changes = createFollower(() => props.form.source.changes);
  return (
    <main class="side-by-side">
      <h1>
        One form, three renderers <small>Type in either form. All four panes show the same live object.</small>
      </h1>
      <Pane title="Solid" code="<Form form={form} />">
        <Form form={props.form} />
      </Pane>
      <Pane title="Plain DOM" code="mount(form, element)">
        <PlainDom mount={(element) => mount(props.form, element)} />
      </Pane>
      <Pane title="Headless" code="drive(form).print()">
        <pre>{text()}</pre>
      </Pane>
      <Pane title="Pending change set" code="form.source.changes">
        <Changes changes={changes()} />
      </Pane>
    </main>
  );
}
