/** All that the page adds to a bare application. */
import { type AppPlugin, designMode, gridPlugin } from "@rowbound/core";
import type { Plugin } from "@rowbound/render-dom";
import { designer } from "@rowbound/render-dom/design";
import { grids } from "@rowbound/render-dom/grid";
import { pageStore } from "../design/page-store.ts";

/** Behaviour, for `openApp`. */
export const plugins: readonly AppPlugin[] = [designMode({ store: pageStore(location.search) }), gridPlugin()];

/** Markup, for `mountApp`. */
export const widgets: readonly Plugin[] = [designer, grids];
