import type { PageMargin, PageText, ReportPage } from "../api/report.ts";

/**
 * The digits of these fonts are all of one width. Asking another font for `tabular-nums` can put private code points
 * into a PDF, whose figures then cannot be searched or copied.
 */
const FONT = '"Segoe UI","Helvetica Neue",Roboto,Arial,sans-serif';
const MUTED = "#596273";

/**
 * A report has a document or a shadow root to itself, so its class names need no prefix. Paper is always light. The
 * frame that a browser prints from is in quirks mode, where a table inherits its font only if it is told to.
 */
export const reportStyles = /* css */ `
.report{--accent:#24479f;--muted:${MUTED};--line:#d5d9e0;--shade:#f4f6f9;
  color:#1b202b;color-scheme:light;font:400 9pt/1.4 ${FONT};text-align:start;text-rendering:geometricPrecision;
  print-color-adjust:exact;-webkit-print-color-adjust:exact}
.report,.report *{box-sizing:border-box}
.report :where(h1,h2,h3,p,dl,dd,figure){margin:0}
.report :where(.stack>*+*,.below>td>*+*){margin-top:2mm}
.report :where(.stack>*+:is(table,figure,.stack,.row,h2),.stack>:is(table,figure,.stack,.row)+*){margin-top:7mm}
.report :where(.stack>:is(h1,h2,h3,.title)+*){margin-top:1.5mm}
.report :where(.row+*){margin-top:10mm}
.report .row{display:flex;gap:10mm;align-items:start}
.report .row>*{flex:1;min-width:0}
.report .row>:is(dl,.picture){flex:0 1 auto}
.report .together,.report .row,.report figure,.report dl,.report tr:not(.below){break-inside:avoid}
.report .new-page{break-before:page}
.report :is(h1,h2,h3,.title){break-after:avoid}
.report :is(h1,h2,h3,p,dd,td,th){white-space:pre-line;overflow-wrap:break-word}
.report h1{font-size:20pt;font-weight:650;line-height:1.2;letter-spacing:-.02em}
.report h2{font-size:13pt;font-weight:650;letter-spacing:-.01em}
.report h3{font-size:10pt;font-weight:600}
.report .title{font-size:10pt;font-weight:600;text-align:inherit}
.report div.title{color:var(--muted);font-size:8pt}
.report :is(caption,figcaption){padding-bottom:2mm}
.report dl{display:grid;grid-template-columns:auto auto;justify-content:start;gap:1mm 6mm}
.report dt{color:var(--muted)}
.report dt.bold{color:inherit}
.report dl.center{justify-content:center}
.report dl.end{justify-content:end;text-align:start}
.report dl.end>dd{text-align:end}
.report table+dl.end{margin-top:3mm;padding-inline:2mm;break-before:avoid}
.report .picture>*{max-width:100%;object-fit:contain;vertical-align:top}
.report .thumbnail{max-width:30mm;max-height:12mm;vertical-align:top}

.report table{--pad:2mm;width:100%;border-spacing:0;color:inherit;font:inherit}
.report :where(th,td){padding:1.1mm var(--pad);font-weight:inherit;text-align:start;vertical-align:top}
.report tr:has(>td>.thumbnail)>*{vertical-align:middle}
.report :where(td:not(.whole)){overflow-wrap:anywhere;min-width:5.5em}
.report td.whole{white-space:nowrap}
.report thead tr>*{border-bottom:.9pt solid var(--accent);color:var(--accent);font-size:.9em;font-weight:600;vertical-align:bottom}
.report .shaded{background:var(--shade)}
.report .group-header{break-after:avoid;font-weight:600}
.report .group-header>th{padding-top:2.5mm}
.report .group-header.level-1>th{padding-top:4mm;border-bottom:.5pt solid var(--line);font-size:1.12em}
.report .group-header.level-2{color:var(--accent)}
.report .group-header.level-3{color:var(--muted)}
.report :is(.subtotal,.total,.continued){break-before:avoid}
.report :is(.above,.master){break-after:avoid}
.report .subtotal{font-weight:600}
.report .subtotal:not(.level-1){color:var(--accent)}
.report :is(.subtotal:not(.continued),.master)>*{border-top:.5pt solid var(--line)}
.report .master{font-weight:600}
.report .total{font-weight:650}
.report .total>*{padding-block:1.8mm}
.report .total:not(.continued)>*{border-top:.9pt solid var(--accent)}
.report .subtotal:has(+.total)>*{padding-bottom:3mm}
.report .below>td{padding:0 0 3mm;padding-inline-start:6mm;white-space:normal}
.report .below thead tr>*{border-bottom:.5pt solid var(--line);color:var(--muted);font-weight:500}
.report .below .total>*{padding-block:1.1mm;border-top:.5pt solid var(--line)}
.report .empty>td{padding-block:5mm;color:var(--muted);text-align:center}
.report .dense{--pad:1.2mm;font-size:7.5pt}
.report .crowded{--pad:.8mm;font-size:6.5pt}
.report .crowded :is(td,th){min-width:0;white-space:pre-line;overflow-wrap:anywhere}

.report svg{display:block;width:100%;max-height:200mm;color:var(--accent);direction:ltr;font-size:10.5px;overflow:visible}
.report svg text{fill:#1b202b}
.report svg .tick{fill:var(--muted);font-size:10px}
.report svg .rule{stroke:#e7eaef}
.report svg .axis{stroke:#9aa3b2}
.report svg :is(.bar,.dot){fill:currentColor}
.report svg .bar.muted{fill:#aab2c0}
.report svg .trend{fill:none;stroke:currentColor;stroke-width:1.75;stroke-linejoin:round}

.report .start{text-align:start}
.report .center{text-align:center}
.report .end{text-align:end}
.report .bold{font-weight:650}
.report .italic{font-style:italic}
.report .muted{color:var(--muted)}
.report .positive{color:#17713b}
.report .negative{color:#bd2626}
.report .warning{color:#8d5500}

.report .margin{display:none}
@media screen{
  .report{width:var(--width);max-width:100%;min-width:min-content;margin-inline:auto;padding:min(var(--margin),5vw);background:#fff;box-shadow:0 1px 2px #0000001f,0 6px 20px #00000014}
  .report .new-page:not(tr){margin-top:14mm;padding-top:14mm;border-top:1px dashed #9aa3b2}
  .report .margin{display:flex;gap:5mm;color:var(--muted);font-size:8pt}
  .report .margin>*{flex:auto}
  .report .margin:first-child{margin-bottom:7mm}
  .report .margin:last-child{margin-top:12mm}
  .report svg{min-width:120mm}
  .report .crowded :is(td,th){min-width:6em}
}
`;

