export { builtInTypes } from "../values/built-in.ts";
export { type DecimalInput, decimal, type Rounding } from "../values/decimal-math.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "../values/json.ts";
