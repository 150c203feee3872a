import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serveShop } from "./serve.ts";

const HELP = `Serves the demo on this machine, and prints its address.

  --port <N>     The port to listen on (default 7410; 0 takes a free one)
  --file <path>  The SQLite file, which is created if it is missing (default apps/demo/shop.sqlite)`;

/** This module runs from dist/server. */
const built = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      // A browser keeps its data by port, so the same one is used each time.
      port: { type: "string", default: "7410" },
      file: { type: "string", default: built("../../shop.sqlite") },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(HELP);
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65_535) throw new Error("--port takes a number from 0 to 65535.");
  // A package manager runs a script in the package's folder, and says here where the command was typed.
  const file = resolve(process.env.INIT_CWD ?? ".", values.file);

  const server = await serveShop({ file, files: built("../page"), port });
  console.log(`\nThe demo is running on ${file}. Ctrl+C stops it. Open:\n\n  ${server.url}\n`);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, server.close);
}

main().catch((error: Error) => {
  console.error(`The demo could not start: ${error.message}\n--help lists its options.`);
  process.exit(1);
});
