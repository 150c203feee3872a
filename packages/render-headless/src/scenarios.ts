// `@rowbound/render-headless/scenarios`: the behaviour that every renderer must have, for any test runner.
import { dialogs } from "./scenarios/dialogs.ts";
import { editing } from "./scenarios/editing.ts";
import { layout } from "./scenarios/layout.ts";
import { lookups } from "./scenarios/lookups.ts";
import { widgets } from "./scenarios/widgets.ts";
import type { Scenario } from "./ui.ts";

export { refuses, type Shop, type Stage, scenario, sees } from "./scenarios/stage.ts";

export type {
  Awaitable,
  DialogReading,
  FieldReading,
  MountForm,
  RowScope,
  Scenario,
  Scope,
  TableReading,
  TabReading,
  TestFile,
  Ui,
} from "./ui.ts";

/**
 * The whole suite.
 *
 * @example for (const { name, run } of scenarios) test(name, () => run(mount));
 */
export const scenarios: readonly Scenario[] = [...editing, ...widgets, ...lookups, ...layout, ...dialogs];
