export { type ReportSteps, reports } from "./plugin.ts";
export { reportLines } from "./text.ts";
