import { type Command, placeholderOf, usageOf } from "./command.ts";

const DATABASES = `A database is one of:
  shop.sqlite                      an SQLite file
  postgres://user@localhost/shop   a PostgreSQL server; PGPASSWORD may hold the password
  ./shop-data                      a PGlite directory`;

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function examples(lines: readonly string[]): string {
  return `Examples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

export function overview(commands: readonly Command[]): string {
  return [
    "Usage: rowbound <command> [options]",
    `Commands:\n${columns(commands.map((command) => [usageOf(command).replace("rowbound ", ""), command.summary]))}`,
    DATABASES,
    examples(commands.flatMap((command) => command.examples.slice(0, 1))),
    "`rowbound <command> --help` lists a command's options. `rowbound --version` prints the version.",
  ].join("\n\n");
}

export function helpOf(command: Command): string {
  const options = Object.entries(command.options).map(
    ([name, option]) =>
      [`${option.short ? `-${option.short}, ` : ""}--${name} ${placeholderOf(option)}`.trim(), option.help] as const,
  );
  return [
    `Usage: ${usageOf(command)} [options]`,
    command.details,
    `Options:\n${columns([...options, ["-h, --help", "Show this help"]])}`,
    DATABASES,
    examples(command.examples),
  ].join("\n\n");
}
