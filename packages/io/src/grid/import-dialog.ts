import { looseCheck, looseSelect } from "@rowbound/core/internal";
import { message, type Style, type View, type ViewContext } from "@rowbound/core/renderer";
import type { ImportOptions } from "../api/options.ts";
import type { ImportReport } from "../api/report.ts";
import { columnOptions } from "../options.ts";
import { fileField, type Words, words } from "./controls.ts";
import { Attempt } from "./import-attempt.ts";
import { conventionLabel, questionsView } from "./import-questions.ts";
import { sheet } from "./sheet.ts";

const ACCEPT = ".csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson";
const PROBLEMS_SHOWN = 50;
const SAMPLES_SHOWN = 3;
const SAMPLE_LENGTH = 24;
const MUTED: Style = { tone: "muted" };

/** The keys of the mapping's options that are no column. A column's key is its name after a colon. */
const UNSETTLED = "";
const LEFT_OUT = "none";

/** Asks for a file, shows what importing it would do, and imports it into the context's datasource. */
export async function importDialog(context: ViewContext, options: ImportOptions): Promise<void> {
  const attempt = new Attempt(context, options);
  const done = await context.dialog<ImportReport>({
    title: message("import-dialog-title", "Import into {table}", { table: context.source.table.label }),
    size: "large",
    body(inner) {
      inner.onClose(() => attempt.stop());
      return body(inner, attempt);
    },
    buttons: [
      {
        label: message("import-run", "Import"),
        variant: "primary",
        enabled: () => attempt.ready,
        answer: () => attempt.apply(),
      },
    ],
  });
  const outcome = (counts: Record<string, string>) =>
    message(
      "import-done",
      "Imported, and not saved yet. New: {added}. Changed: {updated}. Skipped: {skipped}.",
      counts,
    );
  if (done) context.form.announce(outcome(countsOf(done, context)));
}

function body(context: ViewContext, attempt: Attempt): View[] {
  const report = () => attempt.report.value;
  const skips = () => attempt.options.value.skipBadRows ?? false;
  const unshown = (): Words => {
    const count = (report()?.problemCount ?? 0) - PROBLEMS_SHOWN;
    return count > 0
      ? message("import-more-problems", "Further problems: {count}", { count: number(count, context) })
      : "";
  };
  return [
    fileField(context, {
      label: message("form.file", "File"),
      accept: ACCEPT,
      get: () => attempt.file.value,
      set: (file) => attempt.pick(file),
    }),
    questionsView(context, attempt),
    words(context, () => summary(attempt, context), "status"),
    looseCheck(context, {
      label: message("import-skip", "Skip the rows that have errors"),
      state: () => ({ visible: skips() || (report()?.skipped ?? 0) > 0 }),
      get: skips,
      set: (on) => attempt.amend({ name: "skipBadRows" }, on),
    }),
    problems(context, attempt),
    words(context, () => [unshown(), MUTED]),
    mapping(context, attempt),
    words(context, () => [report()?.notes.join("\n") ?? "", MUTED]),
  ];
}

function summary(attempt: Attempt, context: ViewContext): readonly [Words, Style?] {
  const [report, progress, failure] = [attempt.report.value, attempt.progress.value, attempt.failure.value];
  if (progress !== undefined)
    return [
      progress
        ? message("import-reading-rows", "Reading… {count} rows", { count: number(progress, context) })
        : message("import-reading", "Reading…"),
    ];
  if (failure)
    return [message("form.failed", "That did not work: {reason}", { reason: failure }), { tone: "negative" }];
  if (!report)
    return [message("import-hint", "Choose or drop a CSV, TSV, XLSX or JSON file. Nothing is saved until you save.")];
  const counts = countsOf(report, context);
  if (report.ok) {
    const ready = message(
      "import-ready",
      "New: {added}. Changed: {updated}. Unchanged: {unchanged}. Skipped: {skipped}.",
      counts,
    );
    return [ready, { tone: attempt.ready ? "positive" : undefined, bold: true }];
  }
  const bad = message("import-bad-rows", "Rows with errors: {skipped} of {rows}. Mend the file, or skip them.", counts);
  const blocked = message("import-blocked", "The file cannot be imported yet. See the problems below.");
  return [report.skipped > 0 && !attempt.options.value.skipBadRows ? bad : blocked, { tone: "negative", bold: true }];
}

