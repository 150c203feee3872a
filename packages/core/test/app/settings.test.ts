import { type AppDefinition, connect, memory, openApp } from "@rowbound/core";
import { expect, onTestFinished, test } from "vitest";

function oneDatabase() {
  const driver = memory({ notes: [{ id: 1 }] });
  const errors: unknown[] = [];
  async function start<Settings>(definition: AppDefinition<Settings>) {
    const app = await openApp(driver.another(), definition, { onError: (error) => errors.push(error) });
    onTestFinished(() => app.close());
    return app;
  }
  return { driver, errors, start };
}

const settings = { defaults: { branch: "North", loanDays: 14, last: 0n } };

test("two people's settings merge, from the very first write, and each sees the other's", async () => {
  const { start } = oneDatabase();
  const [one, two] = [await start({ settings }), await start({ settings })];
  await Promise.all([one.settings.set({ branch: "South" }), two.settings.set({ last: 2n ** 70n })]);
  await Promise.all([one.settings.set({ loanDays: 7 }), two.settings.set({ branch: "East" })]);
  for (const app of [one, two])
    await expect.poll(() => app.settings.state).toEqual({ branch: "East", loanDays: 7, last: 2n ** 70n });
});

test("applications of different names keep their own, and the table is not in the menu", async () => {
  const { start } = oneDatabase();
  await (await start({ settings })).settings.set({ branch: "South" });
  const other = await start({ name: "other", settings });
  expect(other.settings.state.branch).toBe("North");
  expect(other.menu.entries.flatMap(({ entries }) => entries.map(({ address }) => address))).toEqual(["/notes"]);
});

test("a later version migrates what is stored, and the earlier one then refuses to write over it", async () => {
  const { start } = oneDatabase();
  const old = await start({ settings });
  await old.settings.set({ loanDays: 21 });
  const next = await start({
    settings: {
      version: 2,
      defaults: { loanWeeks: 2, fee: "0.50" },
      migrate: ({ loanDays = 14 }) => ({ loanWeeks: Number(loanDays) / 7 }),
    },
  });
  expect(next.settings.state).toEqual({ loanWeeks: 3, fee: "0.50" });
  await next.settings.set({ fee: "1.00" });
  await expect(old.settings.set({ loanDays: 1 })).rejects.toThrow("A newer version");
  expect(next.settings.state).toEqual({ loanWeeks: 3, fee: "1.00" });
});

test("settings that cannot be read give the defaults, are reported, and are not written over", async () => {
  const { start, driver, errors } = oneDatabase();
  await start({ settings });
  await using db = await connect(driver.another());
  const stored = await db.open("rowbound_settings");
  const row = stored.insert({ app: "app", data: "{oops" });
  await stored.save();
  const app = await start({ settings });
  expect([app.settings.state, errors]).toMatchObject([settings.defaults, [{ code: "settings-unreadable" }]]);
  await expect(app.settings.set({ branch: "South" })).rejects.toMatchObject({ code: "settings-not-saved" });
  await stored.refresh();
  expect(row.get("data")).toBe("{oops");
});

test("a wrong name, and a write while read-only, are refused", async () => {
  const app = await oneDatabase().start({ settings });
  await expect(app.settings.set({ brunch: "x" } as never)).rejects.toThrow("did you mean `branch`?");
  await app.setReadOnly(true);
  await expect(app.settings.set({ branch: "South" })).rejects.toThrow("read-only");
});
