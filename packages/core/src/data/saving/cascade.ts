/**
 * Before a save deletes rows: reads what the foreign keys would take with them, and makes that part of the delete's own
 * undo step. Rowbound then deletes those rows itself, so that their hooks run and the step can be undone whole.
 */
import type { Issue } from "../../rules/issue.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { message } from "../../values/message.ts";
import { canFollow, followRule } from "../editing/deletion.ts";
import { beyondRestoring, takenBack } from "../editing/replay.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import { isModelOnly } from "../shape/apply-models.ts";
import { matchKey } from "../shape/column-values.ts";
import { holding, tuplesPerQuery } from "../shape/conditions.ts";
import type { Unit } from "../unit/unit.ts";
import type { Absence } from "./planner.ts";
import { referencedIssue } from "./violations.ts";

/** Past this many rows of one table in one save, the database is left to cascade, and the delete cannot be undone. */
const MAX_FOLLOWED = 5000;

export class Cascade {
  readonly absences = new Map<LiveRow, Absence[]>();
  readonly #unit: Unit;
  readonly #seen = new Set<LiveRow>();

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** Gives nothing once every deleted row has been dealt with; else the work, which ends with the obstacles. */
  advance(rows: readonly LiveRow[]): Promise<Issue[]> | undefined {
    const masters = new Map<ForeignKey, { store: Store; rows: LiveRow[] }>();
    for (const row of rows) {
      if (row.present || !row.exists || this.#seen.has(row)) continue;
      this.#seen.add(row);
      beyondRestoring.delete(row);
      if (row.store.incomplete || row.table.targetNames.length < row.table.host.shape(row.table).cellNames.length)
        beyondRestoring.set(
          row,
          message("undo-lost-columns", "This cannot be undone: the row had fields that were never read."),
        );
      for (const { table, foreignKey } of row.table.referrers) {
        if (foreignKey.onDelete === "restrict" && !isModelOnly(foreignKey)) continue;
        if (!masters.get(foreignKey)?.rows.push(row))
          masters.set(foreignKey, { store: this.#unit.store(table), rows: [row] });
      }
    }
    return masters.size > 0 ? this.#followAll(masters) : undefined;
  }

  async #followAll(masters: ReadonlyMap<ForeignKey, { store: Store; rows: LiveRow[] }>): Promise<Issue[]> {
    const issues: Issue[] = [];
    for (const [foreignKey, { store, rows }] of masters) {
      let room = isModelOnly(foreignKey) ? Number.POSITIVE_INFINITY : MAX_FOLLOWED;
      const keyed = rows.flatMap((row) => {
        const values = this.#unit.related.storedKeyOf(row, foreignKey);
        return values ? [{ row, values }] : [];
      });
      const size = tuplesPerQuery(foreignKey.columns);
      for (let start = 0; start < keyed.length; start += size) {
        const some = keyed.slice(start, start + size);
        const found = await store.readAll(
          holding(
            foreignKey.columns,
            some.map(({ values }) => values),
          ),
          Math.max(room, 0),
        );
        room -= found.length;
        const index = this.#unit.related.index(store, foreignKey.columns);
        const staying = new Map<string, LiveRow[]>();
        for (const child of found.filter((other) => other.present && !index.isMoved(other))) {
          if (!staying.get(index.storedKey(child))?.push(child)) staying.set(index.storedKey(child), [child]);
        }
        for (const { row, values } of some) {
          const issue = this.#follow(row, store, foreignKey, staying.get(matchKey(values)) ?? [], room >= 0);
          if (issue) issues.push(issue);
          if (takenBack.has(row) || isModelOnly(foreignKey)) {
            const absence = { table: store.shape.tableName, where: holding(foreignKey.columns, [values]) };
            this.absences.set(row, [...(this.absences.get(row) ?? []), absence]);
          }
        }
      }
    }
    return issues;
  }

  #follow(
    master: LiveRow,
    store: Store,
    foreignKey: ForeignKey,
    children: readonly LiveRow[],
    whole: boolean,
  ): Issue | undefined {
    if (master.present || (children.length === 0 && whole)) return undefined;
    const followed = whole && canFollow(store, foreignKey);
    // Undoing an insert must not take what others have attached to the row since.
    if (takenBack.has(master) || (isModelOnly(foreignKey) && !followed)) return referencedIssue(master, store.shape);
    if (followed) {
      const { editor } = this.#unit;
      const step = editor.history.done.findLast((other) => other.rows.has(master)) ?? editor.newStep("aside");
      editor.edit(() => followRule(master, foreignKey, children), step);
    } else {
      const text = message(
        "undo-lost-rows",
        "This cannot be undone: rows of “{table}” that were never read went with it.",
        {
          table: store.shape.label,
        },
      );
      beyondRestoring.set(master, text);
    }
    return undefined;
  }
}
