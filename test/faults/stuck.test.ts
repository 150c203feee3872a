import { connect, defineModel, memory, openForm } from "@rowbound/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

const never = () => new Promise(() => {});
const after = (delay: number) => () => new Promise((resolve) => setTimeout(resolve, delay));
const GAVE_UP = { ok: false, reason: "cancelled", issues: [{ code: "save-gave-up" }] };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function edited(rules: object) {
  const driver = memory({ notes: [{ id: 1, text: "old" }] });
  const errors = [];
  const models = [defineModel({ table: "notes", ...rules })];
  const db = await connect(driver, { models, onError: (error) => errors.push(error) });
  const notes = await db.open("notes");
  notes.state.current.set("text", "new");
  const stored = async () => (await (await connect(driver.another())).open("notes")).state.current.get("text");
  return { db, notes, errors, stored };
}

const WAITS = [
  ["a validator", (wait) => [{ validate: wait }]],
  ["a `beforeSave` hook", (wait) => [{ hooks: { beforeSave: wait } }]],
  [
    "a confirmation",
    (wait) => [
      { validate: () => ({ message: "Sure?", severity: "warning" }) },
      { confirm: () => wait().then(() => true) },
    ],
  ],
];

test.each(WAITS)("closing gives up a save that waits for %s in vain", async (_, using) => {
  const [rules, options] = using(never);
  const { db, notes, stored } = await edited(rules);
  const ends = Promise.all([notes.save(options), notes.save(options), db.close()]);
  await vi.runAllTimersAsync();
  expect(await ends).toMatchObject([GAVE_UP, GAVE_UP, undefined]);
  expect(await stored()).toBe("old");
});

test.each(WAITS)("closing lets a save finish when %s is only slow", async (_, using) => {
  const [rules, options] = using(after(3000));
  const { db, notes, stored } = await edited(rules);
  const ends = Promise.all([notes.save(options), db.close()]);
  await vi.advanceTimersByTimeAsync(3000);
  expect(await ends).toEqual([{ ok: true }, undefined]);
  expect([await stored(), vi.getTimerCount()]).toEqual(["new", 0]);
});

test("an `afterSave` hook may wait for the database to close", async () => {
  const { db, notes } = await edited({ hooks: { afterSave: () => db.close() } });
  const saving = notes.save();
  await vi.runAllTimersAsync();
  expect(await saving).toEqual({ ok: true });
});

test.each(["datasource", "form"])("a `beforeSave` hook that saves its %s is told that it cannot", async (kind) => {
  const { db, notes, errors } = await edited({ hooks: { beforeSave: async () => void (await saver.save()) } });
  const saver = kind === "form" ? await openForm(db, "notes") : notes;
  saver.source?.state.current.set("text", "new");
  expect(await saver.save()).toMatchObject({
    reason: "cancelled",
    issues: [{ message: expect.stringContaining("use `afterSave`") }],
  });
  expect(errors).toMatchObject([{ code: "save-in-hook" }]);
});

test("a save that a `beforeSave` hook starts after a pause gives way to the one that waits for it", async () => {
  let inner: unknown;
  const beforeSave = async () => {
    await after(1)();
    inner = await notes.save();
  };
  const { notes, stored } = await edited({ hooks: { beforeSave } });
  const saving = notes.save();
  await vi.runAllTimersAsync();
  expect([await saving, inner]).toMatchObject([{ ok: true }, GAVE_UP]);
  expect([await stored(), notes.state.saving]).toEqual(["new", false]);
});
