import { LiveRow } from "../../data/rows/row.ts";
import type { ActionNode, FormEvent, Words } from "../../forms/api/definition.ts";
import { builder } from "../../forms/definition/nodes.ts";
import { rootOf } from "../../forms/runtime/form.ts";
import type { AnyRow } from "../../rules/model.ts";
import { message } from "../../values/message.ts";
import type { ReportPresentation } from "../api/definition.ts";
import { literal, reportOn } from "../run-report.ts";
import { PRINT_ICON, Preview, print } from "./preview.ts";

/**
 * A form's button that shows a report on the current row, with its pending changes, in a dialog from which it prints.
 * Only the definition's presentation counts: its filter and its parameters play no part.
 *
 * @example
 * defineForm({ table: "Invoice", actions: ["save", reportAction("Print…", invoiceReport)] });
 */
export const reportAction = /* @__PURE__ */ builder(
  <R = AnyRow>(
    label: Words,
    report: NoInfer<ReportPresentation<R>>,
    options?: NoInfer<Omit<ActionNode<R>, "type" | "label" | "run">>,
  ): ActionNode<R> => ({
    icon: PRINT_ICON,
    ...options,
    type: "action",
    label,
    run: (event) => showReport(event, report),
  }),
);

/** The row type plays no part here. */
async function showReport({ form, row }: Pick<FormEvent, "form"> & { row: unknown }, report: object): Promise<void> {
  if (!(row instanceof LiveRow)) return form.announce(message("form.no-rows", "No rows"));
  const root = rootOf(form);
  const made = await reportOn(row.store, async () => [row], report, root.session.options);
  const preview = new Preview();
  await preview.show(async () => made);
  await root.dialog({
    title: literal(made.title),
    size: "large",
    body: (context) => [preview.view(context.within())],
    buttons: [{ label: message("report.print", "Print"), variant: "primary", answer: () => print(form, made) }],
    dismiss: message("form.close", "Close"),
  });
}
