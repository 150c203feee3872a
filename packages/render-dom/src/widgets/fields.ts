import type { CheckView, ChoiceView, ComboView, FileView, InputView } from "@rowbound/core/renderer";
import * as kit from "@rowbound/render-kit/internal";
import { each, fragment, h, icon, when } from "../markup.ts";
import { type DomHost, type DomPlugin, fieldFrame } from "../view.ts";

function input(view: InputView, host: DomHost): Node {
  const p = kit.inputParts(host, view);
  return fieldFrame(
    view,
    host,
    when(
      () => (p.isMultiline() ? "textarea" : "input"),
      (tag) => h(tag, p.control),
    ),
    when(p.pickerIcon, (name) => fragment(h("input", p.picker), h("button", p.pickerButton, icon(name)))),
  );
}

function check(view: CheckView, host: DomHost): Node {
  return fieldFrame(view, host, h("input", kit.checkParts(host, view)));
}

function select(view: ChoiceView, host: DomHost): Node {
  const p = kit.selectParts(host, view);
  const options = each(p.options.keys, (key) => h("option", p.option(key), () => p.options.label(key)));
  return fieldFrame(view, host, h("select", p.select, options), icon("down"));
}

function radio(view: ChoiceView, host: DomHost): Node {
  const p = kit.radioParts(host, view);
  const option = (key: string) => h("label", p.label, h("input", p.radio(key)), () => p.options.label(key));
  return fieldFrame(view, host, h("div", p.group, each(p.options.keys, option)));
}

function combo(view: ComboView, host: DomHost): Node {
  const p = kit.comboParts(host, view);
  const tag = (key: string) =>
    h(
      "span",
      p.tag,
      () => p.tags.label(key),
      when(p.editable, () => h("button", p.removeTag(key), icon("remove"))),
    );
  const option = (key: string) => h("div", p.option(key), () => p.options.label(key));
  const popup = () =>
    h(
      "div",
      p.popup,
      h("div", p.list, each(p.options.keys, option)),
      h("div", p.status, () => p.state().statusText),
    );
  return fieldFrame(
    view,
    host,
    h(
      "div",
      p.root,
      each(p.tags.keys, tag),
      h("input", p.input),
      when(p.hasToggle, () => h("span", p.toggle, icon("down"))),
      when(() => p.state().open, popup),
    ),
  );
}

function file(view: FileView, host: DomHost): Node {
  const p = kit.fileParts(host, view);
  return fieldFrame(
    view,
    host,
    h(
      "div",
      p.root,
      h("span", p.thumbnail, p.isImage && h("canvas", p.preview), icon(p.icon)),
      h("span", p.text, () => p.state().text),
      h("span", p.pick, () => p.state().pickLabel, h("input", p.input)),
      when(
        () => p.state().hasFile,
        () => h("button", p.downloadButton, icon("download")),
      ),
    ),
  );
}

/** Text, long text, passwords, numbers, dates and times, and JSON. */
export const inputs: DomPlugin = { widgets: { input }, styles: kit.inputStyles };
/** Check boxes of two or three states. */
export const checkBoxes: DomPlugin = { widgets: { check }, styles: kit.checkStyles };
/** Selects and radio groups. */
export const choices: DomPlugin = { widgets: { choice: select, radio }, styles: kit.choiceStyles };
/** Lookups, tags and arrays. */
export const combos: DomPlugin = { widgets: { combo }, styles: kit.comboStyles };
/** Files and images. */
export const files: DomPlugin = { widgets: { file }, styles: kit.fileStyles };
