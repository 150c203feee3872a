import { defineTable, formScreen, memory, openApp } from "@rowbound/core";
import { expect, onTestFinished, test, vi } from "vitest";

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

test("a row that is slow to be found does not take the cursor from one that was added meanwhile", async () => {
  const driver = memory(units);
  const app = await openApp(driver, { menu: [formScreen("units")] });
  onTestFinished(() => app.close());
  await app.go("/units");
  const { source } = app.state.active.state.form;
  const { select } = driver;
  let added: unknown;
  vi.spyOn(driver, "select").mockImplementationOnce((query) => {
    queueMicrotask(() => (added = source.insert({ code: "new" })));
    return select.call(driver, query);
  });
  await app.go("/units/a%20b");
  await app.idle();
  expect(source.state.current).toBe(added);
  expect([app.state.address, app.state.status]).toEqual(["/units", "Unsaved changes"]);
});
