import type { Report } from "@rowbound/core";
import { type MarkupElement, reportMarkup } from "@rowbound/core/renderer";

/** What a report says, a line at a time, for a snapshot. The cells of a table's row are joined by ` | `. */
export function reportLines(report: Report): string[] {
  return linesOf(reportMarkup(report).root);
}

function linesOf(node: MarkupElement | string): string[] {
  if (typeof node === "string") return node.split("\n");
  const { tag, attributes, children } = node;
  const words = (child: MarkupElement | string | undefined) => (child ? linesOf(child).join(" ") : "");
  if (attributes.class === "margin" || tag === "text") return [];
  if (tag === "img") return [`<${attributes.alt}>`];
  if (tag === "tr" && attributes.class !== "below") return [children.map(words).join(" | ")];
  if (tag !== "dl") return children.flatMap(linesOf);
  return children.flatMap((child, index) => (index % 2 === 0 ? `${words(child)}: ${words(children[index + 1])}` : []));
}
