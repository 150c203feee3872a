import type { Report } from "@rowbound/core";
import { showReport } from "./elements.ts";

let last: HTMLIFrameElement | undefined;

/** Opens the browser's print dialog on a report alone, from a frame that nobody sees. The page stays as it is. */
export async function printReport(report: Report): Promise<void> {
  const frame = document.createElement("iframe");
  Object.assign(frame, { title: report.title, className: "rb-print-frame", tabIndex: -1, ariaHidden: "true" });
  // Some browsers print nothing from a frame that is not displayed.
  frame.style.cssText = "position:fixed;inset:0;width:0;height:0;border:0";
  // Not every browser tells of the end of printing, so the next print clears up too.
  last?.remove();
  last = document.body.appendChild(frame);
  const { contentWindow: inner, contentDocument: page } = frame;
  if (!inner || !page) return;
  // The title is the name that the browser offers for a PDF file.
  page.title = report.title;
  await showReport(report, page, page.body);
  inner.addEventListener("afterprint", () => setTimeout(() => frame.remove()));
  inner.print();
}
