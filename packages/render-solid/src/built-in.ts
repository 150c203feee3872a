import { createRenderer, type FormProps } from "./renderer.tsx";
import type { Markup, SolidPlugin } from "./types.ts";
import { checkBoxes, choices, combos, files, inputs } from "./widgets/fields.tsx";
import { canvases, menus, splitters, tabSets } from "./widgets/layouts.tsx";
import { tables } from "./widgets/table.tsx";

/** The plugins that `<Form>` has. */
export const builtIns: readonly SolidPlugin[] = [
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
 * Shows a form. Removing it leaves the form open. On a server it shows nothing.
 *
 * @example
 * <Form form={createForm({ values: { name: "" }, onSubmit })} />
 */
export function Form(props: FormProps): Markup {
  return createRenderer(builtIns)(props);
}
