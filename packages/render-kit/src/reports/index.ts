export { offerPrinting, reportParts, reportStyles } from "./preview.ts";
export { printReport } from "./print.ts";
