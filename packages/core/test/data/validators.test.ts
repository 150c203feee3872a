import { defineModel } from "@rowbound/core";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { drivers } from "../../../../test/support/drivers.ts";
import { gate, openShop } from "../../../../test/support/shop.ts";

const said = (live) => live.state.issues.map((issue) => issue.message);

describe.each(drivers)("validators on $name", (kind) => {
  const start = async (model) => {
    const shop = await openShop(kind, { models: [defineModel({ table: "orders", ...model })] });
    const orders = await shop.db.open("orders");
    return { ...shop, orders, row: orders.state.current, city: orders.state.current.field("city") };
  };

  test("a validator runs again only when a column that it read changes, and stored data is not blamed", async () => {
    let runs = 0;
    const validate = (city, row) => {
      runs++;
      return city === row.get("note") ? "Must differ." : city === "Oslo" && "Not Oslo.";
    };
    const { orders, row, city } = await start({ columns: { city: { validate } } });
    city.state$.subscribe();
    expect(runs).toBe(0);
    row.set("total", 1);
    row.set("total", 2);
    expect([runs, await orders.save()]).toEqual([1, { ok: true }]);
    row.set("note", "Oslo");
    expect(said(city)).toEqual(["Must differ."]);
    expect((await orders.save()).reason).toBe("invalid");
  });

  test("a slow answer that comes after a later one is dropped, and its signal aborted", async () => {
    const slow = gate();
    const signals = [];
    const validate = async (value, _row, { signal }) => {
      signals.push(signal);
      if (value === "slow") return slow.opened;
    };
    const { orders, city } = await start({ columns: { city: { validate } } });
    city.input("slow");
    expect(city.state.validating).toBe(true);
    city.input("fast");
    await orders.idle();
    slow.open("Taken.");
    await slow.opened;
    expect([city.state.issues, city.state.validating, signals.map((signal) => signal.aborted)]).toEqual([
      [],
      false,
      [true, false],
    ]);
  });

  test("a save cuts a debounce short, and waits for the answer", async () => {
    const asked = [];
    const check = async (value) => asked.push(value) && value === "taken" && "Taken.";
    const { orders, city } = await start({ columns: { city: { validate: { check, debounce: 600_000 } } } });
    for (const text of ["t", "ta", "taken"]) city.input(text);
    expect([asked, city.state.validating]).toEqual([[], true]);
    expect(await orders.save()).toMatchObject({ reason: "invalid", issues: [{ message: "Taken.", column: "city" }] });
    city.input("free");
    expect([await orders.save(), [...new Set(asked)]]).toEqual([{ ok: true }, ["taken", "free"]]);
  });

  test.each([
    [
      "Zod",
      z.string().min(3),
      z.object({
        note: z
          .string()
          .nullable()
          .refine((note) => note !== "x"),
      }),
    ],
    [
      "Valibot",
      v.pipe(v.string(), v.minLength(3)),
      v.object({ note: v.nullable(v.pipe(v.string(), v.notValue("x"))) }),
    ],
    ["ArkType", type("string >= 3"), type({ note: "null | string >= 2" })],
  ])("%s schemas check fields and records", async (_name, field, record) => {
    const { orders, row } = await start({ columns: { city: { validate: field } }, validate: record });
    row.set("city", "ab");
    row.set("note", "x");
    expect((await orders.validate()).map((issue) => issue.column)).toEqual(["city", "note"]);
    expect(row.field("note").state.issues).toHaveLength(1);
  });

  test("warnings ask for confirmation", async () => {
    const { orders, row } = await start({
      validate: (order) => order.get("note") && { message: "Sure?", severity: "warning" },
    });
    row.set("note", "odd");
    expect(await orders.save()).toMatchObject({ reason: "cancelled", issues: [{ severity: "warning" }] });
    expect((await orders.save({ confirm: async () => false })).reason).toBe("cancelled");
    expect(await orders.save({ confirm: (warnings) => warnings[0].message === "Sure?" })).toEqual({ ok: true });
  });

  test("a master's validator sees edits to its details, wherever they are made", async () => {
    const { db } = await start({
      validate: (order) => order.details("lines").length === 0 && "An order needs a line.",
    });
    const lines = await db.open("lines");
    (await lines.get(3)).delete();
    expect(await lines.save()).toMatchObject({ reason: "invalid", issues: [{ message: "An order needs a line." }] });
    lines.undo();
    (await lines.get(2)).delete();
    expect(await lines.save()).toEqual({ ok: true });
  });

  test("required and read-only may be functions of the row", async () => {
    const abroad = (order) => order.get("city") === "Rome";
    const { orders, row } = await start({ columns: { note: { required: abroad }, total: { readOnly: abroad } } });
    row.set("city", "Rome");
    expect([row.field("note").state.required, row.field("total").state.readOnly]).toEqual([true, true]);
    expect((await orders.save()).issues).toMatchObject([{ code: "required", column: "note" }]);
    orders.undo();
    expect([row.field("note").state.issues, row.field("total").state.readOnly]).toEqual([[], false]);
  });

  test("a validator that throws is reported and blocks the save, and the next save tries it again", async () => {
    let online = false;
    const validate = async () => {
      if (!online) throw new Error("no network");
    };
    const { orders, city, errors } = await start({ columns: { city: { validate } } });
    city.input("Moss");
    expect(await orders.save()).toMatchObject({ reason: "invalid", issues: [{ code: "check-failed" }] });
    expect([errors[0].message, city.state.value]).toEqual(["no network", "Moss"]);
    online = true;
    expect(await orders.save()).toEqual({ ok: true });
  });
});
