import type { ActionView, ReportView } from "@rowbound/core/renderer";
import { offerPrinting, reportParts, reportStyles } from "@rowbound/render-kit/internal/reports";
import { h } from "../markup.ts";
import type { DomHost, DomPlugin } from "../view.ts";
import { action } from "../widgets/frame.ts";

export { printReport } from "@rowbound/render-kit/internal/reports";

function report(view: ReportView, host: DomHost): Node {
  const p = reportParts(host, view);
  return h(
    "div",
    p.root,
    h("div", p.notice, () => p.state().notice),
    h("div", p.sheet),
  );
}

function printButton(view: ActionView, host: DomHost): Node {
  offerPrinting(host);
  return action(view, host);
}

/** Previews and prints reports, and prints grids. */
export const reports: DomPlugin = { widgets: { report, "action.print": printButton }, styles: reportStyles };
