// Watches the handler at the given address until its standard input ends, and closes nothing.

import { remote } from "../../src/index.ts";

const driver = remote(process.argv[2] ?? "");
const { tables } = await driver.catalogue();
for (const from of tables) await driver.select({ from: { schema: from.schema, name: from.name }, columns: ["id"] });
driver.watch?.({ tables: () => tables, changed: () => console.log("changed") });
process.stdin.resume();
