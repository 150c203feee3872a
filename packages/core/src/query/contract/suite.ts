import { aggregateCases } from "./aggregate-cases.ts";
import { Bench, type Capability, type ContractDatabase } from "./bench.ts";
import { constraintCases } from "./constraint-cases.ts";
import { filterCases } from "./filter-cases.ts";
import { orderCases } from "./order-cases.ts";
import { planCases } from "./plan-cases.ts";
import { schemaCases } from "./schema-cases.ts";
import { sessionCases } from "./session-cases.ts";
import { valueCases } from "./value-cases.ts";

/** One promise that every driver keeps. */
export interface ContractCase {
  readonly name: string;
  /** Rejects if the driver breaks the promise. Resolves to the reason if the case does not apply to it. */
  run(): Promise<string | undefined>;
}

const GROUPS = {
  schema: schemaCases,
  values: valueCases,
  filters: filterCases,
  order: orderCases,
  aggregates: aggregateCases,
  plans: planCases,
  constraints: constraintCases,
  sessions: sessionCases,
};

/**
 * The cases that a driver must pass, for any test runner. Each calls `create` for an empty database of its own.
 *
 * @example
 * for (const { name, run } of driverContract(create)) test(name, async () => void (await run()));
 */
export function driverContract(create: () => ContractDatabase | Promise<ContractDatabase>): ContractCase[] {
  return Object.entries(GROUPS).flatMap(([group, cases]) =>
    cases.map(({ name, needs = [], tables = [], run }) => ({
      name: `${group}: ${name}`,
      async run() {
        const database = await create();
        try {
          const reason = lack(database, needs);
          if (reason) return reason;
          const bench = new Bench(database);
          await bench.create(tables);
          await run(bench);
          return undefined;
        } finally {
          await database.dispose();
        }
      },
    })),
  );
}

function lack({ driver, another }: ContractDatabase, needs: readonly Capability[]): string | undefined {
  const missing = needs.find((capability) => !driver[capability]);
  if (missing) return `the driver has no \`${missing}\``;
  return needs.includes("watch") && !another ? "the database has no `another`" : undefined;
}
