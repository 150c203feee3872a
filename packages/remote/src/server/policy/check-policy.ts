import { RowboundError } from "@rowbound/core/driver";
import * as v from "valibot";
import type { Policy } from "./policy.ts";

const id = v.union([v.string(), v.number(), v.bigint()]);
const names = v.array(v.string());
const columns = v.union([v.literal("all"), names, v.strictObject({ except: names })]);
const operations = v.optional(v.array(v.picklist(["insert", "update", "delete"])));
// A promise or a Map has no entries of its own, and as a filter it would let every row through.
const plainObject = v.custom(
  (given) => given !== null && [Object.prototype, null].includes(Object.getPrototypeOf(given)),
);

const tableSchema = v.strictObject({
  read: columns,
  operations,
  write: v.optional(columns),
  scope: v.optional(plainObject),
});
const policySchema = v.strictObject({
  user: v.optional(v.union([id, v.object({ id })])),
  tables: v.optional(plainObject),
  otherTables: v.optional(v.strictObject({ operations })),
  queries: v.optional(v.union([v.literal("all"), names])),
  locale: v.optional(plainObject),
  revealErrors: v.optional(v.boolean()),
});

/** A mistyped `scope` would open every row, so a policy may hold nothing unknown. */
export function checkPolicy(policy: Policy): void {
  check(policySchema, policy, "the policy");
  for (const [name, table] of Object.entries(policy.tables ?? {})) check(tableSchema, table, `the policy for ${name}`);
}

function check(schema: v.GenericSchema, given: unknown, what: string): void {
  const [issue] = v.safeParse(schema, given, { abortEarly: true }).issues ?? [];
  if (issue)
    throw new RowboundError("invalid-policy", `${what} is wrong at \`${v.getDotPath(issue)}\`: ${issue.message}`);
}
