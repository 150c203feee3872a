// `@rowbound/core/internal`: what Rowbound's other packages need from this one. It may change in any release.

export { type Bulk, writeInBulk } from "./data/bulk/bulk.ts";
export { findRows, readPages } from "./data/bulk/reading.ts";
export { rehearse } from "./data/bulk/rehearsal.ts";
export type { Enforcement } from "./data/serving/replay.ts";
export type { Reach, Sender } from "./data/serving/sender.ts";
export { type ServedModels, type ServedTable, serveModels } from "./data/serving/served-models.ts";
export { REACHES_STRANGERS } from "./data/serving/strangers.ts";
export { type Enforced, renumber } from "./data/serving/translation.ts";
export { columnsIn } from "./data/shape/conditions.ts";
export { type LooseControl, looseCheck, looseSelect, looseState } from "./forms/fields/loose-choices.ts";
export { fileStem } from "./forms/fields/media.ts";
export { indexAfter } from "./forms/layout/move.ts";
export { keyedViews } from "./forms/runtime/keyed.ts";
export { suggest, tableId, unknownColumn } from "./schema/names.ts";
export { heldBytes, storedBytes, toBytes } from "./values/bytes.ts";
export { reasonOf } from "./values/error.ts";
export { guardFormula, unguardFormula } from "./values/formula-guard.ts";
export { JSON_DEPTH } from "./values/json.ts";
