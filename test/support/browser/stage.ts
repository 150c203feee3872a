import type { Form } from "@rowbound/core";
import type { RenderOptions } from "@rowbound/render-kit";
import { expect, onTestFinished, vi } from "vitest";
import { settle, uiOf } from "./ui.ts";

export type Options = Omit<RenderOptions<never>, "plugins">;

/** The renderer under test. */
export type Render = (form: Form, container: HTMLElement | ShadowRoot, options?: Options) => () => void;

/** An element of the page for this test alone. The test fails if anything is logged, as Solid's own checks do. */
export function stage(): HTMLElement {
  const container = document.body.appendChild(document.createElement("main"));
  const logs = [vi.spyOn(console, "warn"), vi.spyOn(console, "error")];
  onTestFinished(() => {
    container.remove();
    const logged = logs.flatMap((log) => log.mock.calls);
    for (const log of logs) log.mockRestore();
    expect(logged).toEqual([]);
  });
  return container;
}

/** Shows a form until the test ends, and gives the way to use it. */
export async function show(
  render: Render,
  form: Form,
  options?: Options,
  container: HTMLElement | ShadowRoot = stage(),
) {
  let end: (() => void) | undefined = render(form, container, options);
  const unmount = () => {
    end?.();
    end = undefined;
  };
  onTestFinished(unmount);
  await settle(form);
  return { ...uiOf(form, container, unmount), container };
}

/** The element that has the focus, which most tests expect to be an input. */
export function focused(): HTMLInputElement {
  return document.activeElement as HTMLInputElement;
}

export function one<E extends HTMLElement = HTMLElement>(selector: string, scope: ParentNode = document): E {
  const element = scope.querySelector<E>(selector);
  if (!element) throw new Error(`Nothing matches ${selector}.`);
  return element;
}
