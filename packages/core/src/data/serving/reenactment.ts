/**
 * Makes a plan's edits again, as a person could have made them.
 *
 * A plan gives the end of an edit and not its order, and a rule may lock a field in one state and free it in the next.
 * So fields are written in rounds, each taking all that are free by then. A field that never comes free can only have
 * been set by a default or a hook: those run here too, and what they give counts in place of what the plan says.
 */
import type { FieldEntry } from "../../changes/change-set.ts";
import type { Operand, Violation } from "../../query/plan.ts";
import type { Issue } from "../../rules/issue.ts";
import { sameTable } from "../../schema/names.ts";
import { message, say } from "../../values/message.ts";
import { deleteRow } from "../editing/deletion.ts";
import { entryFor } from "../editing/field-edits.ts";
import { insertRow } from "../editing/insertion.ts";
import { runHook, vetoable } from "../editing/veto.ts";
import { whyLocked } from "../rows/field-rules.ts";
import { referTo, valueIn } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import { type ColumnDef, needsValue } from "../shape/column.ts";
import { fits, sameValue } from "../shape/column-values.ts";
import type { Unit } from "../unit/unit.ts";
import type { Intent, Intents } from "./intents.ts";
import { rejection, type Sender } from "./sender.ts";

interface Edit {
  readonly row: LiveRow;
  readonly column: ColumnDef;
  readonly step: number;
  readonly operand: Operand;
  readonly entry: FieldEntry;
}

/** Gives the issues of a hook's veto, if there is one. */
export async function reenact(unit: Unit, intents: Intents, sender: Sender): Promise<readonly Issue[]> {
  const all = [...intents.byRow.values()];
  for (const intent of all) assertPermitted(intent);
  let waiting = all.flatMap((intent) => editsOf(intent, intents));
  const made: Edit[] = [];
  const write = ({ row, column, entry }: Edit): void => unit.editor.write(row, column, entry);
  const takeFree = async (among: (edit: Edit) => boolean): Promise<Edit[]> => {
    const candidates = waiting.filter(among);
    await unit.whenLoaded(() => candidates.filter(isFree));
    if (unit.related.failure) throw unit.related.failure.error;
    const free = new Set(candidates.filter(isFree));
    waiting = waiting.filter((edit) => !free.has(edit));
    for (const edit of free) made.push(edit);
    return [...free];
  };

  // Deletes go first, as the rules stand before any edit; unless rows may be moving out of a cascade's way.
  const remove = (): void => {
    for (const { row, deletes } of all) if (deletes) deleteRow(row);
  };
  if (!waiting.some(({ row, column }) => row.exists && column.linking)) await attempt(unit, remove);

  // A new row's place comes before its other fields, since its master may be what locks them.
  const added = all.filter(({ row }) => !row.exists).map(({ row }) => row);
  await attempt(unit, () => {
    for (const row of added) unit.editor.setPresent(row, true);
  });
  const links = await takeFree(({ row, column }) => !row.exists && isInForeignKey(row, column));
  let vetoes = await attempt(unit, () => {
    links.forEach(write);
    for (const row of added) insertRow(row, { defaults: pinsFor(row, sender) });
    links.forEach(write);
  });
  for (let round = links; vetoes.length === 0; round = []) {
    const free = await takeFree(({ row }) => row.present);
    if (free.length + round.length === 0) break;
    vetoes = await attempt(unit, () => {
      const previous = free.map(({ row, column }) => valueIn(row.entry(column)));
      free.forEach(write);
      for (const edit of round) runEditHooks(edit, undefined);
      for (const [index, edit] of free.entries()) runEditHooks(edit, previous[index]);
    });
  }
  if (vetoes.length > 0) return vetoes;

  vetoes = await attempt(unit, () => {
    // Whatever a hook suggested for a free field, the person had the last word.
    for (const intent of all) takeBackSuggestions(intent, sender);
    made.forEach(write);
    waiting.filter(isOnlySource).forEach(write);
    remove();
  });
  const forged = waiting.filter((edit) => edit.row.present && !isAccountedFor(edit));
  if (vetoes.length === 0 && forged.length > 0) throw rejection(...forged.map(lockedViolation));
  return vetoes;
}

/** Runs an edit to its end, with the hooks that wait for related rows. One that is vetoed leaves nothing behind. */
async function attempt(unit: Unit, edit: () => void): Promise<Issue[]> {
  const vetoes: Issue[] = [];
  const listening = unit.events.subscribe((event) => event.type === "refused" && vetoes.push(event.issue));
  vetoable(unit, () => unit.editor.edit(edit));
  await unit.whenLoaded(() => {});
  listening.unsubscribe();
  if (unit.related.failure) throw unit.related.failure.error;
  return vetoes;
}

