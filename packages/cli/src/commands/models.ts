import { type Option, UsageError } from "../command.ts";
import type { UseOptions } from "../databases.ts";

export const APP_OPTION = {
  app: { value: "<module>", help: "Apply the models of this application's definition" },
} as const satisfies Record<string, Option>;

export const LOCALE_OPTION = {
  locale: { value: "<tag>", help: "The locale of labels and month names, such as de-DE" },
} as const satisfies Record<string, Option>;

/** How to connect, by `--app` and `--locale`. */
export async function connecting({
  app,
  locale,
}: {
  readonly app?: string;
  readonly locale?: string;
}): Promise<UseOptions> {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw new UsageError(`--locale is a language tag such as de-DE, not \`${locale}\``);
  }
  if (app === undefined) return { locale };
  const { loadModule } = await import("../app-module/load.ts");
  return { locale, models: (await loadModule(app)).default.models };
}
