import { sameData } from "../../changes/same.ts";
import type { Database } from "../../data/api/database.ts";
import { internalsOf } from "../../data/database.ts";
import type { ActionNode, FieldNode, Layout, Words } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import type { FormOptions } from "../../forms/api/plugin.ts";
import { createForm } from "../../forms/create-form.ts";
import type { AnyRow, ColumnRules } from "../../rules/model.ts";
import { defineTable } from "../../schema/declare.ts";
import { message } from "../../values/message.ts";
import type { ReportDefinition } from "../api/definition.ts";
import type { Report } from "../api/report.ts";
import { choicesFor, missingAmong, type Parameter, parametersOf, valuesOf } from "../compute/parameters.ts";
import { literal, type ReportOptions, runReport } from "../run-report.ts";
import { PRINT_ICON, Preview, print } from "./preview.ts";

/** A foreign key with more rows than this is typed, and not chosen from a list. */
const MOST_CHOICES = 1000;

/** A form with a report's parameters and its preview. Mount it as any other, with the renderer's `reports` plugin. */
export interface ReportForm extends Form {
  /** The report on show. */
  readonly report: Report | undefined;
}

/** What a report's form is opened with. */
export interface OpenReportOptions extends ReportOptions, FormOptions {
  /** The form's own. Defaults to the report's, unless that depends on its rows. */
  readonly title?: Words;
}

/**
 * Opens a form that asks for a report's parameters, shows its preview and prints it. It resolves with the report on
 * show, unless a required parameter has no value yet.
 *
 * @example
 * mount(await openReport(db, sales), element, { plugins: [reports] });
 */
export function openReport<S, R>(
  db: Database<S>,
  definition: ReportDefinition<R>,
  options?: OpenReportOptions,
): Promise<ReportForm>;
export async function openReport(from: object, what: object, options: OpenReportOptions = {}): Promise<ReportForm> {
  const db = internalsOf(from as Database);
  const definition: ReportDefinition = what;
  const parameters = parametersOf(db, definition);
  const initial = valuesOf(parameters, options.parameters ?? {}, db.locale);
  const fields = await Promise.all(parameters.map((parameter) => fieldOf(db, parameter)));
  const preview = new Preview();
  const run = (values: AnyRow) => preview.show(() => runReport(db, definition, { ...options, parameters: values }));
  if (!missingAmong(parameters, initial)) await run(initial);
  else preview.clear(message("report.waiting", "Fill in the required fields to see the report."));

  const chosen = () =>
    valuesOf(
      parameters,
      Object.fromEntries(parameters.map(({ name }) => [name, form.values[name] ?? null])),
      db.locale,
    );
  const refresh = async (): Promise<boolean> => {
    const { ok } = await form.save();
    form.announce(ok ? "" : message("report.invalid", "Correct the marked fields to see the report."));
    if (!ok) return false;
    await run(chosen());
    const count = preview.report?.count.toLocaleString(db.locale.tag);
    if (count) form.announce(message("report.rows", "Rows: {count}", { count }));
    return true;
  };
  const printShown = async () => {
    // What is printed must be what the fields say, though nobody has pressed Show since they changed.
    const isCurrent = !form.state.dirty && sameData(chosen(), preview.report?.parameters);
    if ((isCurrent || (await refresh())) && preview.report) await print(form, preview.report);
  };

  const asks = parameters.length > 0;
  const show: ActionNode = asks
    ? { type: "action", label: message("report.show", "Show"), variant: "primary", run: refresh }
    : { type: "action", label: message("form.refresh", "Refresh"), icon: "refresh", run: refresh };
  const label = message("report.print", "Print");
  const printButton: ActionNode = { type: "action", label, icon: PRINT_ICON, shortcut: "Control+P", run: printShown };
  const layout: Layout = [
    {
      type: "group",
      direction: "horizontal",
      style: { className: "rb-report-bar" },
      children: [...fields, show, printButton],
    },
    { type: "custom", node: "$report", style: { className: "rb-fills" } },
  ];
  const columns = parameters.map(({ name, column }) => [
    name,
    { type: column.type, choices: column.choices, nullable: true },
  ]);
  const { table } = definition;
  const { tag, timeZone, messages } = db.locale;
  const form = createForm<AnyRow>({
    // A form needs a field, though its layout need not show it.
    table: defineTable({
      name: "parameters",
      columns: asks ? Object.fromEntries(columns) : { none: "text" },
      primaryKey: [],
    }),
    values: asks ? initial : { none: "-" },
    rules: Object.fromEntries(parameters.map((parameter) => [parameter.name, rulesOf(parameter)])),
    title: options.title ?? titleOf(definition.title) ?? (table === undefined ? "" : literal(db.table(table).label)),
    layout,
    actions: [],
    // Parameters are no work that could be lost.
    on: { close: () => void form.reset() },
    plugins: [...(options.plugins ?? []), { nodes: { $report: (_, context) => preview.view(context) } }],
    locale: tag,
    timeZone,
    messages,
    onError: db.report,
  });
  return Object.defineProperty(Object.assign(form, { report: undefined }), "report", { get: () => preview.report });
}

/** A report's title, unless that depends on its rows. */
export function titleOf<R>(title: ReportDefinition<R>["title"]): Words | undefined {
  return typeof title === "object" || (typeof title === "string" && !title.includes("{")) ? title : undefined;
}

function rulesOf({ spec, column: { label, valueType, format, scale } }: Parameter): ColumnRules {
  return { label, type: valueType, format, scale, required: spec.required ?? false };
}

async function fieldOf(db: Database, { name, spec, column }: Parameter): Promise<FieldNode> {
  const { compare } = new Intl.Collator(db.locale.tag, { numeric: true });
  const rows = spec.options ? undefined : await choicesFor(db, column, MOST_CHOICES);
  const options = spec.options ?? rows?.sort((a, b) => compare(a.label, b.label));
  // A select's empty option says "either" more plainly than a check box's third state.
  const isSelect = options !== undefined || column.type === "boolean";
  return { type: "field", column: name, help: spec.help, options, ...(isSelect && { widget: "select" }) };
}
