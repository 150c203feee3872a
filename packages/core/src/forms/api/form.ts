import type { Observable } from "rxjs";
import type { Datasource } from "../../data/api/datasource.ts";
import type { SaveResult } from "../../data/api/saving.ts";
import type { Live } from "../../rules/live.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { Locale } from "../../values/message.ts";
import type { FieldOptions, LayoutNode, ToolItem, Words } from "./definition.ts";
import type { FieldView, FileContent } from "./field-views.ts";
import type { DialogView } from "./layout-views.ts";
import type { View } from "./view.ts";

/** What a form shows around its views. */
export interface FormState {
  /** Its heading and accessible name. It may be empty. */
  readonly title: string;
  /** The open dialogs. The last is on top, and only it can be used. */
  readonly dialogs: readonly DialogView[];
  readonly dirty: boolean;
  readonly saving: boolean;
  /** A closed form shows nothing. */
  readonly closed: boolean;
  /** A BCP 47 tag. */
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
}

/** What every dialog takes. */
export interface DialogOptions {
  readonly title?: Words;
  /** The label of the button that agrees. */
  readonly ok?: Words;
}

/** Questions that whichever renderer is mounted shows. Closing the form cancels those that are open. */
export interface Dialogs {
  message(text: Words, options?: DialogOptions): Promise<void>;
  confirm(text: Words, options?: DialogOptions & { readonly danger?: boolean }): Promise<boolean>;
  /** Gives `undefined` when cancelled. */
  prompt(label: Words, options?: DialogOptions & { readonly value?: string }): Promise<string | undefined>;
  /** Gives `undefined` when cancelled. */
  pickFile(options?: DialogOptions & Pick<FieldOptions, "accept" | "maxSize">): Promise<FileContent | undefined>;
}

/** Where `add` puts a node: beside or at the end of the view of that name. By default, at the end of the layout. */
export type LayoutPlace = { readonly before: string } | { readonly after: string } | { readonly into: string };

/** A live form. Any number of renderers can show it at once, and unmounting does not close it. */
export interface Form<R = AnyRow> extends Live<FormState>, Disposable {
  readonly source: Datasource<R>;
  readonly locale: Locale;
  /** Everything but the title and the dialogs: the toolbar, the layout and the status line. */
  readonly root: View;
  readonly dialogs: Dialogs;
  /**
   * The views that are to get the focus. Their tab is selected already, but may not be drawn yet. A request made while
   * no renderer listens goes to the next one that does.
   */
  readonly focus$: Observable<View>;
  /** The view of a layout node by its name. Throws if there is none. */
  view(name: string): View;
  /** The view of a column, to bind markup of your own. It is made if the layout has none. */
  field(column: string): FieldView;
  focus(target: string | View): void;
  // The type parameters let TypeScript 5.9 take a typed form for a `Form`.
  add<T extends R = R>(node: LayoutNode<NoInfer<T>>, place?: LayoutPlace): void;
  /** Adds a button to the form's own. */
  addAction<T extends R = R>(item: ToolItem<NoInfer<T>>): void;
  /** Takes the view of that name out of the layout. */
  remove(name: string): void;
  /** Shows words in the status line until the next edit or move. */
  announce(text: Words): void;
  /** Saves as the Save button does: asks about warnings and conflicts, and moves the focus to the first error. */
  save(): Promise<SaveResult>;
  /** Takes back every pending change, and hides the issues. */
  reset(): void;
  /** Resolves when nothing is under way, except what waits for the answer to a dialog. */
  idle(): Promise<void>;
  /** Closes as a person would: the `close` handler may veto, and unsaved changes are asked about. */
  requestClose(): Promise<boolean>;
  /** Closes at once. A datasource that was given to the form stays open. */
  close(): void;
}
