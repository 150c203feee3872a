export type { DefinitionStore, DropSide, OutlineItem, OutlineView } from "../app/design/api.ts";
export { formToTypeScript } from "../app/design/definition/typescript.ts";
export type { WidgetChoice } from "../app/design/definition/widgets.ts";
export { designForm, designMode } from "../app/design/plugin.ts";
export { type DesignOptions, loadDesigns } from "../app/design/stored.ts";
