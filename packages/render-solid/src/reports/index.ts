export { printReport } from "@rowbound/render-kit/reports";
export { reports } from "./widgets.tsx";
