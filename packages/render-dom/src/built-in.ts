import type { Form } from "@rowbound/core/renderer";
import { createRenderer, type MountOptions } from "./renderer.ts";
import type { DomPlugin } from "./view.ts";
import { checkBoxes, choices, combos, files, inputs } from "./widgets/fields.ts";
import { canvases, menus, splitters, tabSets } from "./widgets/layouts.ts";
import { tables } from "./widgets/table.ts";

/** The plugins that `mount` has. */
export const builtIns: readonly DomPlugin[] = [
  inputs,
  checkBoxes,
  choices,
  combos,
  files,
  tables,
  tabSets,
  splitters,
  menus,
  canvases,
];

/**
 * Shows a form at the end of an element or a shadow root. Gives the function that unmounts it, and leaves it open.
 *
 * @example
 * const unmount = mount(await openForm(db, "Invoice"), document.body);
 */
export function mount(form: Form, element: Element | DocumentFragment, options?: MountOptions): () => void {
  return createRenderer(builtIns)(form, element, options);
}
