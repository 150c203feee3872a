import type { TypeName } from "@rowbound/core";
import type { FileFormat, ImportConventions, ImportFileOptions } from "./options.ts";

/** The option that settles a problem. `amendOptions` applies it. */
export interface SettlingOption {
  readonly name: keyof ImportFileOptions;
  /** The header of the file's column, where the option can be given for that column alone. */
  readonly column?: string;
  /** The values to choose from, or some likely ones. */
  readonly values?: readonly (string | number | boolean | null)[];
}

/** What is wrong with a file, a column, a row or a cell. */
export interface ImportProblem {
  readonly code: string;
  /** The cause, in the database's locale. */
  readonly message: string;
  /** A warning comes from a model's rule, and keeps no row out. */
  readonly severity: "error" | "warning";
  /** Where the row starts, from 1. In XLSX, the row's number. */
  readonly line?: number;
  /** The file's header; or the table's column, where the file lacks it. */
  readonly column?: string;
  /** What the cell holds, cut short if it is long. */
  readonly text?: string;
  readonly option?: SettlingOption;
}

/** How a file was read. */
export interface FileDetails {
  readonly format: FileFormat;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  readonly headerLine?: number;
}

/** A column of the file, where it goes, and the conventions that it is read by. */
export interface ImportColumn extends ImportConventions {
  readonly header: string;
  readonly into: string | undefined;
  readonly type: TypeName | undefined;
  /** Why it is not written. `master`: the rows belong to the current row of the datasource's master. */
  readonly ignored?: "unknown" | "chosen" | "read-only" | "master";
}

/** One of the file's first rows, by the report's `columns`. */
export interface SampleRow {
  readonly line: number;
  readonly texts: readonly string[];
  /** `undefined` where a cell is not read, or cannot be. */
  readonly values: readonly unknown[];
}

/** What an import did, or would do. */
export interface ImportReport {
  /** The import went through, or would. */
  readonly ok: boolean;
  /** Left out if the file could not be opened. */
  readonly file: FileDetails | undefined;
  readonly columns: readonly ImportColumn[];
  readonly sample: readonly SampleRow[];
  /** The file's rows, without empty ones. */
  readonly rows: number;
  /** Unless the report is `ok`, this and `updated` count only what a run with `skipBadRows` stored before it stopped. */
  readonly added: number;
  readonly updated: number;
  /** Rows that were there already, with the same values. */
  readonly unchanged: number;
  /** Rows that have an error. */
  readonly skipped: number;
  /** Up to 1,000, in the order of their lines. */
  readonly problems: readonly ImportProblem[];
  readonly problemCount: number;
  /** What was decided or passed over, in words. */
  readonly notes: readonly string[];
}
