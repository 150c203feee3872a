// JSON stands for itself. Anything else is an object `{ $: tag, v: payload }`. An object that could be mistaken for one,
// or that has a `__proto__` key, which JSON middleware tends to refuse or strip, travels as a tagged list of pairs.
import { BytesHandle, heldBytes, toBytes } from "./bytes.ts";
import { RowboundError } from "./error.ts";
import { isPlainObject, JSON_DEPTH, JSON_NULL, JsonNumber, kindOf } from "./json.ts";

/** The version of the encoding. Whatever stores or sends encoded values records it beside them. */
export const ENCODING_VERSION = 1;

/** Room for the deepest JSON value inside a plan or a draft. */
const MOST_DEPTH = JSON_DEPTH + 300;
/** Reading a bigint takes more than linear time. PostgreSQL's widest number has this many digits. */
const BIGINT = /^-?\d{1,131072}$/;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function unencodable(reason: string): RowboundError {
  return new RowboundError("unencodable-value", `Cannot encode ${reason}.`);
}

function encode(data: unknown, depth: number): unknown {
  if (data === null || typeof data === "string" || typeof data === "boolean") return data;
  if (typeof data === "number") {
    if (Object.is(data, -0)) return { $: "number", v: "-0" };
    return Number.isFinite(data) ? data : { $: "number", v: String(data) };
  }
  if (data === undefined) return { $: "undefined" };
  if (typeof data === "bigint") return { $: "bigint", v: String(data) };
  if (depth > MOST_DEPTH) throw unencodable(`data that contains itself or nests more than ${MOST_DEPTH} levels deep`);
  if (Array.isArray(data)) return Array.from(data, (item) => encode(item, depth + 1));
  if (isPlainObject(data)) {
    const pairs = Object.entries(data).map(([key, item]) => [key, encode(item, depth + 1)] as const);
    const escaped = Object.hasOwn(data, "$") || Object.hasOwn(data, "__proto__");
    return escaped ? { $: "object", v: pairs } : Object.fromEntries(pairs);
  }
  if (data === JSON_NULL) return { $: "json-null" };
  if (data instanceof JsonNumber) return { $: "json-number", v: data.text };
  if (data instanceof Uint8Array) return { $: "binary", v: toBase64(data) };
  if (!(data instanceof BytesHandle)) throw unencodable(`a ${kindOf(data)}. Give plain data, and dates as ISO strings`);
  const content = heldBytes(data);
  if (!content) throw unencodable("bytes that are not in memory. Give the result of their `read()` instead");
  return { $: "bytes", v: toBase64(content) };
}

function undecodable(reason: string, cause?: unknown): RowboundError {
  return new RowboundError("invalid-encoding", `The encoded data is damaged or too new: ${reason}.`, { cause });
}

function decodeScalar(tag: unknown, payload: unknown): unknown {
  if (tag === "undefined") return undefined;
  if (tag === "json-null") return JSON_NULL;
  let cause: unknown;
  try {
    if (typeof payload === "string") {
      if (tag === "number" && /^(-0|NaN|-?Infinity)$/.test(payload)) return Number(payload);
      if (tag === "bigint" && BIGINT.test(payload)) return BigInt(payload);
      if (tag === "json-number") return new JsonNumber(payload);
      if (tag === "binary") return fromBase64(payload);
      if (tag === "bytes") return toBytes(fromBase64(payload));
    }
  } catch (error) {
    cause = error;
  }
  throw undecodable(`a value tagged \`${typeof tag === "string" ? tag.slice(0, 40) : "?"}\` cannot be read`, cause);
}

export function isPair(pair: unknown): pair is [string, unknown] {
  return Array.isArray(pair) && pair.length === 2 && typeof pair[0] === "string";
}

function decode(json: unknown, depth: number): unknown {
  if (json === null || typeof json === "string" || typeof json === "number" || typeof json === "boolean") return json;
  if (isPlainObject(json) && Object.hasOwn(json, "$") && json.$ !== "object") return decodeScalar(json.$, json.v);
  if (depth > MOST_DEPTH) throw undecodable(`it nests more than ${MOST_DEPTH} levels deep`);
  if (Array.isArray(json)) return json.map((item) => decode(item, depth + 1));
  if (!isPlainObject(json)) throw undecodable(`${kindOf(json)} is not JSON`);
  const pairs = Object.hasOwn(json, "$") ? json.v : Object.entries(json);
  if (!Array.isArray(pairs) || !pairs.every(isPair)) throw undecodable("an object is not a list of pairs");
  return Object.fromEntries(pairs.map(([key, item]) => [key, decode(item, depth + 1)]));
}

/** Turns plain data, with any of Rowbound's values in it, into data that survives JSON. Throws `unencodable-value`. */
export function encodeValue(data: unknown): unknown {
  return encode(data, 0);
}

/** The inverse of `encodeValue`. The input need not be trusted: anything malformed throws `invalid-encoding`. */
export function decodeValue(json: unknown): unknown {
  return decode(json, 0);
}
