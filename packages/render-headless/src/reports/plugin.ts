import type { Report } from "@rowbound/core";
import { isReport, message, say, setPrinter, type View } from "@rowbound/core/renderer";
import type { HeadlessPlugin } from "../plugin.ts";
import { reportLines } from "./text.ts";

/** What the `reports` plugin adds to `drive`. */
export interface ReportSteps {
  /** What the preview shows, a line at a time: the report, or why there is none. */
  preview(): readonly string[];
  /** The reports that were sent to the printer, from the first. */
  printed(): readonly Report[];
}

function shown(view: View): readonly string[] {
  if (!isReport(view)) return [];
  const report = view.report();
  return report ? reportLines(report) : [view.state.notice];
}

/** Reads previews, and stands in for the printer. */
export const reports: HeadlessPlugin<ReportSteps> = {
  widgets: { report: { print: (view) => shown(view).join("\n") } },
  steps({ form, find }) {
    const printed: Report[] = [];
    setPrinter(form, (report) => printed.push(report));
    const label = () => say(message("report.preview", "Preview"), form.locale);
    return { preview: () => shown(find(label(), isReport)), printed: () => printed };
  },
};
