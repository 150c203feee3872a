import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { manyRows, workplace } from "./command-line.ts";

test("export writes CSV to standard output, and nothing else anywhere", async () => {
  expect(await workplace().run("export", "shop.sqlite", "Track")).toEqual({
    code: 0,
    out: `TrackId,Name\n1,Anvil song\n2,"Bolt, ""the"" waltz"\n3,'=1+1\n`,
    err: "",
  });
});

test("export takes columns, an order, labels and a format", async () => {
  const options = "--format json --columns CustomerId,BillingCity --order-by -InvoiceId --lookup labels".split(" ");
  const { out } = await workplace().run("export", "shop.sqlite", "Invoice", ...options);
  expect(JSON.parse(out).map(Object.values)).toEqual([
    ["Cedar Depot", null],
    ["Alder Tools", "Oslo"],
  ]);
});

test.each(["csv", "tsv", "xlsx", "json"])(
  "a table that is exported to .%s and imported is equal",
  async (extension) => {
    const { run, query, exec } = workplace();
    const before = query("select * from Invoice");
    expect(await run("export", "shop.sqlite", "Invoice", "--out", `a.${extension}`)).toMatchObject({
      code: 0,
      out: "",
    });
    exec("update Invoice set Total = 0; delete from InvoiceLine; delete from Invoice where InvoiceId = 2");
    const { out } = await run("import", "shop.sqlite", "Invoice", `a.${extension}`);
    expect(out).toBe("Invoice: 2 rows read; 1 added, 1 updated.\n");
    expect(query("select * from Invoice")).toEqual(before);
  },
);

test("an ambiguous file stops and names the options, which then settle it, in a new database", async () => {
  const { run, write, query, path } = workplace();
  write("a.csv", "Zip;Born;Price\n01001;03/04/2026;1,234\n");
  const start = ["import", "new.sqlite", "People", "a.csv", "--create"];
  const stopped = await run(...start);
  expect(stopped.code).toBe(1);
  expect(stopped.err).toMatch(
    /line 2, column "Born", text "03\/04\/2026": .* `--date-order dmy` or `--date-order mdy`/,
  );
  const settled = [...start, "--date-order", "dmy", "--decimal", "Price=,"];
  expect((await run(...settled, "--dry-run")).out).toContain("Born → Born (date)");
  expect(readdirSync(path("."))).toEqual(["a.csv", "shop.sqlite"]);
  expect((await run(...settled)).code).toBe(0);
  expect(query("select Zip, Born, cast(Price as text) from People", "new.sqlite")).toEqual([
    ["01001", "2026-04-03", "1.234"],
  ]);
});

test("import is all or nothing, unless it is told to skip bad rows", async () => {
  const { run, start, write, query } = workplace();
  const text = "Invoice,Song,Unit price,Quantity,Remark\n1,Anvil song,1.50,2,a\n1,Anvil song,1.50,many,b\n";
  write("a.csv", text);
  const options = ["--column", "Song=TrackId", "--ignore", "Remark"];
  const refused = await run("import", "shop.sqlite", "InvoiceLine", "a.csv", ...options);
  expect(refused).toMatchObject({ code: 1, out: "" });
  expect(refused.err).toMatch(/rowbound: line 3, column "Quantity", text "many": .* Nothing was imported.\n$/);
  expect(query("select count(*) from InvoiceLine")).toEqual([[2]]);

  const piped = start("import", "shop.sqlite", "InvoiceLine", "-", "--skip-bad-rows", ...options);
  piped.child.stdin.end(text);
  expect(await piped.ended).toMatchObject({ code: 0, out: "InvoiceLine: 2 rows read; 1 added, 1 skipped.\n" });
  expect(query("select TrackId, Quantity from InvoiceLine where InvoiceLineId > 2")).toEqual([[1, 2]]);
});

test("imported rows pass the rules of the application's models", async () => {
  const { run, write } = workplace();
  write("a.csv", "Name\nshort\n");
  const model = `{ table: "Track", columns: { Name: { validate: (name) => name.length < 6 && "Too short." } } }`;
  write("app.js", `export default { models: [${model}] };`);
  const { code, err } = await run("import", "shop.sqlite", "Track", "a.csv", "--app", "app.js");
  expect([code, err]).toEqual([1, expect.stringContaining("Too short.")]);
});

test("a reader that closes the pipe ends an export quietly", async () => {
  const { child, prints, ended } = workplace(manyRows(50_000)).start("export", "shop.sqlite", "Reading");
  await prints("out", /Place 1,/);
  child.stdout.destroy();
  const { code, err } = await ended;
  expect([code, err.replace(/^Exporting .*\n/gm, "")]).toEqual([0, ""]);
});

test("long work shows progress, and Ctrl+C leaves everything as it was", async () => {
  const { start, write, path, query } = workplace(manyRows(500_000));
  write("kept.csv", "kept");
  write("more.csv", `Place,Level\n${"More,1\n".repeat(150_000)}`);
  for (const [line, doing] of [
    ["export shop.sqlite Reading --out kept.csv", "Exporting Reading"],
    ["copy shop.sqlite new.sqlite", "Copying Reading"],
    ["import shop.sqlite Reading more.csv", "Importing"],
  ] as const) {
    const { child, prints, ended } = start(...line.split(" "));
    await prints("err", new RegExp(`${doing}: [\\d,]+ of \\d+,000 rows \\(\\d+%\\)\n`));
    child.kill("SIGINT");
    expect(await ended).toEqual({ code: 130, out: "", err: expect.stringMatching(/\nrowbound: .*\n$/) });
  }
  expect(readdirSync(path("."))).toEqual(["kept.csv", "more.csv", "shop.sqlite"]);
  expect([readFileSync(path("kept.csv"), "utf8"), query("select count(*) from Reading")]).toEqual([
    "kept",
    [[500_000]],
  ]);
});
