import { driverContract } from "@rowbound/core/contract";
import { test } from "vitest";
import { remoteDriver } from "../../../test/support/remote-driver.ts";

for (const { name, run } of driverContract(() => remoteDriver.create())) {
  test(name, async ({ skip }) => {
    const lacks = await run();
    if (lacks) skip(lacks);
  });
}
