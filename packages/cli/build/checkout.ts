// `pnpm rowbound …` in a checkout.
import { pathToFileURL } from "node:url";
import { commandFromSource } from "./from-source.ts";

const command = await commandFromSource();
// pnpm runs a script in the root of the workspace, and says here where it was typed.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(command).href);
