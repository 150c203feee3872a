export { printReport } from "@rowbound/render-kit/internal/reports";
export { reports } from "./widgets.tsx";
