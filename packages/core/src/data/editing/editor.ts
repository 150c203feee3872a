/**
 * Every edit runs in a transaction. It writes to rows at once and keeps a journal, from which it either rolls back or,
 * at its end, makes the change set of one undo step. Subscribers hear of it after that, once.
 */
import { type ChangeSet, compose, type FieldEntry, fieldChange, NO_CHANGES } from "../../changes/change-set.ts";
import { History } from "../../changes/history.ts";
import { sameEntry } from "../../changes/same.ts";
import { batch, Pulse } from "../../rules/live.ts";
import { observe } from "../../rules/observe.ts";
import { resolved } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { restates } from "../shape/column-values.ts";
import type { Unit } from "../unit/unit.ts";
import { changesIn, type Written } from "./journal.ts";
import { takeBack } from "./replay.ts";
import { rollUp } from "./roll-up.ts";
import { Veto } from "./veto.ts";

export class UndoStep {
  changes: ChangeSet = NO_CHANGES;
  /** When the step was made. Writes by others that are read later are not the step's to overwrite. */
  clock: number;
  /** Keeps the rows, and so their identity, alive. */
  readonly rows = new Set<LiveRow>();
  /** Hooks and computed columns that wait for related rows. What they change will join this step. */
  unfinished: (() => void)[] = [];
  /** Something joined it after later steps may have been made. */
  amended = false;
  /** `aside`: it is not to enter the history. */
  place: "nowhere" | "done" | "undone" | "aside" = "nowhere";

  constructor(clock: number) {
    this.clock = clock;
  }
}

export class Editor {
  readonly history: History<UndoStep>;
  readonly historyChanged = new Pulse();
  /** Steps with unfinished work. */
  readonly waiting = new Set<UndoStep>();
  clock = 0;
  /** Above zero while a hook runs. */
  hookDepth = 0;
  readonly #unit: Unit;
  #journal: Written[] = [];
  #step: UndoStep | undefined;
  #typingIn: { readonly row: LiveRow; readonly column: ColumnDef; readonly step: UndoStep } | undefined;
  #extended: UndoStep | undefined;

  constructor(unit: Unit, historyLimit: number) {
    this.#unit = unit;
    this.history = new History(historyLimit);
  }

  get editing(): boolean {
    return this.#step !== undefined;
  }

  newStep(place: UndoStep["place"] = "nowhere"): UndoStep {
    const step = new UndoStep(++this.clock);
    step.place = place;
    return step;
  }

  /** With `true`, the next edit joins the last undo step, unless that has been undone or saved by then. */
  extendLastStep(extend: boolean): void {
    this.#extended = extend ? this.history.done.at(-1) : undefined;
  }

