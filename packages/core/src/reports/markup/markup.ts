import type { FieldsBlock, GroupBlock, PageMargin, Report, ReportBlock } from "../api/report.ts";
import { chartMarkup } from "./chart.ts";
import { Classes, element, type MarkupElement } from "./element.ts";
import { documentStyles, pageStyles, reportStyles } from "./styles.ts";
import { cellContent, tableMarkup } from "./table.ts";

/** A report as elements. It has no `style` attribute, no id and no script. */
export interface ReportMarkup {
  readonly root: MarkupElement;
  /** For the document or the shadow root that the report has to itself. */
  readonly css: string;
}

/** The one source of a report's markup: for `reportToHtml`, for previews and for printing. */
export function reportMarkup(report: Report): ReportMarkup {
  const { page, lang, dir } = report;
  const classes = new Classes();
  const draw = (block: ReportBlock): MarkupElement => {
    const own = (...names: (string | false | undefined)[]) => ({
      class: classes.of(block.style, ...names, block.align),
    });
    switch (block.type) {
      case "text":
        return element(block.level ? `h${Number(block.level)}` : "p", own(), [block.text]);
      case "fields":
        return element("dl", own(), pairs(block, classes));
      case "image": {
        const picture = element("img", { alt: block.label, class: classes.length("height", block.height) });
        return element("div", own("picture"), [{ ...picture, image: block.image }]);
      }
      case "group":
        return groupMarkup(block, own, draw);
      case "table":
        return tableMarkup(block, classes, draw);
      case "chart":
        return chartMarkup(block, classes);
    }
  };
  const parts = [report.header, report.body, report.footer].filter((blocks) => blocks.length > 0);
  const notes = report.notes.map((note) => element("p", "warning", [note]));
  const content = element("div", "stack", [
    ...parts.map((blocks) => element("div", "stack", blocks.map(draw))),
    ...notes,
  ]);
  const root = element("div", { class: "report", lang, dir }, [onScreen(page.header), content, onScreen(page.footer)]);
  return { root, css: [documentStyles, reportStyles, pageStyles(page, dir), classes.css, report.css].join("\n") };
}

function groupMarkup(
  { label, direction, together, newPage, children }: GroupBlock,
  own: (...names: (string | false | undefined)[]) => MarkupElement["attributes"],
  draw: (block: ReportBlock) => MarkupElement,
): MarkupElement {
  const breaks = [together && "together", newPage && "new-page"];
  const kind = direction === "horizontal" ? "row" : "stack";
  if (!label) return element("div", own(kind, ...breaks), children.map(draw));
  return element("div", own("stack", ...breaks), [
    element("div", "title", [label]),
    element("div", kind, children.map(draw)),
  ]);
}

function pairs({ fields }: FieldsBlock, classes: Classes): MarkupElement[] {
  return fields.flatMap((field) => [
    element("dt", field.style?.bold ? "bold" : "", [field.label]),
    element("dd", { class: classes.of(field.style) }, [cellContent(field, field.label)]),
  ]);
}

/** A screen has one long page, and so no use for the numbers of pages. */
function onScreen(line: PageMargin): MarkupElement | undefined {
  const texts = (["start", "center", "end"] as const).flatMap((place) => {
    const shows = line[place].length > 0 && line[place].every((part) => typeof part === "string");
    return shows ? element("p", place, [line[place].join("")]) : [];
  });
  return line.first && texts.length > 0 ? element("div", "margin", texts) : undefined;
}
