import type { CheckView, ChoiceView, ComboView, FileView, InputView } from "@rowbound/core/renderer";
import * as kit from "@rowbound/render-kit/internal";
import { For, Show } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { FieldFrame, Icon } from "../view.tsx";

function Input(props: { view: InputView }) {
  const p = kit.inputParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <Show when={p.isMultiline()} fallback={<input ref={bind(p.control)} />}>
        <textarea ref={bind(p.control)} />
      </Show>
      <Show when={p.pickerIcon()}>
        <input ref={bind(p.picker)} />
        <button ref={bind(p.pickerButton)}>
          <Icon name={p.pickerIcon()} />
        </button>
      </Show>
    </FieldFrame>
  );
}

function Check(props: { view: CheckView }) {
  const p = kit.checkParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <input ref={bind(p)} />
    </FieldFrame>
  );
}

function Select(props: { view: ChoiceView }) {
  const p = kit.selectParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <select ref={bind(p.select)}>
        <For each={p.options.keys()}>{(key) => <option ref={bind(p.option(key))}>{p.options.label(key)}</option>}</For>
      </select>
      <Icon name="down" />
    </FieldFrame>
  );
}

function Radio(props: { view: ChoiceView }) {
  const p = kit.radioParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <div ref={bind(p.group)}>
        <For each={p.options.keys()}>
          {(key) => (
            <label ref={bind(p.label)}>
              <input ref={bind(p.radio(key))} />
              {p.options.label(key)}
            </label>
          )}
        </For>
      </div>
    </FieldFrame>
  );
}

function Combo(props: { view: ComboView }) {
  const p = kit.comboParts(useHost(), props.view);
  const tag = (key: string) => (
    <span ref={bind(p.tag)}>
      {p.tags.label(key)}
      <Show when={p.editable()}>
        <button ref={bind(p.removeTag(key))}>
          <Icon name="remove" />
        </button>
      </Show>
    </span>
  );
  return (
    <FieldFrame view={props.view}>
      <div ref={bind(p.root)}>
        <For each={p.tags.keys()}>{tag}</For>
        <input ref={bind(p.input)} />
        <Show when={p.hasToggle()}>
          <span ref={bind(p.toggle)}>
            <Icon name="down" />
          </span>
        </Show>
        <Show when={p.state().open}>
          <div ref={bind(p.popup)}>
            <div ref={bind(p.list)}>
              <For each={p.options.keys()}>{(key) => <div ref={bind(p.option(key))}>{p.options.label(key)}</div>}</For>
            </div>
            <div ref={bind(p.status)}>{p.state().statusText}</div>
          </div>
        </Show>
      </div>
    </FieldFrame>
  );
}

function File(props: { view: FileView }) {
  const p = kit.fileParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <div ref={bind(p.root)}>
        <span ref={bind(p.thumbnail)}>
          <Show when={p.isImage}>
            <canvas ref={bind(p.preview)} />
          </Show>
          <Icon name={p.icon} />
        </span>
        <span ref={bind(p.text)}>{p.state().text}</span>
        <span ref={bind(p.pick)}>
          {p.state().pickLabel}
          <input ref={bind(p.input)} />
        </span>
        <Show when={p.state().hasFile}>
          <button ref={bind(p.downloadButton)}>
            <Icon name="download" />
          </button>
        </Show>
      </div>
    </FieldFrame>
  );
}

/** Text, long text, passwords, numbers, dates and times, and JSON. */
export const inputs: SolidPlugin = { widgets: { input: Input }, styles: kit.inputStyles };
/** Check boxes of two or three states. */
export const checkBoxes: SolidPlugin = { widgets: { check: Check }, styles: kit.checkStyles };
/** Selects and radio groups. */
export const choices: SolidPlugin = { widgets: { choice: Select, radio: Radio }, styles: kit.choiceStyles };
/** Lookups, tags and arrays. */
export const combos: SolidPlugin = { widgets: { combo: Combo }, styles: kit.comboStyles };
/** Files and images. */
export const files: SolidPlugin = { widgets: { file: File }, styles: kit.fileStyles };