  #nextStep(): UndoStep {
    const step = this.#extended;
    this.#extended = undefined;
    const { saving, lastSavedClock } = this.#unit.saver;
    return step?.place === "done" && step.clock > lastSavedClock && !saving.peek() ? step : this.newStep();
  }

  /** Runs `work` as a new undo step, or as part of `into`, or of the transaction that is open. */
  edit<T>(work: () => T, into?: UndoStep, rollsUp = true): T {
    if (this.#step) return this.#attempt(work);
    this.#unit.requireOpen();
    if (!into) this.#typingIn = undefined;
    const step = into ?? this.#nextStep();
    return batch(() => {
      this.#step = step;
      let journal: Written[];
      let result: T;
      try {
        result = this.#attempt(work);
        if (rollsUp) rollUp(this, this.#journal);
      } finally {
        journal = this.#journal;
        this.#journal = [];
        this.#step = undefined;
        if (journal.length === 0) this.#unit.afterEdit();
      }
      if (journal.length > 0) this.#finish(step, journal);
      return result;
    });
  }

  /** As `edit`, but it joins the step of the last call if that was for the same field and nothing came between. */
  type<T>(row: LiveRow, column: ColumnDef, work: () => T): T {
    if (this.#step) return this.#attempt(work);
    const last = this.#typingIn;
    const step = last?.row === row && last.column === column ? last.step : this.#nextStep();
    if (step !== last?.step) this.#typingIn = { row, column, step };
    return this.edit(work, step);
  }

  endTyping(row?: LiveRow, column?: ColumnDef): void {
    if (!row || (this.#typingIn?.row === row && this.#typingIn.column === column)) this.#typingIn = undefined;
  }

  /** The cursor of a table has moved to `row`. */
  endTypingIn(store: Store, row: LiveRow | undefined): void {
    if (this.#typingIn?.row.store === store && this.#typingIn.row !== row) this.#typingIn = undefined;
  }

  /** Sets what a field holds. `base` is what it counts as edited from, unless it is pending already. */
  write(row: LiveRow, column: ColumnDef, given: FieldEntry | undefined, base?: FieldEntry, text?: string): void {
    const change = row.pending.get(column);
    const typing = row.typing(column);
    const start = change ? change.before : (base ?? typing?.base ?? row.storedEntry(column));
    const entry = given && resolved(given);
    this.#journal.push({
      row,
      present: row.present,
      origin: row.origin,
      column,
      change,
      before: change?.after ?? start,
      typing,
    });
    const clean = !entry || (start !== undefined && restates(column, start, entry));
    const next = clean
      ? undefined
      : change && sameEntry(change.after, entry)
        ? change
        : fieldChange(column.name, start, entry);
    row.put(column, next, text === undefined ? undefined : { text, base: start });
    row.checks.forgetRefusals(column);
    row.checks.arm();
    row.store.account(row);
  }

  /** For a row that is deleted, `seen` is the cells that the user knew of. */
  setPresent(row: LiveRow, present: boolean, seen = row.cells): void {
    if (row.present === present) return;
    this.#journal.push({ row, present: row.present, origin: row.origin });
    if (!present) {
      const version = row.table.version?.cell;
      row.origin = seen?.map((cell, index) => (index === version && row.origin ? row.origin[index] : cell));
    }
    this.#show(row, present);
    row.checks.forgetRefusals();
    row.checks.arm();
  }

  /**
   * Runs a hook or a computation inside the transaction. If it needs related rows that are not loaded, it runs again
   * when they are. If it throws, its own changes are rolled back and the error is passed on.
   */
  followUp(work: () => void): void {
    const mark = this.#journal.length;
    const { loading, failure } = observe(work);
    if (loading || failure) this.#rollBack(mark);
    if (failure) throw failure.error;
    if (loading) this.defer(() => this.followUp(work));
  }

  defer(work: () => void): void {
    if (!this.#step) return;
    this.#step.unfinished.push(work);
    this.waiting.add(this.#step);
  }

  /** Tries the unfinished work again, now that related rows have loaded. */
  resume(): void {
    for (const step of [...this.waiting]) {
      this.waiting.delete(step);
      if (step.place === "undone") continue;
      const unfinished = step.unfinished.splice(0);
      step.amended = true;
      try {
        this.edit(() => {
          for (const work of unfinished) work();
        }, step);
      } catch (error) {
        if (error instanceof Veto) takeBack(this.#unit, step, error.issue);
        else if (!this.#unit.closed) this.#unit.report(error);
      }
    }
  }

  #attempt<T>(work: () => T): T {
    const mark = this.#journal.length;
    const deferred = this.#step?.unfinished.length;
    try {
      return work();
    } catch (error) {
      this.#rollBack(mark);
      this.#step?.unfinished.splice(deferred ?? 0);
      throw error;
    }
  }

  #rollBack(mark: number): void {
    for (const { row, present, origin, column, change, typing } of this.#journal.splice(mark).reverse()) {
      row.origin = origin;
      if (column) {
        row.put(column, change, typing);
        row.store.account(row);
      } else this.#show(row, present);
    }
  }

  #show(row: LiveRow, present: boolean): void {
    row.present = present;
    row.statusChanged();
    row.store.links.fire();
    row.store.account(row);
  }

  #finish(step: UndoStep, journal: readonly Written[]): void {
    const changes = changesIn(journal);
    for (const { row, column } of journal) {
      step.rows.add(row);
      row.checks.start(column);
    }
    if (changes.rows.length > 0) this.record(step, changes);
    this.#unit.afterEdit();
    if (changes.rows.length > 0 && step.place !== "aside")
      this.#unit.emit({ type: "changed", changes, origin: "edit" });
  }

  /** Adds changes to a step, which enters the history with its first, and leaves it if they all cancel out. */
  record(step: UndoStep, changes: ChangeSet): void {
    step.changes = compose(step.changes, changes);
    const empty = step.changes.rows.length === 0;
    if (step.place !== (empty ? "done" : "nowhere")) return;
    if (empty) this.history.remove(step);
    else this.history.push(step);
    step.place = empty ? "nowhere" : "done";
    this.historyChanged.fire();
  }
}
