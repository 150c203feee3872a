import { PGliteWorker } from "@electric-sql/pglite/worker";
import { connect, type Datasource } from "@rowbound/core";
import { pglite } from "@rowbound/sql-pglite";

let source: Datasource;
let reading = false;
const failures: string[] = [];
let worker: PGliteWorker;
let adding: Promise<unknown> | undefined;
let pause: { readonly at: string; reached(): void } | undefined;
let resume = (): void => {};

async function pauseAt(message: Uint8Array): Promise<void> {
  if (!pause || !new TextDecoder().decode(message).includes(pause.at)) return;
  pause.reached();
  pause = undefined;
  await new Promise<void>((resolve) => {
    resume = resolve;
  });
}

class PausingWorker extends PGliteWorker {
  override async execProtocolRaw(message: Uint8Array): Promise<Uint8Array> {
    await pauseAt(message);
    const answer = await super.execProtocolRaw(message);
    await pauseAt(answer);
    return answer;
  }
}

const notes = {
  async open(shared: boolean): Promise<void> {
    if (shared) worker = new PausingWorker(new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    const driver = pglite(shared ? worker : "idb://notes");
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
  /** Saves a note as far as the first message to or from PGlite that holds `at`, and there waits for `resume`. */
  addUpTo: (text: string, at: string): Promise<void> =>
    new Promise((reached) => {
      pause = { at, reached };
      void notes.add(text);
    }),
  resume: (): void => resume(),
  /** Starts a save, and gives it the time to ask for its turn. */
  async startAdding(text: string): Promise<void> {
    adding = notes.add(text);
    await new Promise((resolve) => setTimeout(resolve, 300));
  },
  added: (): Promise<unknown> | undefined => adding,
  /** Goes past the driver. */
  async exec(script: string): Promise<void> {
    await worker.exec(script);
  },
  closeWorker: (): Promise<void> => worker.close(),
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
  async stored(): Promise<unknown[]> {
    await source.refresh();
    return notes.list();
  },
};

declare global {
  interface Window {
    notes: typeof notes;
  }
}
window.notes = notes;
