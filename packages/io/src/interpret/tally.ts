import type { Parsed } from "@rowbound/core";

/** A cell that shows something. */
export interface Example {
  readonly line: number;
  readonly text: string;
}

export type Verdict<C> =
  /** Any of `choices` gives the same values. */
  | { readonly kind: "settled"; readonly choices: readonly C[] }
  | { readonly kind: "ambiguous"; readonly choices: readonly C[]; readonly example: Example }
  | { readonly kind: "mixed"; readonly choices: readonly C[]; readonly example: Example; readonly other: Example };

/** Decides between ways to read a column. A cell that only some of them can read rules out the others. */
export class Tally<C> {
  readonly #candidates: readonly C[];
  readonly #read: (text: string, candidate: C) => Parsed<unknown>;
  readonly #ruledOut = new Map<C, Example>();
  /** By the places of two candidates: a cell that they read differently. */
  readonly #differences = new Map<number, Example>();

  constructor(candidates: readonly C[], read: (text: string, candidate: C) => Parsed<unknown>) {
    this.#candidates = candidates;
    this.#read = read;
  }

  /** Gives what each candidate makes of the cell; `undefined` where it cannot read it. */
  see(text: string, line: number): unknown[] {
    const values = this.#candidates.map((candidate) => {
      const read = this.#read(text, candidate);
      return read.ok ? read.value : undefined;
    });
    if (values.every((value) => value === values[0])) return values;
    this.#candidates.forEach((candidate, one) => {
      if (values[one] === undefined && !this.#ruledOut.has(candidate)) this.#ruledOut.set(candidate, { line, text });
      for (let other = 0; other < one; other++) {
        const pair = (1 << one) | (1 << other);
        if (values[one] !== values[other] && !this.#differences.has(pair)) this.#differences.set(pair, { line, text });
      }
    });
    return values;
  }

  get verdict(): Verdict<C> {
    const choices = this.#candidates.filter((candidate) => !this.#ruledOut.has(candidate));
    const [other, example] = [[...this.#ruledOut.values()][0], [...this.#ruledOut.values()].at(-1)];
    if (choices.length === 0 && example && other) return { kind: "mixed", choices: this.#candidates, example, other };
    const left = choices.reduce((bits, choice) => bits | (1 << this.#candidates.indexOf(choice)), 0);
    const doubt = [...this.#differences].find(([pair]) => (pair & left) === pair)?.[1];
    return doubt ? { kind: "ambiguous", choices, example: doubt } : { kind: "settled", choices };
  }
}
