import * as dom from "@rowbound/render-dom";
import * as kit from "@rowbound/render-kit";
import { type AppModule, type Bundle, evaluate } from "../app-module/contents.ts";
import { libraries, type PAGE_LIBRARIES } from "../app-module/libraries.ts";
import { MODULE_PATH } from "../session.ts";

const pageLibraries: Record<(typeof PAGE_LIBRARIES)[number], object> = {
  "@rowbound/render-dom": dom,
  "@rowbound/render-kit": kit,
};

/** Loads the module of `--app`. Node's own modules are empty here: only its save hooks may use them. */
export async function loadOwnApp(): Promise<AppModule> {
  const address = MODULE_PATH + location.search;
  const { default: bundle }: { default: Bundle } = await import(address);
  const provided = new Map([...libraries, ...Object.entries(pageLibraries)]);
  return evaluate(bundle, (name) => provided.get(name) ?? {});
}
