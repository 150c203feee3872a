import { build } from "vite";
import { fromSource } from "../../tooling/from-source.ts";

/** The minified code that a page would load for this module. */
export async function bundle(source: string): Promise<string> {
  const result = await build({
    ...fromSource,
    configFile: false,
    logLevel: "silent",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === "entry" ? id : null),
        load: (id) => (id === "entry" ? source : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: "entry" } },
  });
  return "output" in result ? result.output[0].code : "";
}
