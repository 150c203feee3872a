import type { TypeName } from "@rowbound/core";

/** `csv` stands for any text with a delimiter, TSV too. `json` is an array of objects, or one object a line. */
export type FileFormat = "csv" | "xlsx" | "json";

/** Something that can be read from its start more than once: a `Blob`, a `File`, or what `openFile` gives. */
export interface ImportSource {
  readonly name?: string;
  readonly size: number;
  stream(): ReadableStream<Uint8Array>;
}

/** How values are written. What is left out is decided from the whole column, and never guessed. */
export interface ImportConventions {
  readonly decimal?: "." | ",";
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
  /** The first of the hundred years that two digits stand for: with 1950, `49` is 2049. */
  readonly firstYear?: number;
  /** What the cells of a foreign key hold. */
  readonly lookup?: "keys" | "labels";
}

/** Options for one column of the file. */
export interface ImportColumnOptions extends ImportConventions {
  /** The table's column, or `null` to leave this one out. */
  readonly into?: string | null;
  /** In a new table: the type, in place of the inferred one. */
  readonly type?: TypeName;
}

/** What an import refuses to go beyond. */
export interface ImportLimits {
  /** The bytes of a CSV or JSON file. */
  readonly fileBytes: number;
  /** The bytes of an XLSX file, which is held in memory. */
  readonly xlsxBytes: number;
  /** The bytes that the parts of an XLSX file unpack to. */
  readonly unpackedBytes: number;
  /** The characters in a cell. A row may have twice as many. */
  readonly cellLength: number;
  readonly columns: number;
  /** The rows that are held at once: those of a pending import, or those that wait for a row further down. */
  readonly heldRows: number;
  /** The rows of a table whose labels are looked up. */
  readonly lookupRows: number;
}

/** How far an import is. A file is read once to decide its conventions, and then again to write its rows. */
export interface ImportProgress {
  readonly phase: "reading" | "writing";
  readonly rows: number;
  /** Known once the file has been read. */
  readonly total?: number;
}

/** How to read a file, and what to do with its rows. Everything about the file is detected unless it is given. */
export interface ImportOptions extends ImportConventions {
  readonly format?: FileFormat;
  /** A name that `TextDecoder` knows, such as `windows-1250`. */
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  /** The line of the header. With `false` there is none: cells go by position, and their columns are named 1, 2, 3. */
  readonly header?: number | false;
  /** In a text column, `as-written` reads nothing as NULL and `""` as empty text. The others read both the same. */
  readonly empty?: "as-written" | "null" | "text";
  /** Texts that stand for NULL, such as `N/A`. */
  readonly nulls?: readonly string[];
  /** Takes a line with too few cells to end in empty ones. */
  readonly shortRows?: boolean;
  /** With `false`, the apostrophe in `'=1+1` is kept. */
  readonly formulaGuard?: boolean;
  /** By the file's header. A name or `null` is short for `{ into }`. */
  readonly columns?: Readonly<Record<string, string | null | ImportColumnOptions>>;
  /** Leaves out the file's columns that match none of the table's. */
  readonly ignoreUnknown?: boolean;
  /** `merge`, the default, updates the rows whose key is there and adds the others. */
  readonly mode?: "merge" | "add" | "update";
  /** The primary or unique key by which rows are found. In a new table: its primary key. */
  readonly key?: readonly string[];
  /** Imports the good rows though others have problems. */
  readonly skipBadRows?: boolean;
  readonly limits?: Partial<ImportLimits>;
  readonly signal?: AbortSignal;
  onProgress?(progress: ImportProgress): void;
}

/** What `importFile` takes. */
export interface ImportFileOptions extends ImportOptions {
  /** Creates the table, with types that are inferred from the file. */
  readonly create?: boolean;
  /** Only reports what would happen. */
  readonly dryRun?: boolean;
}

/** What `exportRows` takes. */
export interface ExportOptions {
  /** Defaults to `csv`. */
  readonly format?: FileFormat;
  /** Defaults to all of the datasource's columns. */
  readonly columns?: readonly string[];
  /** What stands for a foreign key. Defaults to `keys`. */
  readonly lookup?: "keys" | "labels";
  /** Defaults to `names`. A column of labels is always headed by its own label. */
  readonly headers?: "names" | "labels";
  /** Of a CSV file. Defaults to a comma. */
  readonly delimiter?: string;
  /** Starts a CSV file with the byte-order mark by which Excel knows UTF-8. */
  readonly bom?: boolean;
  /** With `false`, text that a spreadsheet would take for a formula gets no apostrophe in a CSV file. */
  readonly formulaGuard?: boolean;
  /** Told of the rows written so far. */
  onProgress?(rows: number): void;
}
