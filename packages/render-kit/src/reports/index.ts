export { offerPrinting, reportParts } from "./preview.ts";
export { printReport } from "./print.ts";
export { reportStyles } from "./styles.ts";
