// `@rowbound/render-headless/scenarios`: the behaviour that every renderer must have, for any test runner.
import type { Scenario } from "./ui.ts";

export type {
  Awaitable,
  DialogReading,
  FieldReading,
  Mount,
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
export const scenarios: readonly Scenario[] = [];
