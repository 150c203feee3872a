/** All that the page adds to a bare application. */
import type { AppPlugin } from "@rowbound/core";
import type { Plugin } from "@rowbound/render-dom";

/** Behaviour, for `openApp`. */
export const plugins: readonly AppPlugin[] = [];

/** Markup, for `mountApp`. */
export const widgets: readonly Plugin[] = [];
