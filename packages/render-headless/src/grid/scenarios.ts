// `@rowbound/render-headless/grid/scenarios`: the behaviour that every renderer's grid must have.
import type { Scenario } from "../ui.ts";
import { arranging } from "./scenarios/arranging.ts";
import { editing } from "./scenarios/editing.ts";
import { inForms } from "./scenarios/in-forms.ts";
import { ranges } from "./scenarios/ranges.ts";
import type { GridUi } from "./ui.ts";

export type { CellReading, GridReading, GridScope, GridUi } from "./ui.ts";

/**
 * The grid's suite.
 *
 * @example for (const { name, run } of gridScenarios) test(name, () => run(mount));
 */
export const gridScenarios: readonly Scenario<GridUi>[] = [...editing, ...ranges, ...arranging, ...inForms];
