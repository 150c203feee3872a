import type { Translation } from "../values/message.ts";
import { de } from "./de/index.ts";
import { es } from "./es/index.ts";
import { fr } from "./fr/index.ts";

/**
 * The translation for a BCP 47 tag's language, whatever its region. Any other tag gives an empty translation, which
 * leaves the messages in English. Importing this puts every language into the bundle.
 *
 * @example
 * const locale = navigator.language;
 * const db = await connect(driver, { locale, messages: translationFor(locale) });
 */
export function translationFor(localeTag: string): Translation {
  const [language] = localeTag.toLowerCase().split("-");
  return Object.entries({ de, es, fr }).find(([name]) => name === language)?.[1] ?? {};
}
