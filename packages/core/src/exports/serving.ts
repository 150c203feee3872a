export type { Enforcement } from "../data/serving/replay.ts";
export type { Reach, Sender } from "../data/serving/sender.ts";
export { type ServedModels, type ServedTable, serveModels } from "../data/serving/served-models.ts";
export { REACHES_STRANGERS } from "../data/serving/strangers.ts";
export { type Enforced, renumber } from "../data/serving/translation.ts";
export { columnsIn } from "../data/shape/conditions.ts";
