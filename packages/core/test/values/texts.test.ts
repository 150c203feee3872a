import { builtInTypes } from "@rowbound/core";
import { foldCase } from "@rowbound/core/driver";
import { expect, test } from "vitest";
import { checked, enter, localeOf, problem, typed } from "./typist.ts";

test("text is kept exactly as it is typed", () => {
  expect(typed("text", "  ０1001\r\n")).toBe("  ０1001\r\n");
  expect(checked("text", "")).toBe("");
});

test("length is counted in code points", () => {
  expect(checked("text", "😀😀", { length: 2 })).toBe("😀😀");
  expect(checked("text", "😀😀a", { length: 2 })).toEqual(problem("too-long"));
});

test.each(["a\0b", "a\ud83d", "\ude00a"])("the text %j cannot be stored", (text) => {
  expect(checked("text", text)).toEqual(problem("unstorable-character"));
});

test("an object is not turned into text", () => {
  expect(checked("text", {})).toEqual(problem("not-text"));
});

test("a choice may be typed in any case, where that leaves no doubt", () => {
  const facets = { choices: ["Offen", "ab", "AB"] };
  expect(typed("enum", " OFFEN", "de-DE", facets)).toBe("Offen");
  expect(typed("enum", "AB", "de-DE", facets)).toBe("AB");
  expect(typed("enum", "Ab", "de-DE", facets)).toEqual(problem("not-a-choice"));
});

test("a UUID has one spelling", () => {
  expect(typed("uuid", " {A0EEBC999C0B4EF8BB6D6BB9BD380A11}")).toBe("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11");
  expect(checked("uuid", "a0eebc99")).toEqual(problem("not-a-uuid"));
});

test("a boolean is shown and read in the user's language, and read in English too", () => {
  const german = { ...localeOf("de-DE"), messages: { "boolean-yes": "Ja", "boolean-no": "Nein" } };
  expect(builtInTypes.boolean.format(false, {}, german)).toBe("Nein");
  expect(enter("boolean", "JA", german)).toEqual({ ok: true, value: true });
  expect(enter("boolean", "false", german)).toEqual({ ok: true, value: false });
  expect(typed("boolean", "2")).toEqual(problem("not-yes-or-no"));
  expect(checked("boolean", 2)).toEqual(problem("not-a-boolean"));
});

test.each([
  ["KÖHLER", "köhler"],
  ["Ko\u0308hler", "köhler"],
  ["STRASSE", "straße"],
  ["STRAẞE", "strasse"],
  ["ΟΔΟΣΗΜΑ", "οδος"],
  ["İSTANBUL", "istanbul"],
  ["ISPARTA", "ısparta"],
  ["МОСКВА", "москва"],
])("once folded, %s starts with %s", (text, start) => {
  expect(foldCase(text).startsWith(foldCase(start))).toBe(true);
});

test("folding keeps accents", () => {
  expect(foldCase("Ko\u0308hler").includes("ko")).toBe(false);
});
