import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { SaveOptions, SaveResult } from "../../data/api/saving.ts";
import type { Issue } from "../../rules/issue.ts";
import type { Signal } from "../../rules/live.ts";
import type { TableRef } from "../../schema/names.ts";
import type { FormPresentation, LayoutNode, Words } from "../api/definition.ts";
import type { Form } from "../api/form.ts";
import type { DialogView } from "../api/layout-views.ts";
import type { DialogSpec, FormOptions } from "../api/plugin.ts";
import type { Style, View } from "../api/view.ts";
import type { Context } from "./context.ts";
import type { Tasks } from "./tasks.ts";

/** What a form without a database does in place of a plain save. */
export interface Submission {
  /** True from the start of a submit to its end, even if nothing has changed. */
  readonly busy: Signal<boolean>;
  save(options: SaveOptions): Promise<SaveResult>;
  /** Opens a list of the values, at once. */
  detail(master: Datasource, table: TableRef): Datasource;
  reset(): void;
}

export interface Announcement {
  readonly words: Words;
  readonly tone?: Style["tone"];
}

/** What all the views of one form share. */
export interface Session {
  readonly form: Form;
  readonly presentation: FormPresentation;
  readonly options: FormOptions;
  readonly submission: Submission | undefined;
  readonly tasks: Tasks;
  readonly dialogs: Signal<readonly DialogView[]>;
  readonly announcement: Signal<Announcement | undefined>;
  /** A save has been tried and has not succeeded, so every issue shows. */
  readonly attempted: Signal<boolean>;
  /** Whether the person last worked in a field of its own, and not in a grid or a table. */
  inFields: boolean;
  /** Counts the resets, after which views forget what they hold themselves. */
  readonly resets: Signal<number>;
  /** For each table on show: moves its cursor to a row, and says whether the row is one of its own. */
  readonly finders: Set<(row: Row) => Promise<boolean>>;
  /** For each box whose text is in no field yet: takes the text in before a save, or says why it cannot. */
  readonly unfinished: Set<() => Issue | undefined>;
  /** Files and choices on their way into fields, which a save waits for. */
  readonly arriving: Set<Promise<unknown>>;
  /** For an error in a function of the application's. */
  report(error: unknown): void;
  /** For work that could not be done: reports the error, and tells the person. */
  fail(error: unknown): void;
  /** These two are given here because the modules that implement them build on `Context`. */
  build(node: Exclude<LayoutNode, string>, context: Context): View | Promise<View>;
  openDialog<T>(spec: DialogSpec<T>, context: Context): Promise<T | undefined>;
}
