export { builtIns, Form } from "./built-in.ts";
export { bind, createField, createLive, type FieldBinding, type SolidHost, useHost } from "./primitives.ts";
export { createRenderer, type FormProps } from "./renderer.tsx";
export type { Markup, SolidPlugin, SolidWidget } from "./types.ts";
export { Draw, DrawEach, FieldFrame, Icon, Issues } from "./view.tsx";
export { checkBoxes, choices, combos, files, inputs } from "./widgets/fields.tsx";
export { canvases, menus, splitters, tabSets } from "./widgets/layouts.tsx";
export { tables } from "./widgets/table.tsx";
