import { createHash } from "node:crypto";
import { once } from "node:events";
import { userInfo } from "node:os";
import { fileURLToPath } from "node:url";
import { type AppDefinition, openApp, prepareApp, RowboundError } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import type { LocalServer, LocalServerOptions } from "@rowbound/remote/node";
import { defineCommand, wholeNumber } from "../command.ts";
import { driverFor, locate } from "../databases.ts";
import { DESIGNS_PATH } from "../design/page-store.ts";
import { designRoute } from "../design/route.ts";
import { MODULE_PATH, SESSION_PATH, type Session } from "../session.ts";
import { print, tellLine } from "../terminal/output.ts";

/** A browser keeps drafts by port, so the same few are tried each time. Then any free one will do. */
const USUAL_PORTS = [7420, 7421, 7422, 7423, 7424, 7425, 7426, 7427];

async function listen(options: LocalServerOptions): Promise<LocalServer> {
  const { serveLocally } = await import("@rowbound/remote/node");
  for (const port of options.port === undefined ? USUAL_PORTS : []) {
    try {
      return await serveLocally({ ...options, port });
    } catch (error) {
      if (!(error instanceof RowboundError && error.code === "cannot-listen")) throw error;
    }
  }
  return serveLocally(options);
}

async function loadApp(file: string | undefined): Promise<{ definition: AppDefinition; script?: string }> {
  if (file === undefined) return { definition: {} };
  const { loadModule, moduleForPage } = await import("../app-module/load.ts");
  return { definition: (await loadModule(file)).default, script: await moduleForPage(file) };
}

/** For audit columns. A container's user may have no name. */
function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    return undefined;
  }
}

async function openBrowser(url: string): Promise<void> {
  try {
    const { default: open } = await import("open");
    (await open(url)).on("error", () => {});
  } catch (error) {
    tellLine(`No browser could be started (${reasonOf(error)}). Open the address yourself.`);
  }
}

export const openCommand = defineCommand({
  name: "open",
  summary: "Browse and edit a database in the browser",
  details: `Serves an application for the database, on this machine only, and prints its address. It is generated from
the tables and their foreign keys, unless --app gives a definition of your own. Ctrl+C stops it.`,
  operands: ["database"],
  options: {
    port: { value: "<N>", short: "p", help: `The port to listen on (default ${USUAL_PORTS[0]}, or a free one)` },
    "no-open": { help: "Do not start a browser" },
    "read-only": { help: "Refuse every write" },
    app: { value: "<module>", help: "Serve the definition that this JS or TS module exports" },
  },
  examples: [
    "rowbound open shop.sqlite",
    "rowbound open postgres://clerk@localhost/shop --read-only",
    "rowbound open shop.sqlite --app shop.ts --port 8080 --no-open",
  ],
  async run({ operands, options, signal }) {
    const port = wholeNumber("port", options.port, 0, 65_535);
    const readOnly = options["read-only"] === true;
    const { definition, script } = await loadApp(options.app);
    const location = locate(operands.database, !readOnly && Boolean(definition.tables?.length));
    const { allowAll, createHandler } = await import("@rowbound/remote/server");
    const driver = await driverFor(location, readOnly);
    try {
      if (!readOnly) await prepareApp(driver, definition);
      // A wrong password or a fault in the definition is told here and now, not in the page.
      const trial = { ...driver, close: async () => {} };
      await (await openApp(trial, definition, { readOnly: "always", live: false })).close();
      signal.throwIfAborted();

      const { name, engine, identity } = location;
      const id = createHash("sha256").update(identity).digest("hex").slice(0, 16);
      const session: Session = { version: 1, id, name, engine, readOnly, hasModule: script !== undefined };
      const handler = createHandler({
        driver,
        models: definition.models,
        policy: allowAll({ readOnly, user: userName() }),
        onError: (error) => tellLine(`rowbound: ${reasonOf(error)}`),
      });
      const routes = {
        [DESIGNS_PATH]: await designRoute(location, readOnly),
        [SESSION_PATH]: () => Response.json(session),
        [MODULE_PATH]: () => new Response(script, { headers: { "content-type": "text/javascript; charset=utf-8" } }),
      };
      const server = await listen({ handler, routes, port, files: fileURLToPath(new URL("page", import.meta.url)) });
      tellLine(`Serving ${name} (${engine}${readOnly ? ", read-only" : ""}). Ctrl+C stops it.`);
      print(server.url);
      if (!options["no-open"]) await openBrowser(server.url);
      if (!signal.aborted) await once(signal, "abort");
      handler.close();
      await server.close();
    } finally {
      await driver.close();
    }
  },
});
