import { connect, runSql } from "@rowbound/core";
import { type ExportOptions, exportRows, importFile } from "@rowbound/io";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasSamples, sqliteSample } from "../../../test/support/samples.ts";
import { bytesOf, fileOf } from "./support/tables.ts";

const PARENTS_FIRST =
  "Artist Album Employee Customer Genre MediaType Track Invoice InvoiceLine Playlist PlaylistTrack".split(" ");

async function openChinook() {
  const sample = sqliteSample("chinook");
  onTestFinished(() => sample.dispose());
  return connect(sample.driver(), { live: false });
}

describe.runIf(hasSamples)("Chinook", () => {
  test.each<ExportOptions>([{ format: "csv" }, { format: "xlsx" }, { format: "json" }])(
    "survives export and import as $format",
    async (options) => {
      const [from, to] = [await openChinook(), await openChinook()];
      expect(from.schema.tables.map(({ name }) => name).sort()).toEqual(PARENTS_FIRST.toSorted());
      for (const table of PARENTS_FIRST.toReversed()) await runSql(to, `delete from ${table}`);
      for (const table of PARENTS_FIRST) {
        using source = await from.open(table);
        const report = await importFile(to, table, fileOf(await bytesOf(exportRows(source, options))));
        expect(report).toMatchObject({ problems: [], added: source.state.count });
        // An emptied SQLite column has forgotten how it spelt its dates.
        const columns = source.table.columns.map(({ name, type }) =>
          type === "datetime" ? `datetime(${name})` : name,
        );
        const all = `select ${columns.join()} from ${table} order by 1, 2`;
        expect(await runSql(to, all)).toEqual(await runSql(from, all));
      }
    },
  );

  test("an export with labels changes nothing when it is imported again", async () => {
    const db = await openChinook();
    for (const table of ["Album", "Employee", "Customer", "Invoice"]) {
      using source = await db.open(table);
      const file = fileOf(await bytesOf(exportRows(source, { lookup: "labels", headers: "labels" })));
      expect(await importFile(db, table, file)).toMatchObject({ problems: [], unchanged: source.state.count });
    }
  });
});
