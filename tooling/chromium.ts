import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "playwright";

/** Keeps the browser off the network, except for the pages that a test opens. */
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

function installed(): string | undefined {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  const commands = ["google-chrome-stable", "google-chrome", "chromium", "chromium-browser"];
  return [
    ...commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, "Google/Chrome/Application/chrome.exe")] : [],
    ),
  ].find(existsSync);
}

/** `@sparticuz/chromium` holds a build for Linux on x64 only, and unpacks it on first use. */
async function packaged(): Promise<string | undefined> {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  return (await import("@sparticuz/chromium")).default.executablePath();
}

async function executable(): Promise<string> {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
  const path = chosen || installed() || [chromium.executablePath()].find(existsSync) || (await packaged());
  if (path) return path;
  throw new Error(
    "The browser tests found no Chrome or Chromium. Install one, set CHROME_PATH, or run `pnpm exec playwright install chromium`.",
  );
}

/** Playwright's launch options for the first browser found. Throws if there is none, so that no test is skipped. */
export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await executable(), args: QUIET };
}
