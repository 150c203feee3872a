// `@rowbound/core/contract`: the tests that every driver must pass.

export type { ContractDatabase } from "./query/contract/bench.ts";
export { type ContractCase, driverContract } from "./query/contract/suite.ts";
