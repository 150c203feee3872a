import type { CommitResult, Driver, Plan } from "@rowbound/core/driver";
import { type Sender, tableId } from "@rowbound/core/internal";
import { toWire } from "../../protocol/cells.ts";
import type { Access } from "../policy/access.ts";
import { checkRights } from "./rights.ts";
import { type Rewritten, withinScope } from "./scope.ts";

/** Runs a plan in the database, and never throws. `answer` gives what the client is told if that plan succeeds. */
type Store = (rewritten: Rewritten) => Promise<CommitResult>;

/** Gives the result for the client. After `unknown`, running it again settles the same plan. */
export type PreparedSave = (store: Store) => Promise<CommitResult>;

/** Takes a client's plan through the policy's rights, the models' rules and the row scope, in that order. */
export function prepare(
  sent: Plan,
  access: Access,
  driver: Driver,
  sender: Pick<Sender, "mostRows" | "onError">,
): PreparedSave {
  const { user, locale } = access.policy;
  const enforce = access.served.enforce(checkRights(sent, access), {
    ...sender,
    user,
    locale,
    reach: (table) => access.find(table),
  });
  return async (store) => {
    const result = await enforce(async (enforced) => {
      const scoped = withinScope(withPins(enforced.plan, access), enforced.added, access);
      const answer = (stored: CommitResult) => withWireCells(enforced.answer(scoped.answer(stored)), sent, driver);
      return scoped.answer(await store({ plan: scoped.plan, answer }));
    });
    return withWireCells(result, sent, driver);
  };
}

/** Fills the columns that the scope holds to one value, in the inserts that leave them out. */
function withPins(plan: Plan, access: Access): Plan {
  const steps = plan.steps.map((step) => {
    const open = access.find(step.table);
    if (step.kind !== "insert" || !open) return step;
    const isLeftOut = (name: string) =>
      !step.values.some(([column]) => column === name) &&
      !open.table.columns.some((column) => column.name === name && column.generated);
    const pins = [...open.pinned].flatMap(([column, value]) =>
      isLeftOut(column) ? [[column, { value }] as const] : [],
    );
    return { ...step, values: [...step.values, ...pins] };
  });
  return { ...plan, steps };
}

function withWireCells(result: CommitResult, plan: Plan, driver: Driver): CommitResult {
  if (!result.ok) return result;
  const decoders = new Map(
    plan.readBack?.map(({ table, columns }) => [
      tableId(table),
      columns.map((column) => driver.decoder(table, column)),
    ]),
  );
  const steps = result.steps.map(({ count, row }, index) => {
    const table = plan.steps[index]?.table;
    const cells = row && table && decoders.get(tableId(table))?.map((decode, at) => toWire(row[at], decode));
    return cells ? { count, row: cells } : { count };
  });
  return { ok: true, steps };
}
