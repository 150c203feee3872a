import { driverContract } from "@rowbound/core/contract";
import { test } from "vitest";
import { memoryDriver } from "../../../test/support/drivers.ts";
import { behindServer } from "../../../test/support/remote-driver.ts";

for (const { name, run } of driverContract(async () => behindServer(await memoryDriver.create()))) {
  test(name, async ({ skip }) => {
    const lacks = await run();
    if (lacks) skip(lacks);
  });
}
