import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { PageLine, PageOptions, PaperName } from "../api/definition.ts";
import type { PageMargin, ReportPage } from "../api/report.ts";
import type { Scope, Subject } from "./scope.ts";
import { bindPageText } from "./text.ts";

const PAPERS: Readonly<Record<PaperName, readonly [number, number]>> = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
};

const USES_LETTER = /^(US|CA|MX|PH|CL|CO|CR|GT|NI|PA|PR|SV|VE|BZ)$/;

export function bindPage(options: PageOptions, subject: Subject): (scope: Scope) => ReportPage {
  const { run } = subject;
  const region = new Intl.Locale(run.locale.tag).maximize().region ?? "";
  const { size = USES_LETTER.test(region) ? "letter" : "A4", landscape, margin = 18 } = options;
  if (typeof size === "string" && !Object.hasOwn(PAPERS, size)) {
    const hint = suggest(size, Object.keys(PAPERS)) || "; give its width and height in millimetres";
    throw new RowboundError("invalid-report", `there is no paper named \`${size}\`${hint}`);
  }
  const [one, other] = typeof size === "string" ? PAPERS[size] : size;
  const [width, height] = landscape ? [Math.max(one, other), Math.min(one, other)] : [one, other];
  if (!(margin >= 0 && width > 2 * margin && height > 2 * margin))
    throw new RowboundError("invalid-report", `margins of ${margin} mm leave no room on ${width} by ${height} mm`);

  const numbers = message("report.page", "Page {page} of {pages}", { page: "{page()}", pages: "{pages()}" });
  const header = bindLine(options.header ?? {}, subject);
  const footer = bindLine(options.footer ?? { start: "{title()}", end: run.say(numbers) }, subject);
  return (scope) => ({ width, height, margin, header: header(scope), footer: footer(scope) });
}

function bindLine(line: PageLine, subject: Subject): (scope: Scope) => PageMargin {
  const bind = (place: "start" | "center" | "end") => {
    const read = bindPageText(line[place], subject);
    return (scope: Scope) => read(scope).filter((part) => part !== "");
  };
  const [start, center, end] = [bind("start"), bind("center"), bind("end")];
  return (scope) => ({ start: start(scope), center: center(scope), end: end(scope), first: line.first !== false });
}
