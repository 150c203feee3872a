/** A command's result goes to standard output, and all that is said about the work to standard error. */

const secrets = new Map<string, string>();
let progressShown = false;

/** A text, such as a URL, with stars for its password. It takes malformed ones too, which are what errors quote. */
function withoutPassword(text: string): string {
  return text
    .replace(/(password\s*=\s*).*/is, "$1***")
    .replace(/^((?:[^\s/@]*:\/+)?[^:/]*:)(?![\\/]{2}[^:]*$).*@/s, "$1***@");
}

/** From now on, wherever one of these arguments is quoted, its password is left out. */
export function hideSecretsOf(args: readonly string[]): void {
  for (const arg of args.flatMap((whole) => [whole, whole.replace(/^--[\w-]+=/, "")])) {
    if (withoutPassword(arg) !== arg) secrets.set(arg, withoutPassword(arg));
  }
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function tell(text: string): void {
  clearProgress();
  let safe = text;
  for (const [secret, shown] of secrets) safe = safe.replaceAll(secret, () => shown);
  process.stderr.write(`${safe}\n`);
}

/** Tells one line. What it quotes from a file or a database cannot break it, or steer the terminal. */
export function tellLine(text: string): void {
  tell(oneLine(text));
}

export function oneLine(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, " ").replace(/\p{Cc}/gu, " ");
}

/** Such as "1,024 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/**
 * Gives the function that reports how far some work is. A terminal shows one line that changes. A log gets a line for
 * every 10,000 rows at first, and fewer as they grow, so short work says nothing.
 */
export function progress(): (doing: string, rows: number, total?: number) => void {
  const { stderr } = process;
  let drawnAt = performance.now();
  let logged = 0;
  return (doing, rows, total) => {
    if (rows < logged) logged = 0;
    const isDue = stderr.isTTY ? performance.now() - drawnAt > 100 : rows - logged >= Math.max(10_000, logged / 2);
    if (!isDue) return;
    const share = total ? ` of ${counted(total, "row")} (${Math.floor((100 * rows) / total)}%)` : " rows";
    const line = oneLine(`${doing}: ${rows.toLocaleString("en-US")}${share}`);
    drawnAt = performance.now();
    logged = rows;
    if (!stderr.isTTY) return tell(line);
    stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
    progressShown = true;
  };
}
