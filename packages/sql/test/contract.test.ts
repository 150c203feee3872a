import { driverContract } from "@rowbound/core/contract";
import { describe, expect, test } from "vitest";
import { sqlDrivers } from "../../../test/support/sql-drivers.ts";

describe.each(sqlDrivers)("$name", ({ create }) => {
  for (const { name, run } of driverContract(create)) {
    test(name, async () => expect(await run(), "why the case does not apply").toBeUndefined());
  }
});
