import type { AppScenario } from "../ui.ts";
import { navigation } from "./navigation.ts";
import { work } from "./work.ts";

/**
 * The behaviour that every renderer of applications must have.
 *
 * @example for (const { name, run } of appScenarios) test(name, () => run(mountApp));
 */
export const appScenarios: readonly AppScenario[] = [...navigation, ...work];
