import { prepareApp } from "@rowbound/core";
import { serveLocally } from "@rowbound/remote/node";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { sqlite } from "@rowbound/sql-sqlite";
import { shop } from "../shop/app.ts";
import { prepareStorage } from "../storage/prepare.ts";

export interface ServeOptions {
  /** The SQLite file, which is created if it is missing. */
  readonly file: string;
  /** The folder of the built page. */
  readonly files: string;
  readonly port?: number;
}

/** Serves the shop to the person at this machine. */
export async function serveShop({ file, files, port }: ServeOptions) {
  await prepareStorage(sqlite(file, { create: true }));
  const driver = sqlite(file);
  await prepareApp(driver, shop);
  // With the models, the server checks each save again and works out the totals itself.
  const handler = createHandler({ driver, models: shop.models, policy: allowAll() });
  const server = await serveLocally({ handler, files, port });
  return {
    url: server.url,
    async close() {
      handler.close();
      await server.close();
      await driver.close();
    },
  };
}
