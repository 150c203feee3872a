import { type Message, message } from "./message.ts";
import type { Facets, Parsed } from "./value-type.ts";

export function accept<T>(value: T): Parsed<T> {
  return { ok: true, value };
}

export function refuse(problem: Message): Parsed<never> {
  return { ok: false, problem };
}

/** Accepts a value unless the column has choices and it is none of them. */
export function acceptAmong<T>(
  value: T,
  { choices }: Facets,
  matches: (choice: string | number, value: T) => boolean = sameText,
): Parsed<T> {
  if (!choices || choices.some((choice) => matches(choice, value))) return accept(value);
  const listed = choices.slice(0, 10).join(", ") + (choices.length > 10 ? ", …" : "");
  return refuse(message("not-a-choice", "Choose one of: {choices}.", { choices: listed }));
}

function sameText(choice: string | number, value: unknown): boolean {
  return String(choice) === String(value);
}
