/** All that the page adds to a bare application. */
import { type AppPlugin, gridPlugin } from "@rowbound/core";
import type { Plugin } from "@rowbound/render-dom";
import { grids } from "@rowbound/render-dom/grid";

/** Behaviour, for `openApp`. */
export const plugins: readonly AppPlugin[] = [gridPlugin()];

/** Markup, for `mountApp`. */
export const widgets: readonly Plugin[] = [grids];
