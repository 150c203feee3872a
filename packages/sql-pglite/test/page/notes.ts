import { PGliteWorker } from "@electric-sql/pglite/worker";
import { connect, type Datasource } from "@rowbound/core";
import { pglite } from "@rowbound/sql-pglite";

let source: Datasource;
let reading = false;
const failures: string[] = [];

const notes = {
  async open(shared: boolean): Promise<void> {
    const start = () => new PGliteWorker(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    const driver = pglite(shared ? start() : "idb://notes");
    await driver.sql("create table if not exists note (id serial primary key, text text check (text <> 'bad'))", []);
    source = await (await connect(driver, { onError() {} })).open("note");
  },
  /** Gives the columns at fault, or nothing if the note was saved. */
  async add(text: string): Promise<(string | undefined)[]> {
    source.insert({ text });
    const result = await source.save();
    source.revert();
    return result.ok ? [] : result.issues.map((issue) => issue.column);
  },
  /** Reads without a pause, until `stopReading`. */
  keepReading(): void {
    reading = true;
    void (async () => {
      while (reading) await source.refresh().catch((error) => failures.push(error.message));
    })();
  },
  /** Gives the messages of the reads that failed. */
  stopReading(): string[] {
    reading = false;
    return failures;
  },
  async list(): Promise<unknown[]> {
    return (await source.rows(0, 50)).map((row) => row.get("text"));
  },
};

declare global {
  interface Window {
    notes: typeof notes;
  }
}
window.notes = notes;
