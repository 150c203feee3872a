// Work on a database is written once, as a generator that yields statements and is handed their results. SQLite runs
// such a job without a pause, so that nothing can come between the statements of a save; PostgreSQL awaits each one.

export interface Statement {
  readonly text: string;
  readonly params: readonly unknown[];
  /** SQLite: give every integer as a `bigint`, so that none is rounded or taken for a float. */
  readonly bigints?: boolean;
  /** The statement is the user's own: run it afresh, and tell its columns. */
  readonly foreign?: boolean;
  /** PGlite: its answer tells that a save is stored, so it waits until all that was written has left memory. */
  readonly durable?: boolean;
}

interface ResultColumn {
  readonly name: string;
  /** SQLite: the declared type. PostgreSQL: the type's id. */
  readonly type: string | number | null;
  /** PostgreSQL: the type's modifier, such as a length. */
  readonly modifier?: number;
}

export interface Result {
  readonly rows: unknown[][];
  /** The rows that the statement wrote. */
  readonly count: number;
  /** Only for a `foreign` statement. */
  readonly columns?: readonly ResultColumn[];
  /** SQLite: the rowid of the last insert. */
  readonly lastId?: number | bigint;
}

/** A statement that fails throws its error into the job. */
export type Job<T> = Generator<Statement, T, Result>;

export function statement(text: string, ...params: unknown[]): Statement {
  return { text, params };
}

/** Runs a job to its end on a client that answers at once. */
export function runSync<T>(job: Job<T>, execute: (statement: Statement) => Result): T {
  let next = job.next();
  while (!next.done) {
    let result: Result;
    try {
      result = execute(next.value);
    } catch (error) {
      next = job.throw(error);
      continue;
    }
    next = job.next(result);
  }
  return next.value;
}

/** Runs a job to its end, awaiting each statement. */
export async function runAsync<T>(job: Job<T>, execute: (statement: Statement) => Promise<Result>): Promise<T> {
  let next = job.next();
  while (!next.done) {
    next = await execute(next.value).then(
      (result) => job.next(result),
      (error) => job.throw(error),
    );
  }
  return next.value;
}
