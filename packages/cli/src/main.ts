import { setFlagsFromString } from "node:v8";
import { reasonOf, suggest } from "@rowbound/core/internal";
import manifest from "../package.json" with { type: "json" };
import { type Command, parse, UsageError } from "./command.ts";
import { copyCommand } from "./commands/copy.ts";
import { exportCommand } from "./commands/export.ts";
import { importCommand } from "./commands/import.ts";
import { openCommand } from "./commands/open.ts";
import { typesCommand } from "./commands/types.ts";
import { helpOf, overview } from "./help.ts";
import { hideSecretsOf, print, tell, tellLine } from "./terminal/output.ts";

const COMMANDS: readonly Command[] = [openCommand, typesCommand, copyCommand, importCommand, exportCommand];
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
const FAILED = 1;
const MISUSED = 2;
/** A package manager passes on the signal that the terminal has sent already. That is no second Ctrl+C. */
const ECHO_MILLISECONDS = 500;
const PATIENCE_MILLISECONDS = 2000;

async function dispatch([name, ...args]: readonly string[], signal: AbortSignal): Promise<void> {
  if (name === "--version" || name === "-v") return print(manifest.version);
  if (name === "help" && args[0] !== undefined) return dispatch([args[0], "--help"], signal);
  if (name === undefined || ["help", "--help", "-h"].includes(name)) return print(overview(COMMANDS));
  const command = COMMANDS.find((known) => known.name === name);
  if (!command) {
    const known = COMMANDS.map((each) => each.name);
    throw new UsageError(`unknown command \`${name}\`${suggest(name, known)}`);
  }
  const invocation = parse(command, args);
  if (invocation) await command.run({ ...invocation, signal });
  else print(helpOf(command));
}

/** The first signal asks the command to stop, and a later one ends the process. The reason is the exit code. */
function stopOnSignals(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  for (const [name, code] of Object.entries(SIGNALS)) {
    process.on(name, () => {
      first ??= performance.now();
      if (performance.now() - first > ECHO_MILLISECONDS) process.exit(code);
      if (controller.signal.aborted) return;
      controller.abort(code);
      setTimeout(tellLine, PATIENCE_MILLISECONDS, "Stopping. Another Ctrl+C ends it at once.").unref();
    });
  }
  return controller.signal;
}

/** Runs the command, and sets the process's exit code. */
export async function main(args: readonly string[]): Promise<void> {
  // Rows that stream through die young, and V8 would answer that by letting its young generation grow past 130 MB.
  setFlagsFromString("--semi-space-growth-factor=1");
  hideSecretsOf(args);
  let failed = false;
  const fail = (reason: string, code: number) => {
    if (!failed) tellLine(`rowbound: ${reason}`);
    failed = true;
    process.exitCode = code;
  };
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader that has seen enough, as `head` has, is no failure.
      if (error.code === "EPIPE" || stream === process.stderr) return;
      fail(`cannot write the output: ${error.message}`, FAILED);
    });
  }
  const signal = stopOnSignals();
  try {
    await dispatch(args[0] === "--" ? args.slice(1) : args, signal);
    // PGlite leaves an exit code of its own behind.
    if (!failed) process.exitCode = 0;
  } catch (error) {
    const code = signal.aborted ? Number(signal.reason) : error instanceof UsageError ? MISUSED : FAILED;
    fail(error === signal.reason ? "stopped" : reasonOf(error), code);
    if (process.env.ROWBOUND_DEBUG && error instanceof Error) tell(error.stack ?? "");
  }
}
