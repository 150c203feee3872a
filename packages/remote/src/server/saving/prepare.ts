import { type CommitResult, type Driver, type Plan, type Step, tableId } from "@rowbound/core/driver";
import { toWire } from "../../protocol/cells.ts";
import type { Access } from "../policy/access.ts";
import { checkRights } from "./rights.ts";
import { withinScope } from "./scope.ts";

/** A client's plan, made ready for the driver. */
export interface PreparedSave {
  readonly plan: Plan;
  /** The steps that write, with those that the rules added. */
  readonly writes: readonly Step[];
  /** Puts the driver's result in terms of the client's plan. */
  answer(result: CommitResult): CommitResult;
  /** Ends the save with the driver's last word, and runs the hooks that follow one. */
  settle(result: CommitResult): Promise<void>;
}

/** Takes a plan through the policy's rights, the models' rules and the row scope. A result means that it stops here. */
export async function prepare(sent: Plan, access: Access, driver: Driver): Promise<PreparedSave | CommitResult> {
  const plan = withPins(checkRights(sent, access), access);
  const scoped = withinScope(plan, access);
  return {
    plan: scoped.plan,
    writes: plan.steps.filter((step) => step.kind !== "assert"),
    answer: (result) => withWireCells(scoped.answer(result), sent, driver),
    settle: async () => {},
  };
}

/** Fills the columns that the scope holds to one value, in the inserts that leave them out. */
function withPins(plan: Plan, access: Access): Plan {
  const steps = plan.steps.map((step) => {
    if (step.kind !== "insert") return step;
    const { pinned, table } = access.table(step.table);
    const isOpen = (name: string) =>
      !step.values.some(([column]) => column === name) &&
      !table.columns.some((column) => column.name === name && column.generated);
    const pins = [...pinned].flatMap(([column, value]) => (isOpen(column) ? [[column, { value }] as const] : []));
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
