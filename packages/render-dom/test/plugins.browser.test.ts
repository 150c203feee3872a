import { createForm } from "@rowbound/core";
import { createRenderer, type DomPlugin, h, inputs, mount } from "@rowbound/render-dom";
import { expect, test } from "vitest";
import { stage } from "../../../test/support/browser/stage.ts";
import { starRating } from "../../../test/support/browser/stars/dom.ts";
import { starSuite } from "../../../test/support/browser/suite/stars.ts";

starSuite((form, container) => mount(form, container, { plugins: [starRating] }));

test("a plugin replaces a built-in widget everywhere, and the narrowest name wins", () => {
  const form = createForm({ values: { name: "", age: 30, agreed: false }, actions: [] });
  const container = stage();
  const says = (text: string) => () => h("p", undefined, text);
  const plugins: DomPlugin[] = [{ widgets: { "input.text": says("text") } }, { widgets: { input: says("input") } }];
  const unmount = mount(form, container, { plugins });
  expect([...container.querySelectorAll("p")].map((each) => each.textContent)).toEqual(["text", "input"]);
  expect(container.querySelectorAll("input")).toHaveLength(1);
  unmount();
});

test("a renderer that lacks a widget names it, and leaves nothing behind", () => {
  const container = stage();
  const form = createForm({ values: { name: "", agreed: false } });
  expect(() => createRenderer([inputs])(form, container)).toThrow(/No plugin draws a view of kind `check`/);
  expect(container.childNodes).toHaveLength(0);
});

test("a missing element, or a form that was not awaited, is named as the mistake", () => {
  const form = createForm({ values: { name: "" } });
  expect(() => mount(form, null as never)).toThrow(/Check its selector/);
  expect(() => mount(Promise.resolve(form) as never, stage())).toThrow(/await openForm/);
});
