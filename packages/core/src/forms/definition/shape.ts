/** Checks that data from outside has the shape of a definition. An option that is not listed here may hold anything. */

import { isPlain } from "../../changes/same.ts";
import { isFilter } from "../../query/filter.ts";
import { RowboundError } from "../../values/error.ts";

type Check = (value: unknown, path: string) => void;
type Checks = Readonly<Record<string, Check>>;

export function invalidForm(why: string): RowboundError {
  return new RowboundError("invalid-form", `this is not a form definition: ${why}`);
}

function is(what: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) throw invalidForm(`${path} is not ${what}`);
  };
}

const present = /* @__PURE__ */ is("given", (value) => value !== undefined);
const text = /* @__PURE__ */ is("text", (value) => typeof value === "string");
const flag = /* @__PURE__ */ is("true or false", (value) => typeof value === "boolean");
const size = /* @__PURE__ */ is("a number", (value) => typeof value === "number" && value >= 0);
const count = /* @__PURE__ */ is("a count", (value) => Number.isSafeInteger(value) && Number(value) > 0);
const action = /* @__PURE__ */ is("a function", (value) => typeof value === "function");
const scalar = /* @__PURE__ */ is("text or a number", (value) => ["string", "number"].includes(typeof value));

/** A value of this `typeof` needs no check. */
function or(type: string, check: Check): Check {
  return (value, path) => (typeof value === type ? undefined : check(value, path));
}

function listOf(check: Check): Check {
  return (value, path) => {
    if (!Array.isArray(value)) throw invalidForm(`${path} is not a list`);
    for (const [index, item] of value.entries()) check(item, `${path}[${index}]`);
  };
}

function objectOf(checks: Checks, needed: readonly string[] = [], others?: Check): Check {
  return (value, path) => {
    if (!isPlain(value)) throw invalidForm(`${path} is not an object`);
    const at = (key: string) => (path ? `${path}.${key}` : key);
    for (const key of needed) (checks[key] ?? present)(value[key], at(key));
    for (const [key, part] of Object.entries(value)) {
      if (!needed.includes(key)) (Object.hasOwn(checks, key) ? checks[key] : others)?.(part, at(key));
    }
  };
}

function all(keys: string, check: Check): Checks {
  return Object.fromEntries(keys.split(" ").map((key) => [key, check]));
}

/** What a node or a filter cannot do without, by its `type` or its `$op`. */
function needsOf(kind: unknown): string[] {
  const needs = {
    column: ["field", "eq", "lt", "le", "gt", "ge", "in", "null"],
    children: ["group", "tabs", "splitter", "toolbar", "menu"],
    text: ["text"],
    run: ["action"],
    table: ["detail"],
    junction: ["tags"],
    paint: ["canvas"],
    node: ["custom"],
    values: ["in"],
    filters: ["and", "or"],
    filter: ["not", "through"],
    via: ["through"],
  };
  return Object.entries(needs).flatMap(([key, kinds]) => (kinds.some((each) => each === kind) ? key : []));
}

function checkFilter(filter: unknown, path: string): void {
  if (!isPlain(filter)) throw invalidForm(`${path} is not a filter`);
  if (!isFilter(filter)) return;
  const parts = { ...all("$op column text via", text), values: listOf(present), filters: listOf(checkFilter) };
  objectOf({ ...parts, filter: checkFilter }, needsOf(filter.$op))(filter, path);
}

export function checkForm(form: unknown): void {
  const words = or("string", objectOf({ code: text, text, params: objectOf({}, [], scalar) }, ["code", "text"]));
  const style = objectOf({ ...all("tone color background className", text), ...all("bold italic", flag) });
  const sort = or("string", objectOf(all("column direction", text), ["column"]));
  const node: Check = (value, path) => {
    if (typeof value === "string") return;
    if (!isPlain(value) || typeof value.type !== "string") throw invalidForm(`${path} is neither a name nor a node`);
    const columns = value.type === "group" ? count : listOf(node);
    objectOf({ ...options, columns }, needsOf(value.type))(value, path);
  };
  const options: Checks = {
    ...all("name widget column node via direction variant icon shortcut form accept autocomplete focus", text),
    ...all("label title text", or("function", words)),
    ...all("help placeholder", words),
    ...all("visible enabled readOnly", or("function", flag)),
    ...all("threeState iconOnly search", flag),
    ...all("position width height maxSize downscale", size),
    ...all("layout children actions", listOf(node)),
    ...all("buttons tabOrder", listOf(text)),
    ...all("table junction", or("string", objectOf(all("schema name", text), ["name"]))),
    style: or("function", style),
    span: or("string", count),
    pageSize: count,
    props: objectOf({}),
    on: objectOf({}, [], action),
    run: or("string", action),
    paint: action,
    options: listOf(or("string", or("number", objectOf({ label: words }, ["label"])))),
    where: checkFilter,
    orderBy: or("string", listOf(sort)),
  };
  if (!isPlain(form) || form.table === undefined) throw invalidForm("it names no table");
  objectOf({ ...options, fields: objectOf({}, [], objectOf(options)) })(form, "");
}
