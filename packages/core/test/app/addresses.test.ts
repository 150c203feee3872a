import { defineTable, formScreen, memory, openApp } from "@rowbound/core";
import { expect, onTestFinished, test } from "vitest";

const CODES = ["", "%", ",", "/", "=", "a b"];
const units = defineTable({
  name: "units",
  columns: { code: "text" },
  primaryKey: ["code"],
  rows: CODES.map((code) => ({ code })),
});

test("every text key has an address that leads back to its row", async () => {
  const app = await openApp(memory(units), { menu: [formScreen("units")] });
  onTestFinished(() => app.close());
  await app.go("/units");
  await app.idle();
  const { source } = app.state.active.state.form;
  const addresses = [];
  for (const [position] of CODES.entries()) {
    await source.moveTo(position);
    await app.idle();
    addresses.push(app.state.address);
  }
  const reached = [];
  for (const address of addresses) {
    await app.go(address);
    await app.idle();
    reached.push(source.state.current.get("code"));
  }
  expect(reached).toEqual(CODES);
});
