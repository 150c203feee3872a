import type { Database } from "../data/api/database.ts";
import type { Datasource } from "../data/api/datasource.ts";
import type { Row } from "../data/api/row.ts";
import { internalsOf } from "../data/database.ts";
import type { LiveRow } from "../data/rows/row.ts";
import type { Store } from "../data/rows/store.ts";
import type { Shape } from "../data/shape/shape.ts";
import { type Source, sourceOf } from "../data/source/source.ts";
import type { FormOptions } from "../forms/api/plugin.ts";
import { builtInWidget } from "../forms/fields/widget.ts";
import { directionOf } from "../forms/runtime/form.ts";
import { and, toFilter } from "../query/filter.ts";
import type { AnyRow } from "../rules/model.ts";
import { builtInTypes } from "../values/built-in.ts";
import { RowboundError } from "../values/error.ts";
import { message, say } from "../values/message.ts";
import type { ReportDefinition, ReportLayout, ReportPresentation } from "./api/definition.ts";
import type { Report } from "./api/report.ts";
import { bindLayout } from "./compute/layout.ts";
import { bindPage } from "./compute/page.ts";
import { filterOf, missingAmong, parametersOf, parameterText, valuesOf } from "./compute/parameters.ts";
import { dayOf } from "./compute/periods.ts";
import { Run, type RunOptions } from "./compute/run.ts";
import { Scope, subjectOf } from "./compute/scope.ts";
import { bindText } from "./compute/text.ts";

/** What a report is run with. */
export interface ReportOptions extends Pick<FormOptions, "files"> {
  /** Values by name. One that is left out has its default. */
  readonly parameters?: Readonly<AnyRow>;
  /** The time that the report bears. Defaults to the clock's. */
  readonly now?: Date;
}

interface Given extends Partial<Pick<RunOptions, "parameters" | "parameterTexts">> {
  /** What narrows the rows, in words, for the usual header. */
  readonly about?: readonly string[];
}

/**
 * Works a report out, as plain data. Given a datasource, it reports on the rows that that one shows, with their pending
 * changes. Rejects with the code `report-too-large` past `maxRows`, in words that are fit to show.
 *
 * @example
 * const report = await runReport(db, sales, { parameters: { from: "2026-01-01" } });
 */
export function runReport<S, R>(
  db: Database<S>,
  definition: ReportDefinition<R>,
  options?: ReportOptions,
): Promise<Report>;
export function runReport<R, S>(
  source: Datasource<R, S>,
  presentation?: ReportPresentation<NoInfer<R>>,
  options?: Omit<ReportOptions, "parameters">,
): Promise<Report>;
export async function runReport(from: object, what: object = {}, options: ReportOptions = {}): Promise<Report> {
  const definition: ReportDefinition = what;
  if (Object(from) === from && "moveTo" in from) {
    const source = sourceOf(from as Datasource);
    return reportOn(source.store, () => rowsOf(source, definition), definition, options);
  }
  const db = internalsOf(from as Database);
  const list = parametersOf(db, definition);
  const parameters = valuesOf(list, options.parameters ?? {}, db.locale);
  const missing = missingAmong(list, parameters);
  if (missing) throw new RowboundError("missing-parameter", `the report needs the parameter \`${missing.name}\``);
  const texts = list.map(async (parameter) => {
    const text = await parameterText(db, parameter, parameters[parameter.name]);
    return [parameter.name, { label: parameter.column.label, text }] as const;
  });
  const named = await Promise.all(texts);
  const about = named.flatMap(([, params]) =>
    params.text ? say(message("report.parameter", "{label}: {text}", params), db.locale) : [],
  );
  const given = { parameters, parameterTexts: new Map(named.map(([name, { text }]) => [name, text])), about };

  const { table, query, key, orderBy, join } = definition;
  const own = typeof definition.where === "function" ? definition.where(parameters) : definition.where;
  const filters = list.flatMap((parameter) => filterOf(parameter, parameters[parameter.name], db.locale) ?? []);
  const open = { where: and(...(own ? [toFilter(own)] : []), ...filters), orderBy, join };
  const opening = query
    ? db.openQuery(typeof query === "function" ? query(parameters) : query, { ...open, table, key })
    : db.open(table ?? noSource(), open);
  const source = sourceOf(await opening);
  try {
    return await reportOn(source.store, () => rowsOf(source, definition), definition, options, given);
  } finally {
    source.close();
  }
}

function noSource(): never {
  throw new RowboundError("invalid-report", "a report needs a `table` or a `query`");
}

function rowsOf(source: Source, { maxRows = 100_000 }: ReportPresentation): Promise<LiveRow[]> {
  async function* present() {
    for await (const page of source.list.scan()) yield* page.filter((row) => row.present);
  }
  return gather(source, present(), maxRows);
}

export async function gather(source: Source, from: AsyncIterable<Row>, most: number): Promise<LiveRow[]> {
  const { locale } = source.db;
  const rows: LiveRow[] = [];
  for await (const row of from) {
    // The count refuses at once, but it may not be known yet.
    if (Math.max(rows.push(source.own(row)), source.state.count) <= most) continue;
    const params = { most: most.toLocaleString(locale.tag) };
    const words = message("report.too-large", "A report can have at most {most} rows. Narrow them first.", params);
    throw new RowboundError("report-too-large", say(words, locale));
  }
  return rows;
}

/** The definition is checked before any row is read, so that a mistake shows even while the table is empty. */
export async function reportOn(
  { unit, shape }: Store,
  read: () => Promise<readonly LiveRow[]>,
  presentation: ReportPresentation,
  { files, now = new Date() }: ReportOptions,
  { parameters = {}, parameterTexts = new Map(), about = [] }: Given = {},
): Promise<Report> {
  const { locale } = unit;
  const day = dayOf(now.toISOString(), { type: "instant" }, locale);
  const today = builtInTypes.date.format(day, { format: { dateStyle: "long" } }, locale);
  const madeOn = say(message("report.made-on", "Prepared on {date}", { date: today }), locale);
  const run = new Run({ parameters, parameterTexts, unit, files, today });
  const subject = subjectOf(run, shape, presentation.fields);
  const title = bindText(presentation.title ?? literal(shape.label), subject);
  const page = bindPage(presentation.page ?? {}, subject);
  const header = bindLayout(presentation.header ?? usualHeader([...about, madeOn]), subject);
  const body = bindLayout(presentation.layout ?? usualLayout(shape), subject);
  const footer = bindLayout(presentation.footer ?? [], subject);
  const rows = await read();
  return run.settle(() => {
    const scope = new Scope(subject, rows);
    run.title = "";
    run.title = title(scope).trim() || shape.label;
    const parts = { page: page(scope), header: header(scope), body: body(scope), footer: footer(scope) };
    const head = { title: run.title, lang: locale.tag, dir: directionOf(locale), css: presentation.css ?? "" };
    return { ...head, parameters, count: rows.length, ...parts, notes: [...run.notes] };
  });
}

/** Words that are no template, whatever braces they have. */
export function literal(text: string) {
  return { code: "", text };
}

function usualHeader(about: readonly string[]): ReportLayout {
  return [
    { type: "text", level: 1, text: "{title()}" },
    { type: "text", text: literal(about.join(" · ")), style: { tone: "muted" } },
  ];
}

function usualLayout({ columns }: Shape): ReportLayout {
  const shown = columns.filter((column) => !column.sensitive && !["password", "file"].includes(builtInWidget(column)));
  return [{ type: "table", columns: shown.map(({ name }) => name) }];
}
