import { posix } from "node:path";
import { isInternal } from "./api/entries.ts";

/** Each of core's layers imports only from those before it. */
const LAYERS = ["values", "schema", "query", "changes", "rules", "data", "forms", "grid", "reports", "app"];

/** The sibling packages that each may import. The command, which composes them all, may import any. */
const SIBLINGS: Record<string, readonly string[]> = {
  core: [],
  sql: ["core"],
  "sql-sqlite": ["core", "sql"],
  "sql-pglite": ["core", "sql"],
  "sql-postgres": ["core", "sql"],
  remote: ["core"],
  io: ["core"],
  "render-kit": ["core"],
  "render-dom": ["core", "render-kit"],
  "render-solid": ["core", "render-kit"],
  "render-headless": ["core"],
};

/** Packages that must load in a browser, whole. */
const WITHOUT_NODE = ["core", "sql", "render-kit", "render-dom", "render-solid", "render-headless"];

/** What is wrong with one import of a source file, whose path starts at the repository's root. */
export function faultOf(file: string, specifier: string): string | undefined {
  const [group, name = "", , layer = ""] = file.split("/");
  if (specifier.startsWith(".")) {
    const [toGroup, toName, , toLayer = ""] = posix.join(posix.dirname(file), specifier).split("/");
    if (toGroup !== group || toName !== name) return "reaches into another package; import it by its name";
    const from = name === "core" ? LAYERS.indexOf(layer) : -1;
    if (from >= 0 && !LAYERS.slice(0, from + 1).includes(toLayer)) return `is not in \`${layer}\` or a layer before it`;
    const isEntry = file.split("/").length === 4 || layer === "locales";
    return name === "core" && from < 0 && !isEntry
      ? `is in \`${layer}\`, which is not one of core's layers`
      : undefined;
  }
  if (specifier.startsWith("node:"))
    return WITHOUT_NODE.includes(name) ? `is Node's, and ${name} runs in browsers` : undefined;
  if (group === "apps" && isInternal(specifier)) return "is internal, and an application uses the public API alone";
  const sibling = /^@rowbound\/([^/]+)/.exec(specifier)?.[1];
  if (sibling === undefined || group !== "packages" || name === "cli") return undefined;
  return SIBLINGS[name]?.includes(sibling) ? undefined : `is not among the packages that ${name} may import`;
}
