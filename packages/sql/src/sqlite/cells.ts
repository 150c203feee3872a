// A cell of SQLite is a number, a bigint beyond 2^53, a string or a Uint8Array. Three rare kinds need more.
import type { Cell } from "@rowbound/core/driver";
import { fromHex, toHex } from "../stored/bytes.ts";
import type { Stored } from "../stored/loose.ts";
import { narrowInteger } from "../stored/numbers.ts";

/** A whole float in a column that tells 1.0 from 1. */
interface WholeFloat {
  readonly real: number;
}

/** Text whose bytes are not valid in the database's encoding. */
interface BrokenText {
  readonly text: string;
  readonly hex: string;
}

/** A blob that stays in the database. `digest` is what `rowbound_digest` gave. */
interface Digest {
  readonly size: number;
  readonly digest: string;
}

/** What a client puts in place of bytes that are no text. */
export const REPLACEMENT = "\uFFFD";

export function isBrokenText(cell: Cell): cell is BrokenText {
  return typeof cell === "object" && cell !== null && "hex" in cell;
}

export function isDigest(cell: Cell): cell is Digest {
  return typeof cell === "object" && cell !== null && "digest" in cell;
}

function isWholeFloat(cell: Cell): cell is WholeFloat {
  return typeof cell === "object" && cell !== null && "real" in cell;
}

/** With `exact`, integers were selected as bigints, and text as its bytes in hex, a colon and itself. */
export function toCell(selected: unknown, exact: boolean, kind: { untyped: boolean; digested: boolean }): Cell {
  if (typeof selected === "bigint") return narrowInteger(selected);
  if (typeof selected === "number")
    return kind.untyped && Number.isSafeInteger(selected) ? { real: selected } : selected;
  if (selected instanceof Uint8Array) {
    if (!kind.digested) return new Uint8Array(selected);
    const digest = String.fromCharCode(...selected);
    return { size: Number.parseInt(digest, 10), digest };
  }
  if (!exact || typeof selected !== "string") return selected;
  const colon = selected.indexOf(":");
  const [hex, text] = [selected.slice(0, colon).toLowerCase(), selected.slice(colon + 1)];
  return text.includes(REPLACEMENT) && hex !== toHex(new TextEncoder().encode(text)) ? { text, hex } : text;
}

/** A JavaScript number binds as a float, and only a bigint as an integer. */
export function toParam(cell: Cell): unknown {
  if (typeof cell === "number") return Number.isSafeInteger(cell) ? BigInt(cell) : cell;
  if (typeof cell !== "object") return cell;
  if (isWholeFloat(cell)) return cell.real;
  if (isBrokenText(cell)) return fromHex(cell.hex);
  return isDigest(cell) ? new TextEncoder().encode(cell.digest) : cell;
}

/** The plain number, text or bytes that a cell shows. */
export function plainOf(cell: Cell): unknown {
  if (isWholeFloat(cell)) return cell.real;
  if (isBrokenText(cell)) return cell.text;
  return isDigest(cell) ? { size: cell.size } : cell;
}

/** JSON carries this parameter exactly, so a list of them can go through `json_each`. */
export function fitsJson(param: unknown): param is bigint | string {
  return typeof param === "bigint" || (typeof param === "string" && !/[\0\p{Surrogate}]/u.test(param));
}

/** Any parameter as ASCII text, for `unpack`. Its first letter is `x` for the bytes of broken text. */
export function pack(param: unknown, broken: boolean): string {
  if (param instanceof Uint8Array) return (broken ? "x" : "b") + toHex(param);
  if (typeof param === "string") return `t${toHex(new TextEncoder().encode(param))}`;
  return (typeof param === "bigint" ? "i" : "r") + String(param);
}

export function unpack(packed: string): Stored {
  const [kind, rest] = [packed[0], packed.slice(1)];
  if (kind === "i") return BigInt(rest);
  if (kind === "r") return Number(rest);
  return kind === "t" ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(fromHex(rest)) : fromHex(rest);
}
