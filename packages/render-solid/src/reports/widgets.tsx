import type { ActionView, ReportView } from "@rowbound/core/renderer";
import { offerPrinting, reportParts, reportStyles } from "@rowbound/render-kit/internal/reports";
import { bind, useHost } from "../primitives.ts";
import type { SolidPlugin } from "../types.ts";
import { Action } from "../widgets/frame.tsx";

function Preview(props: { view: ReportView }) {
  const p = reportParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.notice)}>{p.state().notice}</div>
      <div ref={bind(p.sheet)} />
    </div>
  );
}

function PrintButton(props: { view: ActionView }) {
  offerPrinting(useHost());
  return <Action view={props.view} />;
}

/** Previews and prints reports, and prints grids. */
export const reports: SolidPlugin = { widgets: { report: Preview, "action.print": PrintButton }, styles: reportStyles };
