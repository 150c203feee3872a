import type { Report, ReportImage } from "@rowbound/core";
import { type MarkupElement, reportMarkup } from "@rowbound/core/renderer";
import { paintPreview } from "../parts/files.ts";

const SVG = "http://www.w3.org/2000/svg";
/** The most pixels on a picture's longer side: some 250 to the inch, at the sizes at which each kind prints. */
const THUMBNAIL = 300;
const PICTURE = 1800;

/**
 * Puts a report into a document or a shadow root, in place of what that held. Pictures are canvases and the CSS is a
 * constructed sheet, so that a strict Content-Security-Policy has nothing to refuse. Resolves once they are painted.
 */
export async function showReport(report: Report, root: Document | ShadowRoot, holder: ParentNode): Promise<void> {
  const page = root.ownerDocument ?? root;
  const { root: markup, css } = reportMarkup(report);
  const paintings: Promise<unknown>[] = [];

  function picture({ attributes }: MarkupElement, image: ReportImage): Element {
    const canvas = page.createElement("canvas");
    canvas.className = String(attributes.class ?? "");
    if (attributes.alt) Object.assign(canvas, { role: "img", ariaLabel: attributes.alt });
    const longest = canvas.classList.contains("thumbnail") ? THUMBNAIL : PICTURE;
    paintings.push(paintPreview(canvas, { ...image, name: "" }, longest / devicePixelRatio, () => true));
    return canvas;
  }

  function build(node: MarkupElement, inSvg: boolean): Element {
    if (node.image) return picture(node, node.image);
    const isSvg = inSvg || node.tag === "svg";
    const element = isSvg ? page.createElementNS(SVG, node.tag) : page.createElement(node.tag);
    for (const [name, value] of Object.entries(node.attributes))
      if (value !== undefined) element.setAttribute(name, String(value));
    for (const child of node.children) element.append(typeof child === "string" ? child : build(child, isSvg));
    return element;
  }

  // Simulated DOMs, such as jsdom, have no adopted sheets.
  if (root.adoptedStyleSheets && page.defaultView) {
    const sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  }
  holder.replaceChildren(build(markup, false));
  await Promise.all(paintings);
}
