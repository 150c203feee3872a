import { connect, defineTable, memory, openApp, settingsScreen } from "@rowbound/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { damagedJson, runs } from "../../../../test/support/properties.ts";

test("damaged settings give each setting a value, and a write keeps all else that they hold", async () => {
  const values = { branch: "kept branch", days: 7, last: { $: "bigint", v: "5" }, retired: "kept too" };
  const settings = { defaults: { branch: "North", days: 14, last: 0n, fee: "0" } };
  const holds = fc.asyncProperty(damagedJson(JSON.stringify({ format: 1, version: 1, values })), async (data) => {
    const rows = [{ app: "app", data }];
    const driver = memory(
      defineTable({ name: "rowbound_settings", columns: { app: "text", data: "text" }, primaryKey: ["app"], rows }),
    );
    await using app = await openApp(driver.another(), { settings, menu: [settingsScreen()] }, { onError() {} });
    expect(Object.keys(app.settings.state)).toEqual(Object.keys(settings.defaults));
    expect((await app.open("settings")).state.error).toBeUndefined();
    await app.settings.set({ fee: "1" }).catch((error) => expect(error.code).toBe("settings-not-saved"));
    await using db = await connect(driver);
    const stored = (await db.open("rowbound_settings")).state.current.get("data");
    const lost = ["kept branch", "kept too"].filter((words) => data.includes(words) && !stored.includes(words));
    expect(lost).toEqual([]);
  });
  await fc.assert(holds, runs(100));
});

const text = fc.string({ unit: fc.constantFrom(..."/,#%?&+ .a1é😀", "%2C"), maxLength: 4 });

test.each<[string, fc.Arbitrary<unknown[]>]>([
  ["text", fc.tuple(text.filter(Boolean))],
  ["text text", fc.tuple(text, text)],
  ["integer boolean", fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.boolean())],
  ["float decimal", fc.tuple(fc.double({ noNaN: true }), fc.stringMatching(/^-?[1-9]\d{0,20}\.\d\d$/))],
  [
    "instant",
    fc.tuple(fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((date) => date.toISOString())),
  ],
])(
  "the address of a row with a key of %s leads back to it, and no address breaks the application",
  async (types, keys) => {
    const columns = types.split(" ").map((type, at) => [`k${at}`, { type, ...(type === "integer" && { bits: 64 }) }]);
    const primaryKey = columns.map(([name]) => name);
    const holds = fc.asyncProperty(
      fc.uniqueArray(keys, { minLength: 2, maxLength: 2, selector: String }),
      text,
      async (two, junk) => {
        const rows = two.map((key) => Object.fromEntries(key.map((value, at) => [`k${at}`, value])));
        const table = defineTable({ name: "a/b", columns: Object.fromEntries(columns), primaryKey, rows });
        const errors: unknown[] = [];
        await using app = await openApp(memory(table), {}, { onError: (error) => errors.push(error) });
        const { source } = (await app.open("a/b")).state.form;
        for (const position of [0, 1]) {
          await source.moveTo(position);
          const { address } = app.state;
          await source.moveTo(1 - position);
          await app.go(address);
          expect(source.state.position, address).toBe(position);
        }
        for (const start of ["", "/a%2Fb/"]) await app.go(start + junk);
        expect(errors).toEqual([]);
      },
    );
    await fc.assert(holds, runs(20));
  },
);
