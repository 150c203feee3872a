import { createHash } from "node:crypto";
import { mkdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { DefinitionStore } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import type { Location } from "../databases.ts";

const FORMAT = "rowbound-forms";
const VERSION = 1;

/** Beside the database. A server's has no place beside it, so its file goes among the user's settings. */
export function designFileOf({ engine, target, name, identity }: Location): string {
  if (engine !== "PostgreSQL") return `${target}.forms.json`;
  const settings = process.env.XDG_CONFIG_HOME || process.env.APPDATA || join(homedir(), ".config");
  const hash = createHash("sha256").update(identity).digest("hex").slice(0, 12);
  return join(settings, "rowbound", `${name.replace(/[^\w-]/g, "_").slice(0, 60)}-${hash}.forms.json`);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The file's content. Whatever this version does not know in it is kept. */
async function load(path: string): Promise<{ rest: object; forms: Map<string, unknown> }> {
  const damaged = (why: string) =>
    new Error(`${path} is damaged (${why}). It is left as it is: mend it, or move it away.`);
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw new Error(`${path} cannot be read (${error.code}).`, { cause: error });
  });
  if (!bytes) return { rest: { format: FORMAT, version: VERSION }, forms: new Map() };
  let file: unknown;
  try {
    file = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw damaged(reasonOf(error));
  }
  if (!isObject(file) || file.format !== FORMAT) throw damaged(`its format is not "${FORMAT}"`);
  if (file.version !== VERSION)
    throw new Error(
      `${path} has version ${JSON.stringify(file.version)}, and this Rowbound reads ${VERSION}. It is left as it is.`,
    );
  if (!isObject(file.forms)) throw damaged("it has no `forms`");
  return { rest: file, forms: new Map(Object.entries(file.forms)) };
}

/** Keeps definitions in one JSON file, which is replaced whole or not at all, and never while it cannot be read. */
export function fileStore(path: string): DefinitionStore {
  let last: Promise<unknown> = Promise.resolve();
  /** Changes take turns, and each starts from the file as it is then. `change` says whether there is one. */
  function update(change: (forms: Map<string, unknown>) => unknown): Promise<void> {
    const done = last.then(async () => {
      const { rest, forms } = await load(path);
      if (!change(forms)) return;
      const { saveFile } = await import("@rowbound/io/node");
      const text = `${JSON.stringify({ ...rest, forms: Object.fromEntries(forms) }, undefined, 2)}\n`;
      await mkdir(dirname(path), { recursive: true });
      await saveFile(new Blob([text]).stream(), path);
    });
    last = done.catch(() => {});
    return done;
  }
  return {
    readAll: async () => new Map([...(await load(path)).forms].map(([name, form]) => [name, JSON.stringify(form)])),
    write: (name, json) => update((forms) => forms.set(name, JSON.parse(json))),
    remove: (name) => update((forms) => forms.delete(name)),
  };
}
