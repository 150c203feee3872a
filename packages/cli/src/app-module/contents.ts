import type { AppDefinition } from "@rowbound/core";

/** What the module of `--app` exports. */
export interface AppModule {
  /** From `defineApp`. */
  readonly default: AppDefinition;
  /** Plugins of the DOM renderer, for widgets of your own. */
  readonly widgets?: readonly { readonly widgets: Readonly<Record<string, unknown>>; readonly styles?: string }[];
}

/**
 * The module as a bundle: a function of CommonJS's `require`, `module` and `exports`. Its imports of Rowbound are answered from
 * the command's own copy, since a definition that another copy had made would not work with this one.
 */
export type Bundle = (require: (name: string) => unknown, module: { exports: object }, exports: object) => void;

/** Runs a bundle, and gives what it exports. */
export function evaluate(bundle: Bundle, require: (name: string) => unknown): AppModule {
  const module: { exports: Partial<AppModule> } = { exports: {} };
  bundle(require, module, module.exports);
  const { default: definition, widgets } = module.exports;
  if (typeof definition !== "object" || definition === null || Array.isArray(definition))
    throw new Error("it has no definition; write `export default defineApp({ … })`");
  return { default: definition, widgets };
}
