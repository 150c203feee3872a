// A run of numbered master-detail saves, after each of which the whole content of the database is known.
// Programs load this file too, and without the aliases that tests have.
import { createTables, type Database, defineTable } from "../../packages/core/src/index.ts";

const id = { type: "integer", generated: "identity" } as const;
const clock = defineTable({ name: "clock", columns: { id, saves: "integer" }, rows: [{ saves: 0 }] });
const heads = defineTable({ name: "heads", columns: { id, number: "integer", touched: "integer" } });
const items = defineTable({
  name: "items",
  columns: { id, head: "integer", touched: "integer", text: "text" },
  foreignKeys: [{ columns: ["head"], table: heads, onDelete: "cascade" }],
});

/** How many heads there are at a time. */
const KEPT = 3;

/** Some are long enough to take many pages. */
function textsOf(number: number): string[] {
  const words = (length: number) => Array.from({ length }, (_, at) => (at * number) % 9973).join();
  return Array.from({ length: 1 + (number % 7) }, (_, line) => `${number}.${line} ${words(line === 3 ? 5000 : 5)}`);
}

/** Gives the function that makes the next save's changes pending, and answers with its number. */
export async function openLedger(db: Database) {
  await createTables(db, [clock, heads, items]);
  const source = await db.open("heads", { orderBy: ["number"], historyLimit: 0 });
  const details = await source.detail("items");
  const [time] = await (await source.include("clock")).rows(0, 1);
  async function edit(): Promise<number> {
    const number = Number(time.get("saves")) + 1;
    time.set("saves", number);
    if (await source.last()) {
      for (const row of [source.state.current, ...(await details.rows(0, 100))]) row.set("touched", number);
    }
    if (source.state.count === KEPT) (await source.rows(0, 1))[0].delete();
    source.insert({ number, touched: number });
    for (const text of textsOf(number)) details.insert({ text, touched: number });
    return number;
  }
  return { source, edit };
}

/** The number of saves that the database says it has had, what it holds, and what it should then hold. */
export async function audit({ driver }: Database) {
  const ask = async (text: string) => (await driver.sql(text, [])).rows;
  const [[saves]] = await ask("select saves from clock");
  const found = await ask(`select number, heads.touched, items.touched, text
    from heads full join items on head = heads.id order by number, items.id`);
  const numbers = Array.from({ length: Math.min(saves, KEPT) }, (_, back) => saves - back).reverse();
  const expected = numbers.flatMap((number) => {
    const touched = Math.min(number + 1, saves);
    return textsOf(number).map((text) => [number, touched, touched, text]);
  });
  return { saves, found, expected };
}
