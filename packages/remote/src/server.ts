// `@rowbound/remote/server`: the Fetch API handler. It uses no Node API.

export { createHandler, type Handler, type HandlerOptions } from "./server/handler.ts";
export type { HandlerLimits } from "./server/limits.ts";
export { allowAll, type ColumnChoice, type Policy, type TablePolicy, type User } from "./server/policy/policy.ts";
export type { NamedQuery } from "./server/reading/named-queries.ts";
export type { ReceiptOptions } from "./server/saving/receipt-table.ts";
