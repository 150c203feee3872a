// PGlite does not lock its data, and two instances on the same data corrupt it.
import { RowboundError } from "@rowbound/core/driver";
import { node } from "./node.ts";

export type Release = () => void;

/** Long enough for a page that is being reloaded to let go. */
const PATIENCE = 3000;
const ATTEMPTS = 3;
export const LOCK_FOLDER = "rowbound.lock";

/** Locks a store of the browser, such as `idb://shop`. The browser lets go when the tab closes. */
export function lockInBrowser(store: string): Promise<Release> {
  return new Promise((resolve, reject) => {
    const locks: LockManager | undefined = globalThis.navigator?.locks;
    if (!locks) {
      throw new RowboundError(
        "unsupported-runtime",
        `\`${store}\` needs a browser, and a page from https or localhost.`,
      );
    }
    const held = (): Promise<void> => new Promise((release) => resolve(release));
    locks.request(`rowbound:${store}`, { signal: AbortSignal.timeout(PATIENCE) }, held).catch(() => {
      const advice = "Close that tab, or share the database between tabs by passing a PGliteWorker.";
      reject(new RowboundError("unavailable", `\`${store}\` is open in another tab. ${advice}`));
    });
  });
}

/**
 * Locks a folder against other processes. Each that wants it leaves a file with its own name, and then looks for the
 * files of others: of two that try at once, at least one sees the other. The file of a process that died is removed.
 */
export async function lockFolder(folder: string): Promise<Release> {
  const { fs, os, path } = node();
  const home = path.join(folder, LOCK_FOLDER);
  const host = encodeURIComponent(os.hostname());
  const own = `v1 ${host} ${process.pid} ${startOf(process.pid)} ${crypto.randomUUID()}`;
  const remove = (name: string): void => fs.rmSync(path.join(home, name), { force: true });
  const isAlive = (name: string): boolean => {
    const [version, itsHost, pid, started] = name.split(" ");
    if (version !== "v1" || itsHost !== host) return /^v\d/.test(name);
    return isRunning(Number(pid)) && [started, "0"].includes(startOf(Number(pid)));
  };

  fs.mkdirSync(home, { recursive: true });
  for (let attempt = 1; ; attempt++) {
    fs.writeFileSync(path.join(home, own), "");
    const others = fs.readdirSync(home).filter((name) => name !== own);
    const holder = others.find(isAlive);
    if (!holder) {
      for (const name of others) remove(name);
      const release = (): void => {
        process.off("exit", release);
        remove(own);
      };
      process.on("exit", release);
      return release;
    }
    remove(own);
    if (attempt === ATTEMPTS) {
      const [, itsHost, pid] = holder.split(" ");
      const advice = `PGlite allows only one. If that process is gone, delete \`${home}\`.`;
      throw new RowboundError("unavailable", `\`${folder}\` is open in process ${pid} on ${itsHost}, and ${advice}`);
    }
    await new Promise((resolve) => setTimeout(resolve, Math.random() * 100));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === "EPERM";
  }
}

/** When a process started, which tells it from a later one with the same id. It is `0` outside Linux. */
function startOf(pid: number): string {
  try {
    const stat = node().fs.readFileSync(`/proc/${pid}/stat`, "utf8");
    return stat.slice(stat.lastIndexOf(")")).split(" ")[20] ?? "0";
  } catch {
    return "0";
  }
}