function problems(context: ViewContext, attempt: Attempt): View {
  return sheet(context, {
    label: message("import-problems", "Problems"),
    headings: [message("import-line", "Line"), message("import-cell", "Cell"), message("import-problem", "Problem")],
    keys: () =>
      (attempt.report.value?.problems ?? [])
        .slice(0, PROBLEMS_SHOWN)
        .map(({ line, column, text, message, severity }, index) =>
          JSON.stringify([index, severity, line, [column, text].filter(Boolean).join(": "), message]),
        ),
    cells(key, place) {
      const [, severity, ...texts]: unknown[] = JSON.parse(key);
      const tone = severity === "warning" ? "warning" : "negative";
      return texts.map((text, index) => words(place, () => [String(text ?? ""), index === 2 ? { tone } : undefined]));
    },
  });
}

function mapping(context: ViewContext, attempt: Attempt): View {
  const targets = context.source.table.columns.filter(({ origin }) => origin === "table");
  const into = message("import-into", "Import into");
  const columns = () => attempt.report.value?.columns ?? [];
  return sheet(context, {
    label: message("import-columns", "Columns"),
    headings: [
      message("import-from", "In the file"),
      into,
      message("import-sample", "First values"),
      message("import-read-as", "Read as"),
    ],
    keys: () => columns().map(({ header }, index) => `${index}:${header}`),
    cells(key, place) {
      const index = Number.parseInt(key, 10);
      const header = key.slice(key.indexOf(":") + 1);
      const chosen = () => {
        const { problems = [] } = attempt.report.value ?? {};
        const given = columnOptions(attempt.options.value, header).into;
        const name = given === undefined ? columns()[index]?.into : given;
        if (targets.some((target) => target.name === name)) return `:${name}`;
        const isAsked = problems.some(({ option }) => option?.name === "columns" && option.column === header);
        return given === undefined && isAsked ? UNSETTLED : LEFT_OUT;
      };
      const target = looseSelect(place, {
        label: into,
        options: () => [
          ...(chosen() === UNSETTLED
            ? [{ key: UNSETTLED, label: place.say(message("import-choose", "Choose…")) }]
            : []),
          { key: LEFT_OUT, label: place.say(message("import-leave-out", "(leave out)")) },
          ...targets.map(({ name, label }) => ({ key: `:${name}`, label })),
        ],
        get: chosen,
        set: (to) => attempt.amend({ name: "columns", column: header }, to === LEFT_OUT ? null : to.slice(1)),
      });
      const sample = () => {
        const texts = (attempt.report.value?.sample ?? []).map(({ texts }) => texts[index] ?? "").filter(Boolean);
        return texts.slice(0, SAMPLES_SHOWN).map(shortened).join(" · ");
      };
      const reading = (): Words => {
        const { dateOrder, decimal, lookup, ignored, type } = columns()[index] ?? {};
        if (ignored === "read-only" || ignored === "master") return message("import-not-written", "Not written");
        return conventionLabel(lookup ?? dateOrder ?? (type === "integer" ? undefined : decimal)) ?? "";
      };
      return [
        words(place, () => [header]),
        target,
        words(place, () => [sample(), MUTED]),
        words(place, () => [reading(), MUTED]),
      ];
    },
  });
}

function shortened(text: string): string {
  const letters = [...text.slice(0, 4 * SAMPLE_LENGTH).replace(/\s+/g, " ")];
  return letters.length > SAMPLE_LENGTH ? `${letters.slice(0, SAMPLE_LENGTH).join("")}…` : letters.join("");
}

function countsOf({ rows, added, updated, unchanged, skipped }: ImportReport, context: ViewContext) {
  const counts = Object.entries({ rows, added, updated, unchanged, skipped });
  return Object.fromEntries(counts.map(([name, count]) => [name, number(count, context)]));
}

function number(count: number, { form }: ViewContext): string {
  return count.toLocaleString(form.locale.tag);
}
