import { connect, createForm, memory, openForm, type Translation } from "@rowbound/core";
import { de, es, fr, translationFor } from "@rowbound/core/locales";
import { drive } from "@rowbound/render-headless";
import { describe, expect, test } from "vitest";
import { shortcutText } from "../packages/render-kit/src/parts/key-names.ts";
import { sourceMessages } from "../tooling/messages.ts";
import { bundle } from "./support/bundle.ts";

const messages = sourceMessages();
const english = new Map(messages.map(({ code, text }) => [code, text]));

function placeholders(text: string): string {
  return [...new Set(text.match(/\{\w+\}/g))].sort().join();
}

test("every message has a literal code and text", () => {
  expect(english.get("form.save")).toBe("Save");
  expect(messages.filter(({ code, text }) => !code || !text)).toEqual([]);
});

test("no code has two English texts", () => {
  expect(messages.filter(({ code, text }) => english.get(code) !== text)).toEqual([]);
});

describe.each<[string, Translation, RegExp]>([
  ["de", de, /["«»”]/],
  ["fr", fr, /["'„“”]|«(?!\u00a0)|(?<!\u00a0)(»|[:?!;](?= |$))/],
  ["es", es, /["„“”]|^[^¿]*\?/],
])("%s", (_language, translation, foreignPunctuation) => {
  const wordings = Object.entries(translation);

  test("has a wording for every message", () => {
    expect(messages.filter(({ code }) => !translation[code])).toEqual([]);
  });

  test("has no wording that the source does not use", () => {
    expect(wordings.filter(([code]) => !english.has(code))).toEqual([]);
  });

  test("keeps each message's placeholders", () => {
    const differing = wordings.filter(([code, text]) => placeholders(text) !== placeholders(english.get(code) ?? text));
    expect(differing).toEqual([]);
  });

  test("uses the language's own punctuation", () => {
    expect(wordings.filter(([, text]) => foreignPunctuation.test(text))).toEqual([]);
  });
});

test("a tag gives its language's translation in any region, and English for any other language", () => {
  expect(translationFor("de")).toBe(de);
  expect(translationFor("fr-CA")).toBe(fr);
  expect(translationFor("ES-419")).toBe(es);
  for (const tag of ["en-DE", "est", "", "constructor", "__proto__"]) expect(translationFor(tag)).toEqual({});
});

test("a form in German shows German buttons, issues and status", async () => {
  const people = [{ id: 1, name: "Ada", age: 36 }];
  const db = await connect(memory({ people }), { locale: "de-DE", messages: de });
  const ui = drive(await openForm(db, "people"));
  expect([ui.has("Speichern"), ui.has("Löschen"), ui.has("Save")]).toEqual([true, true, false]);

  await ui.fill("Age", "abc");
  await ui.press("Speichern");
  expect(ui.field("Age").issues).toEqual(["Geben Sie eine Zahl ein."]);

  await ui.fill("Age", "37");
  await ui.press("Speichern");
  expect(ui.status()).toBe("Gespeichert");
  await db.close();
});

test("a wording of one's own replaces the shipped one, and the rest stay", () => {
  const ui = drive(createForm({ values: { name: "" }, locale: "fr", messages: { ...fr, "form.save": "Envoyer" } }));
  expect([ui.has("Envoyer"), ui.has("Enregistrer"), ui.has("Réinitialiser")]).toEqual([true, false, true]);
});

test("a shortcut's hint names the keys in the form's language", () => {
  const hint = (shortcut: string, tag: string) =>
    shortcutText(shortcut, { tag, timeZone: "UTC", messages: translationFor(tag) });
  expect(hint("Control+Shift+D", "en")).toBe("Ctrl+Shift+D");
  expect(hint("Control+Delete", "de")).toBe("Strg+Entf");
  expect(hint("Meta+Shift+D", "fr")).toBe("⌘Maj+D");
  expect(hint("Alt+ArrowUp", "es")).toBe("Alt+↑");
});

test("a bundle holds only the language that it imports", async () => {
  const source = 'import { de } from "@rowbound/core/locales"; globalThis.messages = de;';
  const code = await bundle(source);
  expect(new Set(code.match(/Speichern|Enregistrer|Guardar/g))).toEqual(new Set(["Speichern"]));
});
