import { RowboundError, reasonOf } from "./error.ts";
import type { Locale, LocaleOptions } from "./message.ts";

export function resolveLocale({ locale, timeZone, messages = {} }: LocaleOptions): Locale {
  try {
    const resolved = new Intl.DateTimeFormat(locale, { timeZone }).resolvedOptions();
    return Object.freeze({ tag: locale ?? resolved.locale, timeZone: resolved.timeZone, messages });
  } catch (cause) {
    const advice = "Give a locale such as `de-DE` and a time zone such as `Europe/Berlin`.";
    throw new RowboundError("invalid-locale", `${reasonOf(cause)}. ${advice}`, { cause });
  }
}
