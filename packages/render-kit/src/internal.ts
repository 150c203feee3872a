// `@rowbound/render-kit/internal`: the built-in widgets' parts and styles, for Rowbound's own renderers. It may change in
// any release. The grid, reports, design mode and applications have an entry each, so that they can load later.

export { activeElement } from "./parts/focus.ts";
export { subscribe } from "./parts/host.ts";
export { iconParts } from "./parts/icons.ts";
export { isComposing } from "./parts/keys.ts";
export { anchorPart, issuePart, issuesParts } from "./parts/view.ts";
export { checkStyles, choiceStyles, comboStyles, fileStyles, inputStyles } from "./styles/fields.ts";
export { canvasStyles, menuStyles, splitterStyles, tableStyles, tabsStyles } from "./styles/layouts.ts";
export { actionParts } from "./widgets/action.ts";
export { canvasPart } from "./widgets/canvas.ts";
export { checkParts } from "./widgets/check.ts";
export { radioParts, selectParts } from "./widgets/choice.ts";
export { comboParts } from "./widgets/combo.ts";
export { dialogParts } from "./widgets/dialog.ts";
export { fieldParts } from "./widgets/field.ts";
export { fileParts } from "./widgets/file.ts";
export { groupParts } from "./widgets/group.ts";
export { inputParts } from "./widgets/input.ts";
export { menuParts } from "./widgets/menu.ts";
export { controlParts } from "./widgets/own-markup.ts";
export { splitterParts } from "./widgets/splitter.ts";
export { tableParts } from "./widgets/table.ts";
export { tabsParts } from "./widgets/tabs.ts";
export { textParts } from "./widgets/text.ts";
export { toolbarParts } from "./widgets/toolbar.ts";
