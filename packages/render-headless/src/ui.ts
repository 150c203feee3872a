import type { Form } from "@rowbound/core";

/** Reads are synchronous without a browser, and asynchronous with one. */
export type Awaitable<T> = T | Promise<T>;

/** What a person sees of a field. */
export interface FieldReading {
  /** The control's text; the label of the chosen option; a file's description; empty for a check box. */
  readonly text: string;
  /** The messages shown at it. */
  readonly issues: readonly string[];
  readonly readOnly: boolean;
  readonly enabled: boolean;
  readonly required: boolean;
  readonly dirty: boolean;
  readonly focused: boolean;
  /** Its style's tone. */
  readonly tone?: string;
  /** For a check box. `null` is the third state. */
  readonly checked?: boolean | null;
  /** For a select or radio group, and for a combo box, where it is empty while the list is closed. */
  readonly options?: readonly string[];
  /** For tags and arrays. */
  readonly tags?: readonly string[];
}

/** What a person sees of a table or list. */
export interface TableReading {
  readonly columns: readonly string[];
  /** The text of each cell of this page, as `FieldReading` has it. */
  readonly rows: readonly (readonly string[])[];
  /** For each row: `clean`, `changed`, `new`, `deleted` or `conflict`. */
  readonly statuses: readonly string[];
  /** The index of the current row on this page, or -1. */
  readonly current: number;
}

/** What a person sees of a tab. */
export interface TabReading {
  readonly label: string;
  readonly selected: boolean;
  readonly errors: number;
}

/** What a person sees of a dialog. */
export interface DialogReading {
  readonly title: string;
  /** The texts in its body that are outside tables, a line each. */
  readonly text: string;
  readonly buttons: readonly string[];
}

/** A file for `attach`. */
export interface TestFile {
  readonly name: string;
  readonly type?: string;
  readonly bytes: Uint8Array;
}

/**
 * A part of a form, used as a person uses it. Things are found by their exact label, among those that show: in the top
 * dialog if one is open, and in the selected tab. The cells and buttons of a table's rows are found only through `row`.
 * Each step resolves once the form is idle and drawn, and rejects what a person could not do.
 */
export interface Scope {
  /** Replaces a field's text and leaves the field. */
  fill(label: string, text: string): Promise<void>;
  /** Replaces a field's text key by key, and stays in the field. */
  type(label: string, text: string): Promise<void>;
  /** Chooses an option of a select or a radio group, or of a combo box's list, which it opens if need be. */
  choose(label: string, option: string): Promise<void>;
  /** Types into a combo box, and chooses the option with that label, or else the first. */
  pick(label: string, search: string, option?: string): Promise<void>;
  /** Sets a date or time through its picker, in the format of an `<input>` of that type. */
  pickDate(label: string, value: string): Promise<void>;
  /** Clicks a check box. */
  toggle(label: string): Promise<void>;
  attach(label: string, file: TestFile): Promise<void>;
  /** Clicks a button, a menu, a menu's item, a tab, or the button that removes a tag. */
  press(label: string): Promise<void>;
  /** Clicks a field or a canvas. */
  click(label: string): Promise<void>;
  doubleClick(label: string): Promise<void>;
  /** Clicks a column's heading. */
  sort(table: string, column: string): Promise<void>;

  field(label: string): Awaitable<FieldReading>;
  button(label: string): Awaitable<{ readonly enabled: boolean }>;
  table(label: string): Awaitable<TableReading>;
  /** The tabs of the first set of tabs. */
  tabs(): Awaitable<readonly TabReading[]>;
  /** Whether a field, button, menu, group, table or canvas of this label shows. */
  has(label: string): Awaitable<boolean>;
  /** The texts, headings and status lines that show outside tables' rows and are not empty, in order. */
  texts(): Awaitable<readonly string[]>;

  /** Narrows to a titled group, a table with its search box and buttons, or a toolbar. It is found anew at each step. */
  within(label: string): Scope;
  /** Narrows to a row of a table's page, from 0; from the end if negative. Its cells are labelled as their columns. */
  row(table: string, index: number): RowScope;
}

/** One row of a table or a list. */
export interface RowScope extends Scope {
  /** Clicks the row of a list. */
  select(): Promise<void>;
  /** Double-clicks the row of a list. */
  open(): Promise<void>;
}

/** A mounted form, as the scenario suite drives it. A plugin's scenarios ask for an interface that extends this one. */
export interface Ui extends Scope {
  /** Presses a key where the focus is: `Enter`, `Tab`, `Shift+Tab`, `Escape`, `ArrowDown`, `Control+s`, `Alt+n`. */
  key(combination: string): Promise<void>;
  /** Takes the focus off the field that has it. */
  leave(): Promise<void>;
  title(): Awaitable<string>;
  /** The text of the status line. */
  status(): Awaitable<string>;
  /** The dialog on top. */
  dialog(): Awaitable<DialogReading | undefined>;
  /** Waits until the form is idle and drawn, after a change that was made in code. */
  idle(): Promise<void>;
  /** It may be called more than once. */
  unmount(): Awaitable<void>;
}

/** Shows a form in the renderer under test. */
export type MountForm<U extends Ui = Ui> = (form: Form) => Awaitable<U>;

/** One behaviour that every renderer must have. It needs no test runner. */
export interface Scenario<U extends Ui = Ui> {
  readonly name: string;
  /** Opens its own forms, mounts them, and cleans up. Rejects with what was expected and what was seen. */
  run(mount: MountForm<U>): Promise<void>;
}
