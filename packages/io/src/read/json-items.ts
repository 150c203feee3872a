import { message } from "@rowbound/core/renderer";
import type { ImportLimits } from "../api/options.ts";
import { beyond } from "../limits.ts";
import { Refusal } from "../problems.ts";

/** The text of one object, and the line on which it starts. */
export interface JsonItem {
  readonly line: number;
  readonly text: string;
}

/**
 * Cuts a stream of JSON into its objects, so that each can be parsed alone with its numbers exact.
 * `opening` is the text up to and with the bracket of their array, if they are in one.
 */
export async function* jsonItems(
  chunks: AsyncIterable<string>,
  opening: string,
  limits: ImportLimits,
): AsyncGenerator<JsonItem[]> {
  let [line, firstLine, depth, skip] = [1, 1, 0, opening.length];
  let [quoted, escaped, closed] = [false, false, false];
  let [begun, previous, tail] = ["", "", ""];
  for await (const chunk of chunks) {
    const items: JsonItem[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk.charAt(at);
      if (character === "\r" || (character === "\n" && previous !== "\r")) line++;
      previous = character;
      if (skip > 0) skip--;
      else if (escaped) escaped = false;
      else if (quoted) [quoted, escaped] = [character !== '"', character === "\\"];
      else if (depth > 0) {
        if (character === '"') quoted = true;
        else if (character === "{") depth++;
        else if (character === "}" && --depth === 0) {
          items.push({ line: firstLine, text: begun + chunk.slice(start, at + 1) });
          begun = "";
        }
      } else if (closed) tail += character;
      else if (character === "{") [depth, start, firstLine] = [1, at, line];
      else if (character === "]" && opening) closed = true;
      else if (!/[\s,]/.test(character)) throw notObjects(line, chunk.slice(at, at + 40));
    }
    if (depth > 0) begun += chunk.slice(start);
    if (begun.length + tail.length > limits.cellLength * 2) throw beyond("cellLength", limits, firstLine);
    yield items;
  }
  if (depth > 0 || (opening && !closed)) {
    throw new Refusal(message("import-json-cut-off", "The JSON breaks off before its end."), { line });
  }
  // An envelope may go on with a few facts, but not with more rows.
  if (opening.includes("{") ? /\[\s*\{/.test(tail) : tail.trim()) throw notObjects(line, tail.trim());
}

function notObjects(line: number, text: string): Refusal {
  const problem = message("import-json-shape", "The JSON must be one list of objects, or one object a line.");
  return new Refusal(problem, { line, text: text.split(/[\r\n]/)[0] });
}
