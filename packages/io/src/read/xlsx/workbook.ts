/**
 * Reads a workbook cell by cell. A reader that gives only values would do harm here: it turns `#N/A` into text, a formula
 * that was never worked out into an empty cell, and a code that is shown as `01001` into 1001.
 */
import { message } from "@rowbound/core/renderer";
import { bareName } from "../../interpret/names.ts";
import { Refusal } from "../../problems.ts";
import { type Reading, underHeader } from "../header.ts";
import type { Sheet } from "../sheet.ts";
import { Archive, damaged } from "./archive.ts";
import { type Look, lookOf } from "./numbers.ts";
import { sharedStrings, sheetRows } from "./worksheet.ts";

interface Tab {
  readonly name: string;
  readonly hidden: boolean;
  readonly path: string;
}

interface Relation {
  readonly id: string | undefined;
  readonly type: string | undefined;
  readonly path: string;
}

export async function openXlsx(bytes: Uint8Array, table: string, reading: Reading): Promise<Sheet> {
  const { limits } = reading.settings;
  const archive = new Archive(bytes, limits);
  const main = (await relationsOf(archive, "")).find(({ type }) => type === "officeDocument")?.path ?? "";
  const relations = await relationsOf(archive, main);
  const tabs: Tab[] = [];
  let from1904 = false;
  await archive.read(main, {
    open(element, attribute) {
      if (element === "workbookPr") from1904 ||= /1|true/.test(attribute("date1904") ?? "");
      if (element !== "sheet") return;
      const { type, path = "" } = relations.find(({ id }) => id === attribute(":id")) ?? {};
      const hidden = /hidden/i.test(attribute("state") ?? "");
      if (type === "worksheet") tabs.push({ name: attribute("name") ?? "", hidden, path });
    },
  });
  const partOf = (wanted: string) => relations.find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const [strings, styles] = [partOf("sharedStrings"), partOf("styles")];
  const book = {
    archive,
    limits,
    from1904,
    strings: strings ? await sharedStrings(archive, strings) : [],
    looks: styles ? await looksOf(archive, styles) : [],
  };
  const sheets = tabs.map((tab) => tab.name);
  const open = (tab: Tab, how: Reading): Promise<Sheet> =>
    underHeader(() => sheetRows(book, tab.path), { format: "xlsx", sheet: tab.name, sheets }, how);
  return open(await chooseTab(tabs, table, reading, open), reading);
}

/** The sheet that was asked for, or that is named after the table, or the only one that has a header for it. */
async function chooseTab(
  tabs: readonly Tab[],
  table: string,
  reading: Reading,
  open: (tab: Tab, reading: Reading) => Promise<Sheet>,
): Promise<Tab> {
  const { settings, problems, recognises } = reading;
  const shown = tabs.filter((tab) => !tab.hidden);
  const option = { name: "sheet", values: shown.map((tab) => tab.name) } as const;
  const named = (name: string, among: readonly Tab[]): Tab | undefined =>
    among.find((tab) => tab.name === name) ?? among.find((tab) => bareName(tab.name) === bareName(name));
  if (settings.sheet !== undefined) {
    const tab = named(settings.sheet, tabs);
    if (tab) return tab;
    throw new Refusal(message("import-no-such-sheet", "The workbook has no such sheet."), {
      text: settings.sheet,
      option,
    });
  }
  const [first] = shown;
  if (!first) throw damaged();
  if (shown.length === 1) return first;

  const fitting: Tab[] = [];
  for (const tab of shown) {
    try {
      const sheet = await open(tab, { ...reading, problems: problems.scratch() });
      if (recognises ? sheet.headers.some(recognises) : await hasRows(sheet)) fitting.push(tab);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // A sheet that cannot be read may still be the one that is meant.
      if (error.problem.code !== "import-empty" && !(recognises && error.place.option?.name === "header"))
        fitting.push(tab);
    }
  }
  const tab = named(table, fitting) ?? (fitting.length > 1 ? undefined : (fitting[0] ?? first));
  if (!tab)
    throw new Refusal(message("import-which-sheet", "Several sheets hold rows. Say which to read."), { option });
  problems.note(message("import-one-sheet", "Only the sheet “{sheet}” was read.", { sheet: tab.name }));
  return tab;
}

async function hasRows(sheet: Sheet): Promise<boolean> {
  for await (const rows of sheet.rows()) if (rows.length > 0) return true;
  return false;
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const relations: Relation[] = [];
  const name = part.lastIndexOf("/") + 1;
  await archive.read(`${part.slice(0, name)}_rels/${part.slice(name)}.rels`, {
    open(element, attribute) {
      if (element !== "Relationship") return;
      const path = decodeURI(new URL(attribute("Target") ?? "", `zip://book/${part}`).pathname.slice(1));
      relations.push({ id: attribute("Id"), type: attribute("Type")?.split("/").at(-1), path });
    },
  });
  return relations;
}

/** By the index of a cell's style. */
async function looksOf(archive: Archive, path: string): Promise<Look[]> {
  const codes = new Map<number, string | undefined>();
  const looks: Look[] = [];
  let section = "";
  await archive.read(path, {
    open(element, attribute) {
      const id = Number(attribute("numFmtId") ?? 0);
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(element)) section = element;
      else if (section === "numFmts" && element === "numFmt") codes.set(id, attribute("formatCode"));
      else if (section === "cellXfs" && element === "xf") looks.push(lookOf(id, codes.get(id)));
    },
  });
  return looks;
}
