export { builtInTypes } from "../values/built-in.ts";
export { heldBytes, storedBytes, toBytes } from "../values/bytes.ts";
export { decimal } from "../values/decimal-math.ts";
export { decodeValue, ENCODING_VERSION, encodeValue } from "../values/encoding.ts";
export { foldCase } from "../values/fold.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "../values/json.ts";
