/** All that the page adds to a bare application. */
import { type AppPlugin, designMode, gridPlugin, gridPrint } from "@rowbound/core";
import { gridExport, gridImport } from "@rowbound/io/grid";
import type { DomPlugin } from "@rowbound/render-dom";
import { designer } from "@rowbound/render-dom/design";
import { grids } from "@rowbound/render-dom/grid";
import { reports } from "@rowbound/render-dom/reports";
import { pageStore } from "../design/page-store.ts";

/** Behaviour, for `openApp`. */
export const plugins: readonly AppPlugin[] = [
  designMode({ store: pageStore(location.search) }),
  gridPlugin({ extensions: [gridPrint(), gridImport(), gridExport()] }),
];

/** Markup, for `mountApp`. */
export const widgets: readonly DomPlugin[] = [designer, grids, reports];
