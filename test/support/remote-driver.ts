import type { Driver, Model } from "@rowbound/core";
import type { TypeOverride } from "@rowbound/core/driver";
import { remote } from "@rowbound/remote";
import { serveLocally } from "@rowbound/remote/node";
import { allowAll, createHandler, type HandlerOptions } from "@rowbound/remote/server";
import type { TestDatabase } from "./drivers.ts";
import { sqliteEngine } from "./sql-drivers.ts";

/** What a test may give the server. Save hooks and audit columns run only if it has the `models`. */
type ServerOptions = Partial<Omit<HandlerOptions, "driver">>;

export const remoteDriver = {
  name: "remote",
  create: async (options?: ServerOptions) => behindServer(await sqliteEngine.create(), options),
};

/** Puts a database behind a real HTTP server. */
export async function behindServer(backing: TestDatabase, options: ServerOptions = {}): Promise<TestDatabase> {
  const start = (models: ServerOptions["models"]) =>
    createHandler({
      policy: allowAll(),
      limits: { filterValues: 100_000 },
      ...options,
      driver: backing.driver,
      models,
    });
  let handler = start(options.models);
  let overridden = "[]";
  const server = await serveLocally({ handler: (request) => handler(request) });
  const clients: Driver[] = [];

  function another(): Driver {
    const driver = remote(server.url);
    const { catalogue } = driver;
    clients.push(driver);
    return Object.assign(driver, {
      // Fixtures go straight to the database, never over the wire.
      alter: backing.driver.alter?.bind(backing.driver),
      // A server that was given no models follows the types that its clients' models ask for.
      catalogue(overrides: readonly TypeOverride[] = []) {
        if (!options.models && JSON.stringify(overrides) !== overridden) {
          overridden = JSON.stringify(overrides);
          handler.close();
          handler = start(modelsFor(overrides));
        }
        return catalogue(overrides);
      },
    });
  }

  return {
    driver: another(),
    another,
    async dispose() {
      await Promise.all(clients.map((client) => client.close()));
      await server.close();
      await backing.dispose();
    },
  };
}

function modelsFor(overrides: readonly TypeOverride[]): Model[] {
  return [...Map.groupBy(overrides, ({ table }) => JSON.stringify(table)).values()].map((group) => ({
    table: group[0]?.table ?? "",
    columns: Object.fromEntries(group.map(({ column, type, storage }) => [column, { type, storage }])),
  }));
}
