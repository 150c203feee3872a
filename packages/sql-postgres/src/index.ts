export { installChangeTriggers, removeChangeTriggers } from "./change-triggers.ts";
export { type PostgresOptions, postgres } from "./postgres.ts";
