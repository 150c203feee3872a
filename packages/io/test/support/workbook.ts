import { strToU8, zipSync } from "fflate";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

interface Parts {
  /** The rows of each sheet, as XML. */
  readonly sheets: Readonly<Record<string, string>>;
  readonly strings?: string;
  /** The number format of each style from 1 on: a built-in one's id, or a code. */
  readonly formats?: readonly (number | string)[];
  readonly from1904?: boolean;
}

export const text = (value: string): string => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const number = (value: number | string, style = 0): string => `<c s="${style}"><v>${value}</v></c>`;
export const row = (...cells: string[]): string => `<row>${cells.join("")}</row>`;

/** A workbook that is spelt out in XML, for cells that no library writes. */
export function workbook({ sheets, strings = "", formats = [], from1904 }: Parts): Uint8Array {
  const relations = (...targets: string[][]): string =>
    `<Relationships>${targets.map(([type, path], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join("")}</Relationships>`;
  const names = Object.keys(sheets);
  const idOf = (format: number | string, at: number): number => (typeof format === "number" ? format : 164 + at);
  const codes = formats.map((code, at) =>
    typeof code === "string" ? `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>` : "",
  );
  const styles = [0, ...formats.map(idOf)].map((id) => `<xf numFmtId="${id}"/>`);
  const tabs = names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`);
  const parts = {
    "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relations(
      ...names.map((_, at) => ["worksheet", `/xl/${at}.xml`]),
      ["sharedStrings", "strings.xml"],
      ["styles", "styles.xml"],
    ),
    "xl/workbook.xml": `<workbook><workbookPr date1904="${from1904 ? 1 : 0}"/><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [`xl/${at}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
