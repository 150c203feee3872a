import type { Issue } from "../../rules/issue.ts";
import { errorIssue } from "../../rules/issue.ts";
import { batch, type Signal, signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import { lastSequence } from "../rows/record.ts";
import type { LiveRow } from "../rows/row.ts";
import { review, rowsUnderReview } from "../saving/review.ts";
import type { Source } from "./source.ts";

/** A datasource's current row. */
export class Cursor {
  readonly #source: Source;
  readonly #row: Signal<LiveRow | undefined> = signal(undefined);
  /** Of a stored row. That of a new one follows from the rows before it. */
  readonly #position = signal(0);
  /** Where a move that waits for its row is going, so that the next step counts from there. */
  #heading: number | undefined;
  #turn = 0;
  #recovering: Promise<unknown> | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  get row(): LiveRow | undefined {
    return this.#row.value;
  }

  get position(): number {
    const row = this.#row.value;
    if (!row) return -1;
    return row.isNew ? (this.#source.list.positionOf(row) ?? -1) : this.#position.value;
  }

  step(by: number): Promise<boolean> {
    return this.moveTo((this.#heading ?? this.position) + by);
  }

  async moveTo(target: number | LiveRow): Promise<boolean> {
    const { list, store } = this.#source;
    const turn = ++this.#turn;
    this.#heading = typeof target === "number" ? target : undefined;
    try {
      if (list.loading.peek()) await list.settled();
      let found = this.#peek(target) ?? (await this.#read(target));
      if (found && found.row !== this.row && turn === this.#turn && this.#mustSettle()) {
        if (this.#source.options.onLeave === "stay") return store.unit.refuse(this.#stayIssue()).ok;
        const saved = await store.unit.saver.save();
        if (!saved.ok) return store.unit.refuse(saved.issues[0] ?? this.#stayIssue()).ok;
        found = this.#peek(found.row) ?? (await this.#read(found.row));
      }
      if (!found || turn !== this.#turn) return false;
      this.place(found.row, found.position);
    } finally {
      if (turn === this.#turn) this.#heading = undefined;
    }
    await this.arrived();
    return true;
  }

  /** Moves to a row once it is found, unless a later move has come first. Gives `false` if it is not in the list. */
  async seek(finding: Promise<LiveRow | undefined>): Promise<boolean> {
    const turn = ++this.#turn;
    this.#heading = undefined;
    const row = await finding;
    if (turn !== this.#turn) return true;
    return row !== undefined && ((await this.moveTo(row)) || this.#turn > turn + 1);
  }

  /** For an insert, which cannot wait: why the current row may not be left. If it is to be saved, that starts here. */
  leaveNow(): Issue | undefined {
    const { unit } = this.#source.store;
    if (!this.#mustSettle() || unit.editor.editing) return undefined;
    if (this.#source.options.onLeave === "stay") return this.#stayIssue();
    const error = review(unit, rowsUnderReview(unit)).issues.find((issue) => issue.severity === "error");
    if (error) return error;
    unit.saver
      .save({}, lastSequence())
      .then((saved) => saved.ok || unit.refuse(saved.issues[0] ?? this.#stayIssue()), unit.report);
    return undefined;
  }

  place(row: LiveRow | undefined, position = Number.POSITIVE_INFINITY): void {
    batch(() => {
      this.#position.value = position;
      if (row === this.#row.peek()) return;
      this.#turn++;
      this.#heading = undefined;
      this.#row.value = row;
      row?.markInUse();
      this.#source.store.unit.editor.endTypingIn(this.#source.store, row);
      for (const detail of this.#source.details) detail.follow();
      this.#source.emit({ type: "moved", row });
    });
  }

  /** Resolves when the current row has its computed values, and the details have followed it. */
  async arrived(): Promise<void> {
    await this.#recovering;
    const row = this.#row.peek();
    if (row) await this.#source.prepare([row]);
    for (const follow of this.#source.followers) await follow();
    for (const detail of this.#source.details) {
      await detail.list.settled();
      await detail.cursor.arrived();
    }
  }

  /** After a reload, which found the current row at `position`, or not at all. */
  settle(position: number | undefined, fallback: number): void {
    const row = this.#row.peek();
    if (row && !row.exists) this.repair();
    else if (position === undefined) this.#moveNear(fallback);
    else this.#position.value = position;
  }

  /** After a save. Gives `false` if only the database can tell where the current row is now. */
  relocate(): boolean {
    const row = this.#row.peek();
    const position = row?.exists ? this.#source.list.positionOf(row) : this.#position.peek();
    if (position !== undefined) this.#position.value = position;
    return position !== undefined;
  }

  /** After an edit: leaves a row that is no longer there, and finds one if it had none. */
  repair(): void {
    const row = this.#row.peek();
    if (row && (row.exists || (row.present && this.#source.belongs(row)))) return;
    if (row) this.#moveNear(this.#position.peek());
    else if (!this.#recovering && !this.#source.list.loading.peek()) this.#moveNear(0);
  }

  #moveNear(wanted: number): void {
    const { list, store } = this.#source;
    const position = Math.max(0, Math.min(wanted, list.count - 1));
    const row = list.peek(position);
    this.place(row, position);
    if (row || list.count === 0) return;
    const turn = this.#turn;
    const recovery = list
      .read(position, 1)
      .then(([found]) => turn === this.#turn && found && this.place(found, position));
    this.#recovering = store.unit.reads
      .add(recovery)
      .catch(() => {})
      .finally(() => (this.#recovering = undefined));
  }

  #peek(target: number | LiveRow): { row: LiveRow; position: number } | undefined {
    const { list } = this.#source;
    const position = typeof target === "number" ? target : list.positionOf(target);
    const row = typeof target === "number" ? list.peek(target) : target;
    return row && position !== undefined ? { row, position } : undefined;
  }

  async #read(target: number | LiveRow): Promise<{ row: LiveRow; position: number } | undefined> {
    const { list, store } = this.#source;
    const position = typeof target === "number" ? target : await store.unit.reads.add(list.locate(target));
    if (position === undefined || position < 0 || !Number.isInteger(position)) return undefined;
    const row = typeof target === "number" ? (await list.read(position, 1))[0] : target;
    return row && { row, position };
  }

  #mustSettle(): boolean {
    return (this.#source.options.onLeave ?? "keep") !== "keep" && this.#source.hasChangesUnderCursor();
  }

  #stayIssue(): Issue {
    const problem = message("unsaved-row", "Save or revert the changes to this row first.");
    return this.row?.issue(problem) ?? errorIssue(problem, this.#source.store.unit.locale);
  }
}
