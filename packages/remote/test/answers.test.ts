import { connect, RowboundError } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { allowAll, createHandler } from "@rowbound/remote/server";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { memoryDriver } from "../../../test/support/drivers.ts";
import { damagedJson, runs } from "../../../test/support/properties.ts";
import { openShop } from "../../../test/support/shop.ts";

/** A shop behind a handler, whose answers to one kind of call pass through `change`. */
async function openBehind(op: string, change: (answer: string) => string) {
  const { db, stored } = await openShop(memoryDriver);
  const handler = createHandler({ driver: db.driver, policy: allowAll() });
  onTestFinished(() => handler.close());
  async function fetch(request: Request): Promise<Response> {
    const { body } = await request.clone().json();
    const response = await handler(request);
    return body.op === op ? new Response(change(await response.text()), response) : response;
  }
  const errors: unknown[] = [];
  const open = () =>
    connect(remote("http://shop.test/data", { fetch, retries: 0 }), {
      live: false,
      onError: (error) => errors.push(error),
    });
  return { open, stored, errors };
}

const damage = (answer: string, seed: number) => fc.sample(damagedJson(answer), { seed, numRuns: 1 })[0] ?? "";

test.each(["catalogue", "select", "aggregate"])(
  "a damaged answer to %s is used, or refused with a code",
  async (op) => {
    let seed = 0;
    const { open, errors } = await openBehind(op, (answer) => damage(answer, seed));
    const holds = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (given) => {
      seed = given;
      errors.length = 0;
      try {
        await using db = await open();
        const orders = await db.open("orders", { windowSize: 2 });
        for await (const row of orders) expect(row.state.label).toBeTypeOf("string");
      } catch (error) {
        errors.push(error);
      }
      expect(errors.filter((error) => !(error instanceof RowboundError))).toEqual([]);
    });
    await fc.assert(holds, runs(60));
  },
);

test("after a damaged answer to a save, saving again stores the new row once", async () => {
  let seed: number | undefined;
  const { open, stored, errors } = await openBehind("commit", (answer) =>
    seed === undefined ? answer : damage(answer, seed),
  );
  await using db = await open();
  const holds = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (given) => {
    const title = crypto.randomUUID();
    using products = await db.open("products");
    products.insert({ title, price: "1.00" });
    seed = given;
    await products.save();
    seed = undefined;
    expect([await products.save(), errors]).toEqual([{ ok: true }, []]);
    expect((await stored("products", "title")).filter((each) => each === title)).toEqual([title]);
  });
  await fc.assert(holds, runs(100));
});
