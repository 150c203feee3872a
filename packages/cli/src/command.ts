import { parseArgs } from "node:util";
import { suggest } from "@rowbound/core/internal";

/** A mistake in what was typed, as against a failure of the work. */
export class UsageError extends Error {}

export interface Option {
  readonly help: string;
  /** What stands for its value in the help, such as `<file>`. An option with neither this nor `choices` is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly multiple?: true;
  readonly short?: string;
}

type Options = Readonly<Record<string, Option>>;

type ValueOf<O> = O extends { readonly multiple: true }
  ? readonly string[]
  : O extends { readonly choices: readonly (infer Choice)[] }
    ? Choice
    : O extends { readonly value: string }
      ? string
      : true;

export type Values<O extends Options> = { readonly [Name in keyof O]?: ValueOf<O[Name]> };

export interface Invocation<Operand extends string, O extends Options> {
  readonly operands: Readonly<Record<Operand, string>>;
  /** The operands after the named ones. */
  readonly rest: readonly string[];
  readonly options: Values<O>;
  /** Aborted by Ctrl+C. */
  readonly signal: AbortSignal;
}

/** A command: its help and its parsing both come from this. */
export interface Command<Operand extends string = string, O extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  readonly details: string;
  readonly operands: readonly Operand[];
  /** The name of any further operands. */
  readonly rest?: string;
  readonly options: O;
  readonly examples: readonly string[];
  /** Fails by throwing an error whose message is fit to be shown. */
  run(invocation: Invocation<Operand, O>): Promise<void>;
}

export function defineCommand<const Operand extends string, const O extends Options>(
  command: Command<Operand, O>,
): Command {
  // `parse` gives each command the operands and options that it declares.
  return command as unknown as Command;
}

/** Reads a command's arguments. Gives `undefined` if they ask for its help. */
export function parse(
  command: Command,
  args: readonly string[],
): Omit<Invocation<string, Options>, "signal"> | undefined {
  const declared = new Map(Object.entries(command.options));
  const takesValue = ({ value, choices }: Option) => value !== undefined || choices !== undefined;
  const config = [...declared].map(([name, option]) => [
    name,
    { type: takesValue(option) ? "string" : "boolean", ...(option.short && { short: option.short }) },
  ]);
  // Not strict: Node's own messages run over several lines, and suggest no name.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(config),
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ name }) => name === "help" || name === "h")) return undefined;

  const values = new Map<string, unknown>();
  for (const { name, rawName, value, inlineValue } of given) {
    const option = declared.get(name);
    if (!option) {
      const hint = suggest(
        rawName,
        [...declared.keys()].map((known) => `--${known}`),
      );
      throw new UsageError(`unknown option ${rawName}${hint.endsWith("?") ? hint : ""}`);
    }
    if (!takesValue(option) && value !== undefined) throw new UsageError(`--${name} takes no value`);
    if (takesValue(option) && (value === undefined || (!inlineValue && value.startsWith("--"))))
      throw new UsageError(`--${name} needs a value: ${placeholderOf(option)}`);
    if (option.choices && !option.choices.includes(value ?? ""))
      throw new UsageError(`--${name} is one of ${option.choices.join(", ")}, not \`${value}\``);
    values.set(name, option.multiple ? [values.get(name) ?? [], value].flat() : (value ?? true));
  }

  const missing = command.operands.find((_, index) => !positionals[index]);
  if (missing) throw new UsageError(`<${missing}> is missing; the usage is \`${usageOf(command)}\``);
  const rest = positionals.slice(command.operands.length);
  if (rest.length > 0 && !command.rest) throw new UsageError(`\`${rest[0]}\` is one argument too many`);
  const operands = Object.fromEntries(command.operands.map((name, index) => [name, positionals[index] ?? ""]));
  return { operands, rest, options: Object.fromEntries(values) as Values<Options> };
}

export function usageOf({ name, operands, rest }: Command): string {
  return ["rowbound", name, ...operands.map((operand) => `<${operand}>`), ...(rest ? [`[${rest}…]`] : [])].join(" ");
}

export function placeholderOf({ value, choices }: Option): string {
  return value ?? choices?.join("|") ?? "";
}

/** The whole number that an option gives, if it is given. */
export function wholeNumber(name: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`--${name} is a whole number from ${least} to ${most}, not \`${text}\``);
}

/** The names in an option that lists them, once or several times, with or without commas. */
export function names(given: readonly string[] | undefined): string[] | undefined {
  return given?.flatMap((list) => list.split(",")).map((name) => name.trim());
}

/** A tab is hard to type. */
export function delimiterOf(text: string | undefined): string | undefined {
  return text === "tab" || text === "\\t" ? "\t" : text;
}
