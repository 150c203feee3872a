/** The entries of Rowbound that a module gets from the command, on the server and in the page. */
import * as core from "@rowbound/core";
import * as driver from "@rowbound/core/driver";
import * as internal from "@rowbound/core/internal";
import * as locales from "@rowbound/core/locales";
import * as renderer from "@rowbound/core/renderer";

export const libraries: ReadonlyMap<string, object> = new Map<string, object>([
  ["@rowbound/core", core],
  ["@rowbound/core/driver", driver],
  // For the packages that a module bundles, such as `@rowbound/io`.
  ["@rowbound/core/internal", internal],
  ["@rowbound/core/locales", locales],
  ["@rowbound/core/renderer", renderer],
]);

/** Those that only the page has. On the server they are empty. */
export const PAGE_LIBRARIES = ["@rowbound/render-dom", "@rowbound/render-kit"] as const;
