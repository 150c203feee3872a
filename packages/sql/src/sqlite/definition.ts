// SQLite keeps checks and triggers only as the text that created them. This reads just enough of that text.

export interface Token {
  /** `name` is a quoted identifier; `word` is a bare one, or a keyword. */
  readonly kind: "word" | "name" | "string" | "number" | "sign";
  /** Without its quotes. */
  readonly text: string;
}

const TOKEN =
  /\s+|--[^\n]*|\/\*.*?(?:\*\/|$)|('(?:[^']|'')*')|("(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\])|(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)|([\w$\x80-\uffff]+)|(.)/gis;

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  const unquote = (quoted: string): string =>
    quoted.slice(1, -1).replaceAll(quoted.slice(-1).repeat(2), quoted.slice(-1));
  for (const [, string, name, number, word, sign] of text.matchAll(TOKEN)) {
    if (string) tokens.push({ kind: "string", text: unquote(string) });
    else if (name) tokens.push({ kind: "name", text: unquote(name) });
    else if (number) tokens.push({ kind: "number", text: number });
    else if (word) tokens.push({ kind: "word", text: word });
    else if (sign) tokens.push({ kind: "sign", text: sign });
  }
  return tokens;
}

/** SQLite compares names without regard to the case of ASCII letters, and of those alone. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function is(token: Token | undefined, ...texts: string[]): boolean {
  return (token?.kind === "word" || token?.kind === "sign") && texts.includes(token.text.toLowerCase());
}

function nameOf(token: Token | undefined): string | undefined {
  return token?.kind === "word" || token?.kind === "name" ? foldName(token.text) : undefined;
}

/** Splits at a sign or a keyword that stands outside all brackets. */
function split(tokens: readonly Token[], ...separators: string[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0 && is(token, ...separators)) parts.push([]);
    else parts.at(-1)?.push(token);
    depth += is(token, "(") ? 1 : is(token, ")") ? -1 : 0;
  }
  return parts;
}

/** What stands between the bracket at `start` and its partner. */
function inside(tokens: readonly Token[], start: number): Token[] {
  let end = start;
  for (let depth = 0; end < tokens.length; end++) {
    depth += is(tokens[end], "(") ? 1 : is(tokens[end], ")") ? -1 : 0;
    if (depth === 0) break;
  }
  return tokens.slice(start + 1, end);
}

function unwrap(tokens: readonly Token[]): readonly Token[] {
  return is(tokens[0], "(") && inside(tokens, 0).length === tokens.length - 2 ? unwrap(tokens.slice(1, -1)) : tokens;
}

/** The string or number that an expression is, if it is nothing more. */
export function constantOf(expression: readonly Token[]): string | number | bigint | undefined {
  const tokens = unwrap(expression);
  const last = tokens.at(-1);
  if (tokens.length === 1 && last?.kind === "string") return last.text;
  if (tokens.length === 1 && is(last, "true", "false")) return Number(is(last, "true"));
  if (last?.kind !== "number" || !(tokens.length === 1 || (tokens.length === 2 && is(tokens[0], "-", "+"))))
    return undefined;
  const text = tokens.map((token) => token.text).join("");
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
}

export interface Check {
  /** Its name, if it has one. */
  readonly name: string | undefined;
  /** The folded names in it, among them its columns. */
  readonly names: readonly string[];
  /** Set when it says no more than `column IN (constants)`. */
  readonly choices?: { readonly column: string; readonly values: readonly (string | number)[] } | undefined;
}

export function checksOf(tokens: readonly Token[]): Check[] {
  return tokens.flatMap((token, at) => {
    if (!is(token, "check") || !is(tokens[at + 1], "(")) return [];
    const body = inside(tokens, at + 1);
    const name = is(tokens[at - 2], "constraint") ? tokens[at - 1]?.text : undefined;
    return { name, names: namesIn(body), choices: choicesOf(body) };
  });
}

export function namesIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, at) => (is(tokens[at + 1], "(") ? [] : (nameOf(token) ?? [])));
}

function choicesOf(body: readonly Token[]): Check["choices"] {
  const alternatives = split(unwrap(body), "or").map(unwrap);
  const column = nameOf(alternatives[0]?.[0]);
  const values: (string | number)[] = [];
  for (const [subject, operator, ...rest] of alternatives) {
    if (column === undefined || nameOf(subject) !== column) return undefined;
    if (is(operator, "is") && rest.length === 1 && is(rest[0], "null")) continue;
    const isList = is(operator, "in") && unwrap(rest) !== rest;
    if (!isList && !is(operator, "=")) return undefined;
    for (const item of isList ? split(rest.slice(1, -1), ",") : [rest]) {
      const value = constantOf(item);
      if (value === undefined || typeof value === "bigint") return undefined;
      values.push(value);
    }
  }
  return column !== undefined && values.length > 0 ? { column, values } : undefined;
}

export function hidesClashes(tokens: readonly Token[]): boolean {
  return tokens.some((token, at) => is(token, "conflict") && is(tokens[at + 1], "replace", "ignore"));
}

/** Which writes a view's trigger carries out. */
export function insteadOf(trigger: readonly Token[]): string | undefined {
  const at = trigger.findIndex((token, index) => is(token, "instead") && is(trigger[index + 1], "of"));
  return at < 0 ? undefined : trigger[at + 2]?.text.toLowerCase();
}

export interface Filling {
  /** The folded name of the column. */
  readonly column: string;
  /** It is set in every new row, whatever the row came with. */
  readonly inEveryNewRow: boolean;
}

/** The columns that an AFTER trigger sets in the very row that fired it. */
export function filledBy(trigger: readonly Token[], table: string): Filling[] {
  const begin = trigger.findIndex((token) => is(token, "begin"));
  const head = trigger.slice(0, begin);
  const event = head.find((token, at) => is(head[at - 1], "after") && is(token, "insert", "update"));
  if (!event) return [];
  const always = is(event, "insert") && !head.some((token) => is(token, "when"));
  return split(trigger.slice(begin + 1), ";").flatMap(([verb, target, set, ...rest]) => {
    if (!is(verb, "update") || nameOf(target) !== foldName(table) || !is(set, "set")) return [];
    const [assignments = [], where = []] = split(rest, "where");
    const ownRow = split(where, "and").every(
      ([left, equals, row, , right, more]) =>
        is(equals, "=") && is(row, "new", "old") && nameOf(left) === nameOf(right) && !more,
    );
    const mentioned = namesIn([...assignments, ...where]);
    return split(ownRow ? assignments : [], ",").flatMap(([first]) => {
      const column = nameOf(first);
      if (column === undefined) return [];
      return { column, inEveryNewRow: always && mentioned.filter((name) => name === column).length === 1 };
    });
  });
}
