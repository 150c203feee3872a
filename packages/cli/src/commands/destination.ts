import { statSync } from "node:fs";
import { UsageError } from "../command.ts";
import type { Location } from "../databases.ts";

/** Where `--out` writes. It refuses the database's own file, under whatever name. */
export function destination(out: string | undefined, database: Location): string | NodeJS.WriteStream {
  if (out === undefined || out === "-") return process.stdout;
  if (out === "") throw new UsageError("--out needs the name of a file");
  const identify = (path: string) => {
    const found = statSync(path, { throwIfNoEntry: false, bigint: true });
    return found && `${found.dev} ${found.ino}`;
  };
  if (database.engine === "SQLite" && identify(out) === identify(database.target))
    throw new UsageError(`--out names the database itself, which would be overwritten`);
  return out;
}
