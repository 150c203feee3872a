export { reportScreen } from "../app/definition/report-screen.ts";
export type {
  ReportDefinition,
  ReportField,
  ReportLayout,
  ReportPresentation,
  ReportScope,
} from "../reports/api/definition.ts";
export type { Report, ReportBlock, ReportCell, ReportImage } from "../reports/api/report.ts";
export { block, defineReport } from "../reports/blocks.ts";
export { findBlocks } from "../reports/find-blocks.ts";
export { type HtmlOptions, reportToHtml } from "../reports/markup/html.ts";
export { type ReportOptions, runReport } from "../reports/run-report.ts";
export { type GridPrintOptions, gridPrinting } from "../reports/screen/grid-printing.ts";
export { type OpenReportOptions, openReport, type ReportForm } from "../reports/screen/open-report.ts";
export { reportAction } from "../reports/screen/report-action.ts";
