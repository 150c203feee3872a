// PGlite writes a new data directory file by file, and can never open one that it did not finish. So a new one is
// made in a folder inside, and moved up once it is whole.
import { PGlite } from "@electric-sql/pglite";
import { RowboundError } from "@rowbound/core/driver";
import { LOCK_FOLDER } from "./locks.ts";
import { node } from "./node.ts";

/** The file that makes a folder a data directory. */
const MARK = "PG_VERSION";
const BEING_MADE = "rowbound.new";
const BEING_MOVED = "rowbound.made";

/** Makes sure of the folder, and gives the one name that it has. */
export function resolveFolder(folder: string, create: boolean): string {
  const { fs, path } = node();
  if (!fs.existsSync(path.join(folder, MARK))) {
    const found = fs.statSync(folder, { throwIfNoEntry: false });
    if (found && !(found.isDirectory() && isOurs(fs.readdirSync(folder)))) {
      throw new RowboundError(
        "not-a-database",
        `\`${folder}\` is neither a PGlite data directory nor an empty folder.`,
      );
    }
    if (!create) throw new RowboundError("missing-file", `There is no PGlite database in \`${folder}\`.`);
    fs.mkdirSync(folder, { recursive: true });
  }
  return fs.realpathSync(folder);
}

function isOurs(names: readonly string[]): boolean {
  return names.includes(BEING_MOVED) || names.every((name) => name === LOCK_FOLDER || name === BEING_MADE);
}

/** Makes a data directory of a folder that is none yet. The caller holds the folder's lock. */
export async function fillFolder(folder: string): Promise<void> {
  const { fs, path } = node();
  if (fs.existsSync(path.join(folder, MARK))) return;
  const [making, made] = [path.join(folder, BEING_MADE), path.join(folder, BEING_MOVED)];
  if (!fs.existsSync(made)) {
    fs.rmSync(making, { recursive: true, force: true });
    await (await PGlite.create(making)).close();
    fs.renameSync(making, made);
  }
  for (const name of [...fs.readdirSync(made).filter((other) => other !== MARK), MARK]) {
    fs.renameSync(path.join(made, name), path.join(folder, name));
  }
  fs.rmdirSync(made);
}
