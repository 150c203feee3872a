import { memory } from "@rowbound/core";
import { driverContract } from "@rowbound/core/contract";
import type { Driver } from "@rowbound/core/driver";
import { describe, expect, test } from "vitest";

function contractFor(adapt: (driver: Driver) => Driver) {
  return driverContract(() => {
    const driver = memory();
    return { driver: adapt(driver), admin: driver, another: driver.another, dispose: driver.close };
  });
}

describe("the memory driver keeps the contract", () => {
  for (const { name, run } of contractFor((driver) => driver)) {
    test(name, async () => {
      expect([undefined, "the driver has no `sql`", "the driver has no `describe`"]).toContain(await run());
    });
  }
});

describe("the contract", () => {
  const faults: Record<string, (driver: Driver) => Partial<Driver>> = {
    "ignores guards": (driver) => ({
      commit: (plan) => driver.commit({ ...plan, steps: plan.steps.map((step) => ({ ...step, guard: [] })) }),
    }),
    "ignores `after`": (driver) => ({ select: (query) => driver.select({ ...query, after: undefined }) }),
    "rounds large integers": (driver) => ({
      decoder: (from, column) => (cell) =>
        typeof cell === "bigint" ? Number(cell) : driver.decoder(from, column)(cell),
    }),
    "has no real transactions": (driver) => ({
      transaction: (work) => work(driver).then(() => ({ ok: true, steps: [] })),
    }),
  };

  test.each(Object.entries(faults))("fails a driver that %s", async (_, fault) => {
    const cases = contractFor((driver) => ({ ...driver, ...fault(driver) }));
    const results = await Promise.allSettled(cases.map(({ run }) => run()));
    const codes = results.flatMap((result) => (result.status === "rejected" ? [result.reason.code] : []));
    expect(new Set(codes)).toEqual(new Set(["contract-broken"]));
  });

  test("says which capability a case lacks", async () => {
    const locating = contractFor((driver) => ({ ...driver, locate: undefined })).find(({ name }) =>
      /locate/.test(name),
    );
    expect(await locating?.run()).toBe("the driver has no `locate`");
  });
});
