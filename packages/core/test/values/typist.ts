import { builtInTypes, type Facets, type Locale, type Parsed } from "@rowbound/core";

export type Name = keyof typeof builtInTypes;

export function localeOf(tag: string, timeZone = "UTC"): Locale {
  return { tag, timeZone, messages: {} };
}

/** What becomes of typed text in a field: it is parsed, then checked. */
export function enter(name: Name, text: string, locale: Locale, facets: Facets = {}): Parsed<unknown> {
  const parsed = builtInTypes[name].parse(text, facets, locale);
  return parsed.ok ? builtInTypes[name].check(parsed.value, facets) : parsed;
}

export function editText(name: Name, value: unknown, locale: Locale, facets: Facets = {}): string {
  const type = builtInTypes[name];
  return (type.edit ?? type.format)(value, facets, locale);
}

/** Stands for a refusal in a table of expected results. */
export function problem(code: string) {
  return { problem: code };
}

function resultOf(parsed: Parsed<unknown>): unknown {
  return parsed.ok ? parsed.value : problem(parsed.problem.code);
}

export function typed(name: Name, text: string, tag = "en-US", facets: Facets = {}, timeZone?: string): unknown {
  return resultOf(enter(name, text, localeOf(tag, timeZone), facets));
}

export function checked(name: Name, value: unknown, facets: Facets = {}): unknown {
  return resultOf(builtInTypes[name].check(value, facets));
}

/** With plain spaces, since the kind of space varies between versions of the locale data. */
export function shown(name: Name, value: unknown, tag = "en-US", facets: Facets = {}, timeZone?: string): string {
  return builtInTypes[name].format(value, facets, localeOf(tag, timeZone)).replace(/\s/g, " ");
}
