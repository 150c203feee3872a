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

/** The frame of a preview, and the bar of parameters above it. The report brings its own styles. */
export const reportStyles = /* css */ `
.rb-report{min-height:8rem;max-height:var(--rb-report-height,75dvh);padding:min(1.5rem,2vw);overflow:auto;contain:inline-size;
  border:1px solid var(--_line);border-radius:var(--_radius);background:light-dark(#e9ebef,#0f1115)}
.rb-app-screen .rb-report,.rb-dialog .rb-report{max-height:none}
.rb-dialog .rb-report{max-height:calc(80dvh - 9rem);padding:min(.75rem,2vw)}
.rb-report[aria-busy=true]>.rb-report-sheet{opacity:.5;transition:opacity .2s .15s}
.rb-report-notice{color:var(--_muted);text-align:center}
.rb-report-notice:not(:empty){padding:2.5rem 1rem}
.rb .rb-group.rb-report-bar>.rb-group-body{gap:var(--_gap) .5rem}
.rb .rb-group.rb-report-bar>.rb-group-body>.rb-field{flex:1 1 9rem;max-width:14rem}
.rb-report-bar>.rb-group-body>.rb-button:last-child{margin-inline-start:auto}
`;
