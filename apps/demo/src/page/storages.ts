/** Where the data lives. Nothing else in the page knows which it is. */
import type { Driver } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { prepareStorage } from "../storage/prepare.ts";

export const storages = {
  sqlite: {
    label: "SQLite on the local server",
    open: async (): Promise<Driver> => remote(location.href),
  },
  pglite: {
    label: "PGlite in this browser",
    async open(): Promise<Driver> {
      const [{ pglite }, { PGliteWorker }] = await Promise.all([
        import("@rowbound/sql-pglite"),
        import("@electric-sql/pglite/worker"),
      ]);
      const shared = new PGliteWorker(new Worker(new URL("./pglite-worker.ts", import.meta.url), { type: "module" }));
      // Two tabs that start together must not both create the tables.
      await navigator.locks.request("rowbound-demo-prepare", () => prepareStorage(pglite(shared)));
      return pglite(shared);
    },
  },
};
