import { type ServedModels, serveModels } from "@rowbound/core/internal";
import type { HandlerOptions } from "./handler.ts";
import { NamedQueries } from "./reading/named-queries.ts";
import type { ReceiptTable } from "./saving/receipt-table.ts";

/** One reading of the catalogue, with what is made from it. */
export interface Snapshot {
  readonly served: ServedModels;
  readonly queries: NamedQueries;
}

/** How long a server may go without seeing a change of the schema, if no client connects to it. */
const FRESH_MS = 60_000;

/** Gives the function that gets the latest snapshot. Requests that come during a reading share it. */
export function snapshots(
  { driver, models = [], queries }: Pick<HandlerOptions, "driver" | "models" | "queries">,
  receipts: ReceiptTable | undefined,
): (afresh: boolean) => Promise<Snapshot> {
  let latest: Snapshot | undefined;
  let readAt = 0;
  let reading: Promise<Snapshot> | undefined;

  async function read(): Promise<Snapshot> {
    const serve = () => serveModels(driver, models);
    latest = {
      served: await (receipts ? receipts.install(serve) : serve()),
      queries: new NamedQueries(driver, queries),
    };
    readAt = Date.now();
    return latest;
  }

  return async (afresh) => {
    if (latest && !afresh && Date.now() - readAt < FRESH_MS) return latest;
    reading ??= read().finally(() => {
      reading = undefined;
    });
    return reading;
  };
}
