import { type ReportView, setPrinter } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";
import { showReport } from "./elements.ts";
import { printReport } from "./print.ts";

/** Lets the form of a host print, through the browser. */
export function offerPrinting(host: Host): void {
  setPrinter(host.form, printReport);
}

/** A scrolling frame around a notice and a sheet. The sheet has a shadow root, which keeps the page's styles off it. */
export function reportParts(host: Host, view: ReportView) {
  const state = host.follow(view);
  let drawn: number | undefined;
  offerPrinting(host);
  return {
    state,
    root: viewPart(host, view, "rb-report", ({ label, busy }) => ({
      role: "group",
      tabindex: 0,
      "aria-label": label,
      "aria-busy": busy,
    })),
    notice: { attributes: { class: "rb-report-notice", "aria-live": "polite" } } satisfies Part,
    sheet: {
      attributes: { class: "rb-report-sheet" },
      update() {
        const { revision } = state();
        return (element) => {
          if (drawn === revision) return;
          drawn = revision;
          const report = view.report();
          // A sheet belongs to a document, and an element that is cloned from a template has none yet.
          if (!element.ownerDocument.defaultView) document.adoptNode(element.getRootNode());
          const root = element.shadowRoot ?? element.attachShadow({ mode: "open" });
          if (report) void showReport(report, root, root);
          else root.replaceChildren();
          element.parentElement?.scrollTo?.(0, 0);
        };
      },
    } satisfies Part,
  };
}
