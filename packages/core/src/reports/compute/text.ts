import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { ReportText } from "../api/definition.ts";
import type { PageText } from "../api/report.ts";
import { bindField } from "./field.ts";
import type { Scope, Subject } from "./scope.ts";
import { bindTotal, isTotalName, totalCell, totalOfField } from "./totals.ts";

type Piece = (scope: Scope) => PageText[number];

/** Only a string of the definition is a template. What a function gives may hold data, and stays as it is. */
export function bindPageText(text: ReportText | undefined, subject: Subject): (scope: Scope) => PageText {
  if (typeof text !== "string") return (scope) => [subject.run.say(scope.resolve(text) ?? "")];
  const lines = text.split("\n").map((line) => {
    // Words are at the even places, and placeholders at the odd ones.
    const parts = line.split(/\{([^{}]+)\}/);
    return parts.map((part, index): Piece => (index % 2 === 0 ? () => part : placeholder(part, subject)));
  });
  return (scope) =>
    lines
      .map((pieces) => pieces.map((piece) => piece(scope)))
      .filter((parts) => parts.length === 1 || parts.some((part, index) => index % 2 === 1 && part !== ""))
      .flatMap((parts, index) => (index === 0 ? parts : ["\n", ...parts]));
}

export function bindText(text: ReportText | undefined, subject: Subject): (scope: Scope) => string {
  if (typeof text === "string" && /\{pages?\(\)\}/.test(text))
    throw new RowboundError("invalid-report", "only `page.header` and `page.footer` know the numbers of pages");
  const read = bindPageText(text, subject);
  return (scope) => read(scope).join("");
}

function placeholder(name: string, subject: Subject): Piece {
  const { run, shape } = subject;
  const [, call, argument] = (!shape.has(name) && /^(\w+)\((.*)\)$/.exec(name)) || [];
  if (call === "page" || call === "pages") return () => ({ counter: call });
  if (call === "today") return () => run.options.today;
  if (call === "title") return () => run.title;
  if (call !== undefined) {
    const total = argument
      ? totalOfField(call, bindField({ column: argument, total: isTotalName(call) ? call : undefined }, subject))
      : bindTotal(call === "count" ? call : unknownCall(call), subject);
    return (scope) => totalCell(total, scope).text;
  }
  if (name.startsWith("@") && !shape.has(name)) {
    const { parameterTexts } = run.options;
    const text = parameterTexts.get(name.slice(1)) ?? unknownParameter(name.slice(1), [...parameterTexts.keys()]);
    return () => text;
  }
  const field = bindField(name, subject);
  return (scope) => {
    const [row] = scope.rows;
    return row ? field.text(row, field.read(row, scope)) : "";
  };
}

function unknownCall(call: string): never {
  const known = "count(), today(), title(), page(), pages(), or a total of a column";
  throw new RowboundError("invalid-report", `a template cannot have \`{${call}()}\`; use ${known}`);
}

export function unknownParameter(name: string, known: readonly string[]): never {
  throw new RowboundError("unknown-parameter", `the report has no parameter \`${name}\`${suggest(name, known)}`);
}