/** For a document that holds a report and nothing else. */
export const documentStyles = "body{margin:0}@media screen{html{background:#e9ebef}body{padding:min(8mm,2vw)}}";

/** Page headers and footers are the margin boxes of CSS Paged Media, which alone know the numbers of the pages. */
export function pageStyles({ width, height, margin, header, footer }: ReportPage, dir: "ltr" | "rtl"): string {
  const [start, end] = dir === "rtl" ? ["right", "left"] : ["left", "right"];
  const boxes = (edge: string, line: PageMargin, shown = true) =>
    Object.entries({ [start]: line.start, center: line.center, [end]: line.end })
      .map(([side, text]) => `@${edge}-${side}{content:${contentOf(shown ? text : [])};direction:${dir}}`)
      .join("");
  const first =
    (header.first ? "" : boxes("top", header, false)) + (footer.first ? "" : boxes("bottom", footer, false));
  return `.report{--width:${Number(width)}mm;--margin:${Number(margin)}mm}
@page{size:${Number(width)}mm ${Number(height)}mm;margin:${Number(margin)}mm;color:${MUTED};font:8pt/1.3 ${FONT};text-rendering:geometricPrecision;white-space:pre-line;
${boxes("top", header)}
${boxes("bottom", footer)}}
@page:first{${first}}`;
}

/** An empty string, and not `none`, so that the browser does not put its own address and date there. */
function contentOf(text: PageText): string {
  const escaped = (words: string) => words.replace(/["\\<\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `);
  const counter = (name: string) => (name === "page" ? "counter(page)" : "counter(pages)");
  return (
    text.map((part) => (typeof part === "string" ? `"${escaped(part)}"` : counter(part.counter))).join(" ") || '""'
  );
}
