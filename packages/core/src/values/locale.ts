import { RowboundError, reasonOf } from "./error.ts";
import type { Locale, LocaleOptions } from "./message.ts";

export function resolveLocale({ locale, timeZone, messages = {} }: LocaleOptions): Locale {
  try {
    const tag = new Intl.NumberFormat(locale).resolvedOptions().locale;
    const zoneOf = (): string => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
    // The first date format costs a page tens of milliseconds, so the runtime's zone is not asked for until it is needed.
    let zone = timeZone === undefined ? undefined : zoneOf();
    return Object.freeze({
      tag: locale ?? tag,
      get timeZone() {
        zone ??= zoneOf();
        return zone;
      },
      messages,
    });
  } catch (cause) {
    const advice = "Give a locale such as `de-DE` and a time zone such as `Europe/Berlin`.";
    throw new RowboundError("invalid-locale", `${reasonOf(cause)}. ${advice}`, { cause });
  }
}
