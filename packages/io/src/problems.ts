import type { Locale, Message } from "@rowbound/core";
import { say } from "@rowbound/core/renderer";
import type { ImportProblem } from "./api/report.ts";

/** Where a problem is, and what settles it. */
export type Place = Pick<ImportProblem, "line" | "column" | "text" | "option">;

/** Thrown to end an import, whose report then names the cause. */
export class Refusal extends Error {
  readonly problem: Message;
  readonly place: Place;

  constructor(problem: Message, place: Place = {}) {
    super(problem.code);
    this.problem = problem;
    this.place = place;
  }
}

const MOST_KEPT = 1000;
const LONGEST_TEXT = 200;

/** What an import has to say. It counts every problem, and keeps the first. */
export class Problems {
  readonly locale: Locale;
  readonly notes: string[] = [];
  count = 0;
  /** Something is wrong that skipping rows does not mend. */
  blocked = false;
  readonly #kept: ImportProblem[] = [];

  constructor(locale: Locale) {
    this.locale = locale;
  }

  get list(): ImportProblem[] {
    return this.#kept.toSorted((a, b) => (a.line ?? Number.MAX_VALUE) - (b.line ?? Number.MAX_VALUE));
  }

  /** For an attempt that may be thrown away. */
  scratch(): Problems {
    return new Problems(this.locale);
  }

  of(problem: Message, place: Place): ImportProblem {
    return { code: problem.code, message: say(problem, this.locale), severity: "error", ...place };
  }

  add(problem: ImportProblem): void {
    this.count++;
    if (this.#kept.length >= MOST_KEPT && !this.blocked) return;
    const { text } = problem;
    this.#kept.push(
      text && text.length > LONGEST_TEXT ? { ...problem, text: `${text.slice(0, LONGEST_TEXT)}…` } : problem,
    );
  }

  block(problem: Message, place: Place = {}): void {
    this.blocked = true;
    this.add(this.of(problem, place));
  }

  note(note: Message): void {
    this.notes.push(say(note, this.locale));
  }
}
