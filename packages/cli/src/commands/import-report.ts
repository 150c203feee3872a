import type { ImportFileOptions, ImportProblem, ImportReport, SettlingOption } from "@rowbound/io";
import { counted, oneLine, print, tellLine } from "../terminal/output.ts";

/** The problems that are listed when nothing was imported. Rows that were skipped are all listed. */
const MOST_LISTED = 20;

function quoted(text: string): string {
  return /^[\w.,=|<>/-]+$/.test(text) ? text : JSON.stringify(text);
}

/** The ways of settling a problem, as they are typed. */
function flagsFor({ name, column = "<header>", values = [] }: SettlingOption): string[] {
  const flag = name === "nulls" ? "--null" : `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (name === "limits") return ["--limit <name>=<number>"];
  if (name === "columns") {
    const into = values.find((value) => typeof value === "string") ?? "<column>";
    return [`--column ${quoted(`${column}=${into}`)}`, `--ignore ${quoted(column)}`];
  }
  if (values.length === 0) return [`${flag} <${name === "header" ? "line" : name === "key" ? "columns" : "value"}>`];
  return values.slice(0, 6).map((value) => {
    if (typeof value === "boolean") return value ? flag : flag.replace("--", "--no-");
    return `${flag} ${value === "\t" ? "tab" : quoted(String(value))}`;
  });
}

function adviceFor(option: SettlingOption | undefined): string {
  if (!option) return "";
  if (option.name === "create" && option.values?.includes(false)) return " Leave out --create.";
  return ` Use ${flagsFor(option)
    .map((flag) => `\`${flag}\``)
    .join(" or ")}.`;
}

function describe({ line, column, text, message, option, severity }: ImportProblem): string {
  const place = [
    line === undefined ? [] : `line ${line}`,
    column === undefined ? [] : `column ${JSON.stringify(column)}`,
    text === undefined ? [] : `text ${JSON.stringify(text)}`,
  ].flat();
  const start = [severity === "warning" ? "warning" : [], place.length > 0 ? place.join(", ") : []].flat();
  return `${[...start, message].join(": ")}${adviceFor(option)}`;
}

/** One problem is all that needs saying of a failure. */
function onlyProblem({ ok, problems, problemCount }: ImportReport): ImportProblem | undefined {
  return !ok && problemCount === 1 ? problems[0] : undefined;
}

/** The last line of an import that failed. */
export function failureOf(report: ImportReport): string {
  const { added, updated, problemCount, skipped, rows } = report;
  const stored =
    added + updated > 0 ? `It stopped after storing ${counted(added + updated, "row")}.` : "Nothing was imported.";
  const only = onlyProblem(report);
  if (only) return `${describe(only)} ${stored}`;
  const advice = skipped > 0 && skipped < rows ? " --skip-bad-rows imports the other rows." : "";
  return `${counted(problemCount, "problem")}. ${stored}${advice}`;
}

/** Says what an import found and did. */
export function tellReport(report: ImportReport, table: string, { dryRun, create }: ImportFileOptions): void {
  for (const note of report.notes) tellLine(`note: ${note}`);
  if (!onlyProblem(report)) {
    const listed = report.ok || dryRun ? report.problems : report.problems.slice(0, MOST_LISTED);
    for (const problem of listed) tellLine(describe(problem));
    const more = report.problemCount - listed.length;
    if (more > 0) tellLine(`… and ${more.toLocaleString("en-US")} more`);
  }
  if (!report.ok) return;
  if (dryRun || create) {
    for (const { header, into, type, ignored } of report.columns)
      print(oneLine(`${header} → ${ignored || into === undefined ? "left out" : `${into} (${type})`}`));
  }
  const counts = (["added", "updated", "unchanged", "skipped"] as const)
    .filter((name) => name === "added" || report[name] > 0)
    .map((name) => `${report[name].toLocaleString("en-US")} ${name}`);
  const summary = `${table}: ${counted(report.rows, "row")} read; ${counts.join(", ")}.`;
  print(oneLine(dryRun ? `${summary} This was a dry run: nothing was written.` : summary));
}
