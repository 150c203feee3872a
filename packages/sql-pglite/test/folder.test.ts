import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { pglite } from "@rowbound/sql-pglite";
import { afterAll, expect, test, vi } from "vitest";
import { startProgram } from "../../../test/support/program.ts";
import { commit, plan, tableOf } from "../../sql/test/steps.ts";

const home = mkdtempSync(join(tmpdir(), "rowbound-"));
afterAll(() => rmSync(home, { recursive: true }));

test("one folder is shared within a program, whatever it is called, refused to another program, and outlasts a crash", async () => {
  const folder = join(home, "shop");
  const first = pglite(folder);
  await first.sql("create table t (id int primary key)", []);
  symlinkSync(folder, join(home, "link"));
  const second = pglite(join(home, "link"));
  const t = await tableOf(second, "t");
  await commit(first, t.insert({ id: 1 }));
  await first.close();
  expect(await t.values("id")).toEqual([1]);

  const other = startProgram(
    `await connect(pglite(${JSON.stringify(folder)})).catch((error) => console.log(error.message))`,
  );
  expect(String(await once(other.stdout, "data"))).toContain(`is open in process ${process.pid}`);
  await second.close();

  const later = pglite(folder, { create: false });
  expect((await later.sql("select id from t", [])).rows).toEqual([[1]]);

  await later.sql("create function loop() returns int language plpgsql as $$ begin return loop(); end $$", []);
  await expect(later.sql("select loop()", [])).rejects.toThrow("without end");
  expect((await later.sql("select id from t", [])).rows).toEqual([[1]]);
  await later.close();
}, 120_000);

test("a folder that holds something else is left alone", async () => {
  writeFileSync(join(home, "notes.txt"), "mine");
  await expect(pglite(home).catalogue()).rejects.toMatchObject({ code: "not-a-database" });
  await expect(pglite(join(home, "none"), { create: false }).catalogue()).rejects.toMatchObject({
    code: "missing-file",
  });
  expect(existsSync(join(home, "none"))).toBe(false);
});

test("an instance that is passed in keeps its notifications, has each save synced, and stays open", async () => {
  const instance = await PGlite.create();
  await instance.exec(`create table t (id int primary key);
    create function tell() returns trigger language plpgsql as $$ begin notify news, 'hello'; return null; end $$;
    create trigger tell after insert on t execute function tell()`);
  const heard = vi.fn();
  await instance.listen("news", heard);
  const driver = pglite(instance);
  const t = await tableOf(driver, "t");
  const sync = vi.spyOn(instance, "syncToFs");
  await commit(driver, t.insert({ id: 1 }));
  expect(sync).toHaveBeenCalledOnce();
  expect(await commit(driver, t.insert({ id: 1 }))).toMatchObject({ reason: "rejected" });
  expect(heard.mock.calls).toEqual([["hello"]]);

  // A save counts as stored only once it has left memory, however often that is tried.
  const second = plan([t.insert({ id: 2 })]);
  sync.mockRejectedValueOnce(new Error("quota exceeded")).mockRejectedValueOnce(new Error("quota exceeded"));
  const unknown = { reason: "unknown", message: expect.stringContaining("quota exceeded") };
  const results = [await driver.commit(second), await driver.commit(second), await driver.commit(second)];
  expect(results).toMatchObject([unknown, unknown, { ok: true }]);
  await driver.close();
  expect((await instance.query("select id from t")).rows).toEqual([{ id: 1 }, { id: 2 }]);
  await instance.close();
});
