/** The controls by which a person says how a file is to be read. */

import { keyedViews, looseCheck, looseSelect } from "@rowbound/core/internal";
import { message, type View, type ViewContext } from "@rowbound/core/renderer";
import { columnOptions } from "../options.ts";
import { columnsOf, type Words } from "./controls.ts";
import type { Attempt, Question } from "./import-attempt.ts";

export function questionsView(context: ViewContext, attempt: Attempt): View {
  const fixed = [sheetControl, delimiterControl, modeControl, keyControl].map((make) => make(context, attempt));
  const asked = keyedViews(
    context,
    () => [...attempt.questions.value.values()],
    (question) => {
      const place = context.within();
      return [place, controlFor(question, place, attempt)];
    },
  );
  return columnsOf(context, 3, () => [...fixed, ...asked()]);
}

function sheetControl(context: ViewContext, attempt: Attempt): View {
  const sheets = () => {
    const { file, problems = [] } = attempt.report.value ?? {};
    return file?.sheets ?? problems.find(({ option }) => option?.name === "sheet")?.option?.values?.map(String) ?? [];
  };
  const chosenSheet = () => attempt.options.value.sheet ?? attempt.report.value?.file?.sheet ?? "";
  return looseSelect(context, {
    label: message("import-sheet", "Sheet"),
    state: () => ({ visible: sheets().length > 1 }),
    options: () => [...(chosenSheet() ? [] : [""]), ...sheets()].map((name) => ({ key: name, label: name })),
    get: chosenSheet,
    set: (name) => attempt.amend({ name: "sheet" }, name),
  });
}

function delimiterControl(context: ViewContext, attempt: Attempt): View {
  const names = new Map<string, Words>([
    [",", message("import-comma", "Comma")],
    [";", message("import-semicolon", "Semicolon")],
    ["\t", message("import-tab", "Tab")],
    ["|", message("import-bar", "Vertical bar")],
    [" ", message("import-space", "Space")],
  ]);
  // A wrong choice may leave the file unreadable, and must still be open to change then.
  const get = () => attempt.options.value.delimiter ?? attempt.report.value?.file?.delimiter ?? "";
  const isText = () => (attempt.report.value?.file?.format ?? "csv") === "csv";
  return looseSelect(context, {
    label: message("import-delimiter", "Separator"),
    state: () => ({ visible: attempt.report.value !== undefined && isText() && get() !== "" }),
    options: () =>
      [...new Set([...names.keys(), get()])].map((key) => ({ key, label: context.say(names.get(key) ?? key) })),
    get,
    set: (delimiter) => attempt.amend({ name: "delimiter" }, delimiter),
  });
}

function modeControl(context: ViewContext, attempt: Attempt): View {
  const modes = {
    merge: message("import-mode-merge", "Add, or update by key"),
    add: message("import-mode-add", "Only add rows"),
    update: message("import-mode-update", "Only update rows"),
  };
  return looseSelect(context, {
    label: message("import-mode", "Rows"),
    state: () => ({ visible: attempt.report.value !== undefined }),
    options: () => Object.entries(modes).map(([key, label]) => ({ key, label: context.say(label) })),
    get: () => attempt.options.value.mode ?? "merge",
    set: (chosen) => attempt.amend({ name: "mode" }, chosen),
  });
}

/** Shows where the table has more than one key by which a row can be found. */
function keyControl(context: ViewContext, attempt: Attempt): View {
  const { table } = context.source;
  const chosen = () => attempt.options.value.key ?? table.primaryKey;
  const keys = () =>
    new Map([table.primaryKey, ...table.uniqueKeys, chosen()].map((key) => [JSON.stringify(key), key]));
  const labelOf = (key: readonly string[]) => key.map((name) => table.column(name).label).join(", ");
  return looseSelect(context, {
    label: message("import-key", "Find rows by"),
    state: () => ({
      visible: attempt.report.value !== undefined && attempt.options.value.mode !== "add" && keys().size > 1,
    }),
    options: () => [...keys()].map(([key, columns]) => ({ key, label: labelOf(columns) })),
    get: () => JSON.stringify(chosen()),
    // Unless it is named, the primary key may be missing from the file.
    set: (key) =>
      attempt.amend({ name: "key" }, key === JSON.stringify(table.primaryKey) ? undefined : keys().get(key)),
  });
}

function controlFor(question: Question, context: ViewContext, attempt: Attempt): View {
  const { name, column, values } = question;
  if (name === "nulls") {
    const text = String(values[0]);
    const others = () => attempt.options.value.nulls?.filter((other) => other !== text) ?? [];
    return looseCheck(context, {
      label: message("import-ask-nulls", "Read “{text}” as empty", { text }),
      get: () => attempt.options.value.nulls?.includes(text) ?? false,
      set: (on) => attempt.amend(question, on ? [...others(), text] : others()),
    });
  }
  if (name === "shortRows") {
    return looseCheck(context, {
      label: message("import-ask-short-rows", "Fill short lines with empty cells"),
      get: () => attempt.options.value.shortRows ?? false,
      set: (on) => attempt.amend(question, on),
    });
  }
  const answer = () => {
    const options = attempt.options.value;
    return Reflect.get(column === undefined ? options : columnOptions(options, column), name);
  };
  const offers = values.map((value) => ({ key: String(value), label: context.say(answerLabel(question, value)) }));
  return looseSelect(context, {
    label: questionLabel(question),
    options: () => [{ key: "", label: context.say(message("import-choose", "Choose…")) }, ...offers],
    get: () => String(answer() ?? ""),
    set: (key) =>
      attempt.amend(
        question,
        values.find((value) => String(value) === key),
      ),
  });
}

function questionLabel({ name, column = "" }: Question): Words {
  const labels: Partial<Record<typeof name, Words>> = {
    dateOrder: message("import-ask-date-order", "Dates in {column}", { column }),
    decimal: message("import-ask-decimal", "Numbers in {column}", { column }),
    firstYear: message("import-ask-first-year", "Two-digit years in {column}", { column }),
    lookup: message("import-ask-lookup", "Values in {column}", { column }),
    encoding: message("import-ask-encoding", "Encoding"),
    header: message("import-ask-header", "Headings"),
  };
  return labels[name] ?? name;
}

function answerLabel({ name }: Pick<Question, "name">, value: unknown): Words {
  if (name === "firstYear") return `${value}–${Number(value) + 99}`;
  if (name === "header") {
    const line = message("import-header-line", "On line {line}", { line: String(value) });
    return value === false ? message("import-header-none", "None: columns go by position") : line;
  }
  return conventionLabel(value) ?? String(value);
}

export function conventionLabel(value: unknown): Words | undefined {
  return new Map<unknown, Words>([
    ["dmy", message("import-dmy", "Day, month, year")],
    ["mdy", message("import-mdy", "Month, day, year")],
    ["ymd", message("import-ymd", "Year, month, day")],
    [".", message("import-decimal-point", "Decimal point: 1,234.5")],
    [",", message("import-decimal-comma", "Decimal comma: 1.234,5")],
    ["keys", message("import-keys", "Keys")],
    ["labels", message("import-labels", "Labels")],
  ]).get(value);
}
