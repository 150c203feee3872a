export { type Bulk, writeInBulk } from "../data/bulk/bulk.ts";
export { findRows, readPages } from "../data/bulk/reading.ts";
export { rehearse } from "../data/bulk/rehearsal.ts";
