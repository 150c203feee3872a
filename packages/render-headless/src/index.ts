export { drive, type HeadlessUi } from "./drive.ts";
export type { HeadlessPlugin, HeadlessWidget, StepTools } from "./plugin.ts";
export type { HeadlessScope, Immediate } from "./scope.ts";
export type { DialogReading, FieldReading, RowScope, Scope, TableReading, TabReading, TestFile, Ui } from "./ui.ts";
