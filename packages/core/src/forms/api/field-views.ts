import type { BlobLike } from "../../values/bytes.ts";
import type { ActionView, Move } from "./layout-views.ts";
import type { View, ViewState } from "./view.ts";

/** What the state of every field has. */
export interface FieldViewState extends ViewState {
  readonly value: unknown;
  /** What the control shows. While a person types, it is exactly what they typed. */
  readonly text: string;
  readonly help: string;
  readonly placeholder: string;
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly dirty: boolean;
  /** "Changed" while it is dirty, for the mark's tooltip; else empty. */
  readonly dirtyText: string;
  /** One of the issues shown is an error. */
  readonly invalid: boolean;
  /** A check, a search or a file is under way. */
  readonly busy: boolean;
  /** It is a table's cell: the label is only its accessible name, and an image is a thumbnail. */
  readonly compact: boolean;
  /** Small buttons beside the control, such as a lookup's Browse. They are its `children` too. */
  readonly actions: readonly ActionView[];
}

/** What every field view has, and all that a widget of your own needs. */
export interface FieldView<State extends FieldViewState = FieldViewState> extends View<State> {
  /** Sets a value, as one undo step. */
  set(value: unknown): void;
}

/** The platform's own picker, beside the text. */
export interface Picker {
  readonly type: "date" | "time" | "datetime-local";
  /** In the format of an `<input>` of that type; empty for none. */
  readonly value: string;
  readonly label: string;
}

/** The state of a field for typed text. */
export interface InputState extends FieldViewState {
  readonly multiline: boolean;
  readonly secret: boolean;
  readonly align: "start" | "end";
  readonly inputMode: "text" | "decimal" | "numeric" | "email" | "url";
  readonly autocomplete: string | undefined;
  readonly picker: Picker | undefined;
}

/**
 * Typed text. Its widget is `text`, `longText`, `password`, `email`, `url`, `number`, `money`, `date`, `time`,
 * `datetime`, `instant`, `interval` or `json`. `focus` may change `text` to the edit format, and `blur` formats it.
 */
export interface InputView extends FieldView<InputState> {
  readonly kind: "input";
  /** Takes the control's whole text, on each keystroke. */
  input(text: string): void;
  /** Takes the value of the picker. */
  pick(value: string): void;
}

/** The state of a check box. */
export interface CheckState extends FieldViewState {
  /** `null` is the third state. */
  readonly checked: boolean | null;
}

/** A check box. */
export interface CheckView extends FieldView<CheckState> {
  readonly kind: "check";
  /** Goes to the next state: checked, unchecked, and with three states, neither. */
  toggle(): void;
}

/** One item of a select, a radio group or a combo box's list. */
export interface Option {
  /** Unique within its list. In a select or radio group it is the value as a string. */
  readonly key: string;
  readonly label: string;
}

/** The state of a select or a radio group. */
export interface ChoiceState extends FieldViewState {
  /** They include one for no value, keyed `""`, where that is allowed or is what a select holds. */
  readonly options: readonly Option[];
  /** The key of the chosen option. */
  readonly selected: string | undefined;
}

/** One of a few values. Its widget is `select` or `radio`. */
export interface ChoiceView extends FieldView<ChoiceState> {
  readonly kind: "choice";
  choose(key: string): void;
}

/** One of the values that a combo box holds. */
export interface Tag extends Option {
  /** Names its button, such as "Remove Jazz". */
  readonly removeLabel: string;
}

/** The state of a combo box. */
export interface ComboState extends FieldViewState {
  /** Whether the list shows. */
  readonly open: boolean;
  readonly options: readonly Option[];
  /** The index of the highlighted option, or -1. */
  readonly active: number;
  readonly hasMore: boolean;
  /** For a live region while open: "Searching…", "No matches", or why the search failed. Else empty. */
  readonly statusText: string;
  /** The values held, shown before the text. `undefined` for a lookup, which holds one. */
  readonly tags: readonly Tag[] | undefined;
}

/** A combo box that searches as a person types. Its widget is `lookup`, `tags` or `array`. `blur` closes it. */
export interface ComboView extends FieldView<ComboState> {
  readonly kind: "combo";
  /** Takes the control's whole text, on each keystroke. */
  input(text: string): void;
  /** Shows the list. */
  open(): void;
  close(): void;
  /** Highlights another option, opening the list and reading the next page as needed. */
  move(to: Move): void;
  /** Chooses an option; with no key, the highlighted one, once the search under way has answered. */
  choose(key?: string): void;
  /** Reads the next page. Call it when the list is scrolled near its end. */
  more(): void;
  /** Removes a tag; with no key, the last. */
  remove(key?: string): void;
}

/** A `File`. */
export interface PickedFile extends BlobLike {
  readonly name: string;
  readonly type: string;
}

/** A whole file, in memory. */
export interface FileContent {
  readonly name: string;
  /** A media type, found from the content. It is `image/…` only for formats that cannot hold scripts. */
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** The state of a file or image field. */
export interface FileState extends FieldViewState {
  /** When true, `text` describes the file, and `value` changes whenever the content does. */
  readonly hasFile: boolean;
  /** As the `accept` attribute has it. */
  readonly accept: string;
  /** The renderer scales an image down to this many pixels on its longer side before `put`. */
  readonly downscale: number | undefined;
  readonly pickLabel: string;
  readonly downloadLabel: string;
}

/** Its widget is `file` or `image`. */
export interface FileView extends FieldView<FileState> {
  readonly kind: "file";
  /**
   * Takes a file that was picked or dropped, or the promise of one that is being scaled down. A save waits for it.
   * One that is too large or of the wrong type becomes an issue.
   */
  put(file: PickedFile | Promise<PickedFile>): Promise<void>;
  /** The content, to preview or download. A failure becomes an issue. */
  read(): Promise<FileContent | undefined>;
}
