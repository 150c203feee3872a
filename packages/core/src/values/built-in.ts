import { bytesType } from "./types/binary.ts";
import { booleanType } from "./types/boolean.ts";
import { dateType, datetimeType, instantType, timeType, timetzType } from "./types/dates.ts";
import { intervalType } from "./types/interval.ts";
import { decimalType, floatType, integerType } from "./types/numbers.ts";
import { arrayType, jsonType } from "./types/structured.ts";
import { textType, uuidType } from "./types/texts.ts";
import type { TypeName, ValueType } from "./value-type.ts";

/** Every built-in type, by name. A type of your own can borrow from one of them. */
export const builtInTypes: Readonly<Record<TypeName | "image" | "file", ValueType>> = {
  text: /* @__PURE__ */ textType("text"),
  uuid: uuidType,
  enum: /* @__PURE__ */ textType("enum"),
  integer: integerType,
  float: floatType,
  decimal: decimalType,
  boolean: booleanType,
  date: dateType,
  time: timeType,
  timetz: timetzType,
  datetime: datetimeType,
  instant: instantType,
  interval: intervalType,
  bytes: /* @__PURE__ */ bytesType("bytes"),
  image: /* @__PURE__ */ bytesType("image"),
  file: /* @__PURE__ */ bytesType("file"),
  json: jsonType,
  array: /* @__PURE__ */ arrayType((name) => builtInTypes[name]),
  other: /* @__PURE__ */ textType("other"),
};
