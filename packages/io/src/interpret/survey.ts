import { builtInTypes, type ColumnInfo, type TypeName } from "@rowbound/core";
import type { ImportConventions } from "../api/options.ts";
import { columnOptions, type Settings } from "../options.ts";
import type { Problems } from "../problems.ts";
import { pace } from "../progress.ts";
import { type Cell, type Sheet, type TypedCell, textOf } from "../read/sheet.ts";
import type { SeenKeys } from "../seen-keys.ts";
import { type FileHabits, isNothing } from "./cells.ts";
import { Evidence } from "./evidence.ts";
import { Inference } from "./inference.ts";
import { bareName } from "./names.ts";

/** The rows between two reports of progress. */
const PACE = 5000;

/** What the first reading learns of one column. */
export class ColumnSurvey {
  readonly header: string;
  readonly evidence: Evidence;
  /** For a column of a new table whose type is not given. */
  readonly inference: Inference | undefined;
  filled = 0;
  /** Of a foreign key: the cells that could be keys. */
  keyLike = 0;
  /** For a column that may become a new table's key, until a value repeats. */
  distinct: SeenKeys | undefined;
  readonly #type: TypeName | undefined;
  readonly #isLookup: boolean;

  constructor(header: string, into: ColumnInfo | "new" | undefined, settings: Settings, problems: Problems) {
    const own = columnOptions(settings, header);
    const given: ImportConventions = {
      decimal: own.decimal ?? settings.decimal,
      dateOrder: own.dateOrder ?? settings.dateOrder,
      firstYear: own.firstYear ?? settings.firstYear,
      lookup: own.lookup ?? settings.lookup,
    };
    const column = into === "new" ? undefined : into;
    this.header = header;
    this.evidence = new Evidence(given, problems.locale, column);
    this.inference = into === "new" && !own.type ? new Inference(this.evidence) : undefined;
    this.#type = into === "new" ? own.type : column?.type;
    this.#isLookup = column?.foreignKey?.columns.length === 1;
  }

  see(cell: string | TypedCell, line: number): void {
    const text = textOf(cell).trim();
    this.filled++;
    if (this.distinct?.add(text, line)) this.distinct = undefined;
    this.inference?.see(typeof cell === "string" ? text : cell, line);
    if (!this.#type) return;
    if (this.#isLookup && builtInTypes[this.#type].check(text, {}).ok) this.keyLike++;
    const labelled = this.#isLookup && this.evidence.given.lookup !== "keys";
    if (typeof cell === "string" && !labelled) this.evidence.see(this.#type, text, line);
  }

  /** `undefined` where cells may be either, and each must be tried both ways. */
  lookupOf({ name, label, type }: ColumnInfo): ImportConventions["lookup"] {
    const { lookup } = this.evidence.given;
    if (lookup) return lookup;
    if (this.keyLike * 2 < this.filled) return "labels";
    const byName = bareName(this.header) !== bareName(label) || (this.header === name && type !== "text");
    return this.filled === 0 || (byName && type !== "text" && this.keyLike === this.filled) ? "keys" : undefined;
  }
}

/** What the first reading learns of a file. */
export interface Survey {
  readonly rows: number;
  readonly habits: FileHabits;
  /** The file is of a kind that programs write, and nothing in it speaks of decimal commas. */
  readonly plain: boolean;
}

/** Reads the whole file, and keeps nothing of it but what each column shows. */
export async function survey(
  sheet: Sheet,
  columns: readonly ColumnSurvey[],
  settings: Settings,
  { locale }: Problems,
): Promise<Survey> {
  const { format, delimiter } = sheet.details;
  const { nulls } = settings;
  const holds = (cell: Cell): cell is string | TypedCell => !isNothing(cell, nulls);
  let [rows, told, allQuoted] = [0, 0, sheet.allQuoted];
  for await (const some of sheet.rows()) {
    for (const row of some) {
      allQuoted &&= row.allQuoted;
      if (row.fault) continue;
      columns.forEach((column, index) => {
        const cell = row.cells[index];
        if (holds(cell)) column.see(cell, row.line);
      });
    }
    rows += some.length;
    if (rows - told < PACE) continue;
    told = rows;
    await pace(settings, { phase: "reading", rows });
  }
  await pace(settings, { phase: "reading", rows });
  const commas = columns.some(({ evidence }) => evidence.comma && evidence.numbers.verdict.choices.join("") === ",");
  const empty = settings.empty ?? (allQuoted ? "null-if-allowed" : "as-written");
  return { rows, habits: { format, locale, nulls, empty }, plain: (format === "json" || delimiter === ",") && !commas };
}
