/** Words for a person, not yet put into their language. */
export interface Message {
  /** Stable; translations are keyed by it. */
  readonly code: string;
  /** The English wording, with `{name}` for each parameter. */
  readonly text: string;
  readonly params?: Readonly<Record<string, string | number>>;
}

/** Wordings by message code. A code that is left out stays English. */
export type Translation = Readonly<Record<string, string>>;

/** How values and messages are shown to, and read from, one person. */
export interface Locale {
  /** A BCP 47 tag, such as `de-DE`. */
  readonly tag: string;
  /** An IANA zone. Only instants depend on it. */
  readonly timeZone: string;
  readonly messages: Translation;
}

/** Pass `code` and `text` as string literals, so that the translations can be checked against the source. */
export function message(code: string, text: string, params?: Message["params"]): Message {
  return params ? { code, text, params } : { code, text };
}

/** Puts a message into the locale's language. */
export function say({ code, text, params }: Message, locale: Locale): string {
  const wording = (Object.hasOwn(locale.messages, code) && locale.messages[code]) || text;
  return params ? wording.replace(/\{(\w+)\}/g, (whole, name: string) => String(params[name] ?? whole)) : wording;
}

/** The language and the time zone in which values and messages are shown. */
export interface LocaleOptions {
  /** A BCP 47 tag. Defaults to the runtime's. */
  readonly locale?: string;
  /** The IANA zone in which instants are shown and typed. Defaults to the runtime's. */
  readonly timeZone?: string;
  readonly messages?: Translation;
}
