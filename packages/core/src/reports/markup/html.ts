import { toBase64 } from "../../values/encoding.ts";
import type { Report, ReportImage } from "../api/report.ts";
import { element, type MarkupElement } from "./element.ts";
import { reportMarkup } from "./markup.ts";

/** What a page needs where it is served under a Content-Security-Policy. */
export interface ReportHtmlOptions {
  /** Of its one `<style>` element. */
  readonly nonce?: string;
  /** The address of a picture. Defaults to a `data:` address, which holds it. */
  imageUrl?(image: ReportImage): string;
}

const VOID = ["img", "meta"];

/**
 * A whole HTML document that needs no other file and has no script. A browser prints it on the report's paper.
 *
 * @example
 * await writeFile("sales.html", reportToHtml(await runReport(db, sales)));
 */
export function reportToHtml(report: Report, { nonce, imageUrl = dataUrl }: ReportHtmlOptions = {}): string {
  const { root, css } = reportMarkup(report);
  const open = ({ tag, attributes, image }: MarkupElement): string => {
    const entries = Object.entries(image ? { ...attributes, src: imageUrl(image) } : attributes);
    const written = entries.map(([name, value]) => (value === undefined ? "" : ` ${name}="${escaped(String(value))}"`));
    return `<${tag}${written.join("")}>`;
  };
  const write = (node: MarkupElement | string): string => {
    if (typeof node === "string") return escaped(node);
    return VOID.includes(node.tag) ? open(node) : `${open(node)}${node.children.map(write).join("")}</${node.tag}>`;
  };
  return [
    "<!doctype html>",
    open(element("html", { lang: report.lang, dir: report.dir })),
    write(element("meta", { charset: "utf-8" })),
    write(element("meta", { name: "viewport", content: "width=device-width,initial-scale=1" })),
    write(element("title", "", [report.title])),
    `${open(element("style", { nonce }))}${css.replaceAll("</", "<\\/")}</style>`,
    write(element("main", "", [root])),
    "</html>\n",
  ].join("\n");
}

function dataUrl({ type, bytes }: ReportImage): string {
  return `data:${type};base64,${toBase64(bytes)}`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
