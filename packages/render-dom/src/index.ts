export { bindForm } from "./bind-form.ts";
export { builtIns, mount } from "./built-in.ts";
export { type Child, each, fragment, h, icon, when } from "./markup.ts";
export { createRenderer, type Mount, type MountOptions } from "./renderer.ts";
export { type DomHost, type DomPlugin, type DomWidget, fieldFrame, issues } from "./view.ts";
export { checkBoxes, choices, combos, files, inputs } from "./widgets/fields.ts";
export { canvases, menus, splitters, tabSets } from "./widgets/layouts.ts";
export { tables } from "./widgets/table.ts";
