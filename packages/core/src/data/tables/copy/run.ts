import type { Driver, DriverTransaction } from "../../../query/driver.ts";
import type { CommitResult, Step } from "../../../query/plan.ts";
import { newPlanId } from "../../../query/plan-id.ts";
import { RowboundError } from "../../../values/error.ts";
import { message, say } from "../../../values/message.ts";
import type { Database } from "../../api/database.ts";
import { failure, failureOf, type TableFailure } from "../failure.ts";
import type { CopyOptions } from "./options.ts";
import type { Reader } from "./source-rows.ts";
import { insertRows, Stop, setLateColumns, type Transfer } from "./transfer.ts";

/** Moves the rows, in one transaction unless `atomic` is off. Gives the failure, if there is one. */
export async function runTransfers(
  source: Driver,
  { driver: target, locale }: Pick<Database, "driver" | "locale">,
  transfers: readonly Transfer[],
  options: CopyOptions & { readonly batchSize: number },
): Promise<TableFailure | undefined> {
  const total = transfers.reduce((sum, transfer) => sum + transfer.total, 0);
  let copied = 0;

  function advance({ into }: Transfer, rows: number): void {
    copied += rows;
    if (rows > 0) options.onProgress?.({ table: into, copied, total });
    if (!options.signal?.aborted) return;
    throw new Stop(failure("cancelled", say(message("copy-cancelled", "The copy was cancelled."), locale)));
  }

  async function moveAll(reads: Reader["reads"], commit: DriverTransaction["commit"]): Promise<void> {
    const channel = { driver: source, reads, commit, locale, advance, batchSize: options.batchSize };
    for (const transfer of transfers) await insertRows(channel, transfer);
    for (const transfer of transfers) await setLateColumns(channel, transfer);
  }

  async function run(): Promise<CommitResult | undefined> {
    if (!options.atomic) return void (await moveAll(source, (plan) => target.commit(plan)));
    if (target.transaction) {
      return target.transaction((within) =>
        moveAll(source === target ? within : source, (plan) => within.commit(plan)),
      );
    }
    // With no transactions of several plans, only a single plan is all or nothing.
    const batches: (readonly Step[])[] = [];
    await moveAll(source, async ({ steps }) => {
      batches.push(steps);
      return { ok: true, steps: [] };
    });
    return target.commit({ id: newPlanId(), steps: batches.flat(), deferred: true });
  }

  try {
    const result = await run();
    return !result || result.ok ? undefined : failureOf(result, locale);
  } catch (error) {
    if (error instanceof Stop) return error.failure;
    if (error instanceof RowboundError && error.code === "unavailable") return failure("unavailable", error.message);
    throw error;
  }
}
