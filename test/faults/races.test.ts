// A hasty person at a slow and unreliable database: nothing waits for the step before it, and answers come in any order.
import { connect, createTables, defineTable } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { expect, test } from "vitest";

import { holdCalls } from "./held-driver.ts";
import { dice, RUNS, SEED } from "./seeded.ts";

const id = { type: "integer", generated: "identity" } as const;
const heads = defineTable({
  name: "heads",
  columns: { id, code: "text", text: "text", theirs: { type: "integer", default: 0 } },
  rows: [1, 2, 3, 4, 5].map((n) => ({ code: `h${n}`, text: "" })),
});
const items = defineTable({
  name: "items",
  columns: { id, head: "integer", code: "text", text: "text" },
  foreignKeys: [{ columns: ["head"], table: heads }],
  rows: [1, 1, 1, 2, 3, 3, 5].map((head, n) => ({ head, code: `h${head}/${n}`, text: "" })),
});
/** An item's code begins with that of its head. */
const STORED = `select code, text from heads union all
  select case when i.code like h.code || '/%' then i.code end, i.text from items i join heads h on h.id = head`;

async function race(seed: number): Promise<void> {
  const roll = dice(seed);
  const admin = sqlite(":memory:");
  await using _ = await connect(admin, { live: false }).then((db) => createTables(db, [heads, items]).then(() => db));
  const stored = async () => (await admin.sql(STORED, [])).rows.toSorted();
  const calls = holdCalls(admin, roll);
  const errors = [];
  const note = (error) => error.code === "unavailable" || errors.push(error);
  const db = await connect(calls.driver, { onError: note });
  const master = await db.open("heads", { windowSize: 2 });
  const detail = await master.detail("items", { windowSize: 2 });

  /** What the person means each row's text to be, after each step that can be undone. */
  const history = [new Map(await stored())];
  let at = 0;
  const meant = (code: string, text: string | undefined) => {
    const next = new Map(history[at]);
    if (text === undefined) next.delete(code);
    else next.set(code, text);
    history.splice(++at, Infinity, next);
  };
  const shown = (source) => Array.from({ length: source.state.count }, (_, n) => source.peek(n)).filter(Boolean);
  // Between a commit and its answer, a new row can show twice.
  const added = new Map();
  const isTwin = (row) => (added.get(row.get("code")) ?? row) !== row;
  const any = (source) => shown(source).filter((row) => row.state.status !== "deleted" && !isTwin(row))[roll(3)];
  const edit = (row, text: string) => row?.set("text", text).ok && meant(row.get("code"), text);
  const insert = (source, code: string) => added.set(code, source.insert({ code, text: "" })) && meant(code, "");
  const saves = [];
  const actions = {
    move: () => master.moveTo(roll(master.state.count)),
    next: () => master.next(),
    scroll: () => [master, detail][roll(2)].rows(roll(4), 3),
    sort: () => [master, detail][roll(2)].sort([["text", "-text", "-id"][roll(3)]]),
    refresh: () => master.refresh(),
    editHead: (step) => edit(any(master), `t${step}`),
    editItem: (step) => edit(any(detail), `t${step}`),
    addHead: (step) => insert(master, `n${step}`),
    addItem: (step) => detail.state.canInsert && insert(detail, `${master.state.current.get("code")}/n${step}`),
    deleteItem: (_, row = any(detail)) => row?.delete().ok && meant(row.get("code"), undefined),
    undo: () => master.state.canUndo && master.undo().ok && at--,
    redo: () => master.state.canRedo && master.redo().ok && at++,
    save: () => saves.push(master.save()),
    saveTwice: () => saves.push(master.save(), detail.save()),
    outside: () => admin.sql("update heads set theirs = theirs + 1 where id <= 5", []).then(calls.notify),
  };
  const names = Object.keys(actions);
  const log = [`seed ${seed}`];
  const checkDetails = () => {
    const head = master.state.current?.get("code");
    const codes = shown(detail).map((row) => row.get("code"));
    expect(
      codes.filter((code) => !code.startsWith(`${head}/`)),
      log.join(" "),
    ).toEqual([]);
    const twins = master.state.saving || calls.mode.failing ? [] : [master, detail].flatMap(shown).filter(isTwin);
    expect(twins.length, log.join(" ")).toBe(0);
  };

  Object.assign(calls.mode, { holding: true, failing: roll(2) === 0 });
  for (let step = 0; step < 40; step++) {
    log.push(names[roll(names.length)]);
    Promise.resolve(actions[log.at(-1)](step)).catch(note);
    for (let passes = roll(3) * roll(5); passes > 0; passes--) {
      checkDetails();
      await calls.pass();
    }
  }
  const { failing } = calls.mode;
  calls.mode.failing = false;
  const last = master.save();
  const closing = roll(4) === 0 && db.close();
  await calls.passAll();
  calls.mode.holding = false;

  const story = log.join(" ");
  const outcomes = (await Promise.all([...saves, last])).map(({ reason, conflicts = [], issues = [] }) =>
    [
      reason,
      ...conflicts.map(({ row, kind }) => `${row.get("code")} ${kind}`),
      ...issues.map(({ code }) => code),
    ].join(),
  );
  const failures = outcomes.filter((outcome) => outcome && !(failing && /^un/.test(outcome)));
  expect([failures, outcomes.at(-1), errors], story).toEqual([[], "", []]);
  const wanted = [...history[at]].toSorted();
  expect(await stored(), story).toEqual(wanted);
  if (!closing) {
    // What a failed read has left out of date takes a refresh.
    if (failing) await master.refresh();
    const seen = [];
    for (const head of await master.rows(0, 100)) {
      await master.moveTo(head);
      for (const row of [head, ...(await detail.rows(0, 100))]) seen.push([row.get("code"), row.get("text")]);
    }
    expect([seen.toSorted(), master.state.dirty], story).toEqual([wanted, false]);
  }
  await db.close();
}

const ONCE_FAILED = [265, 645, 1079, 1278];

test(
  "whatever crosses a save, and in whatever order answers come, what was meant is stored once, and shown",
  async () => {
    for (const seed of ONCE_FAILED) await race(seed);
    for (let run = 0; run < 100 * RUNS; run++) await race(SEED + run);
  },
  120_000 * RUNS,
);
