import type { ReportDefinition } from "../../reports/api/definition.ts";
import type { ReportOptions } from "../../reports/run-report.ts";
import { openReport, titleOf } from "../../reports/screen/open-report.ts";
import { PRINT_ICON } from "../../reports/screen/preview.ts";
import type { Screen } from "../api/definition.ts";
import type { ScreenOptions } from "./items.ts";

/**
 * A report as a screen of an application: its parameters, its preview and a Print button. The renderer needs its
 * `reports` plugin.
 *
 * @example
 * defineApp({ menu: ["Invoice", reportScreen("sales", salesReport)] });
 */
export function reportScreen<R>(
  id: string,
  definition: ReportDefinition<R>,
  { parameters, ...options }: Omit<ScreenOptions, "id"> & Pick<ReportOptions, "parameters"> = {},
): Screen {
  return {
    icon: PRINT_ICON,
    label: titleOf(definition.title) ?? id,
    ...options,
    type: "screen",
    id,
    readOnly: true,
    open: ({ db, formOptions }) => openReport(db, definition, { ...formOptions, parameters, title: options.label }),
  };
}