function assertPermitted({ row, step, deletes, values }: Intent): void {
  const action = deletes ? "delete" : row.exists ? "update" : "insert";
  if (row.store.allows(action) || (action === "update" && values.size === 0)) return;
  const refused = say(message("not-permitted-here", "This is not allowed here."), row.store.unit.locale);
  throw rejection({ kind: "denied", step, message: row.table.readOnlyReason ?? refused });
}

function editsOf({ row, step, values }: Intent, { rowsOfStep }: Intents): Edit[] {
  return [...values].flatMap(([column, operand]) => {
    const entry = entryOf(row, column, operand, rowsOfStep);
    if (entry) return [{ row, column, step, operand, entry }];
    throw rejection({ kind: "denied", step, columns: [column.name], message: "This field needs a value of its own." });
  });
}

/** The engine trusts a cell, and checks no facet of a reference. Under a model, neither may stand in for a value. */
function entryOf(
  row: LiveRow,
  column: ColumnDef,
  operand: Operand,
  rowsOfStep: Intents["rowsOfStep"],
): FieldEntry | undefined {
  if ("value" in operand) return entryFor(column, operand.value ?? null);
  if ("cell" in operand) {
    const stored = row.entryOf(column, operand.cell);
    const asStored = !row.table.model || (column.generated === "always-identity" && fits(column, stored.value));
    return asStored ? stored : entryFor(column, stored.value);
  }
  const [target] = rowsOfStep[operand.step] ?? [];
  if (!target) return undefined;
  const followsKey = row.table.foreignKeys.some(
    (key) => sameTable(key.table, target.table) && key.references[key.columns.indexOf(column.name)] === operand.column,
  );
  return followsKey || !row.table.model ? referTo(target, operand.column) : undefined;
}

function isFree({ row, column }: Edit): boolean {
  return whyLocked(row, column) === undefined;
}

function isInForeignKey({ table }: LiveRow, { name }: ColumnDef): boolean {
  return table.foreignKeys.some((key) => key.columns.includes(name));
}

function pinsFor({ table }: LiveRow, sender: Sender): Record<string, unknown> {
  const settable = ([name]: readonly [string, unknown]): boolean => {
    const { writable, compute, stamped, generated } = table.column(name);
    return writable && !compute && !stamped && !generated;
  };
  return Object.fromEntries([...(sender.reach(table)?.pinned ?? [])].filter(settable));
}

function runEditHooks({ row, column, entry }: Edit, previous: unknown): void {
  const { change, choose } = row.table.hooks;
  const { name, foreignKey } = column;
  if (sameValue(column, previous, valueIn(entry)) && !("row" in entry)) return;
  if (change) runHook(row, column, (context) => change(row, { ...context, column: name, previous }));
  if (!choose || !foreignKey) return;
  runHook(row, column, (context) => {
    const chosen = row.lookup<Record<string, unknown>>(foreignKey.name);
    if (chosen) choose(row, { ...context, column: name, chosen });
  });
}

function takeBackSuggestions({ row, values }: Intent, sender: Sender): void {
  if (!row.exists || !row.present) return;
  for (const column of [...row.pending.keys()]) {
    const couldSend = sender.reach(row.table)?.writable.has(column.name) && !whyLocked(row, column);
    if (couldSend && !values.has(column)) row.store.unit.editor.write(row, column, undefined);
  }
}

/** A locked field of a new row that no rule fills, and that the row cannot do without: its master, say, or its old key. */
function isOnlySource({ row, column, entry }: Edit): boolean {
  if (row.exists || row.pending.has(column) || !column.writable || column.stamped) return false;
  if (column.generated === "always-identity") return "cell" in entry;
  return column.rules.readOnly === true && (needsValue(column) || "row" in entry);
}

/** A default that is a function, or a hook, may well give another value here than it gave to the sender. */
function isAccountedFor({ row, column, operand, entry }: Edit): boolean {
  const own = row.entry(column);
  if (own === entry || (own && !("row" in entry) && sameValue(column, valueIn(own), valueIn(entry)))) return true;
  if (!row.pending.has(column)) return false;
  if ("step" in operand) return true;
  const fixed = row.exists || column.rules.default instanceof Function ? undefined : column.rules.default;
  return (
    !("cell" in operand) && (fixed === undefined || !sameValue(column, valueIn(own), valueIn(entryFor(column, fixed))))
  );
}

function lockedViolation({ row, column, step }: Edit): Violation {
  const problem = whyLocked(row, column) ?? message("read-only", "This field is read-only.");
  return { kind: "rule", step, columns: [column.name], message: say(problem, row.store.unit.locale) };
}
