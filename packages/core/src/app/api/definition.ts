import type { ConnectOptions, Database } from "../../data/api/database.ts";
import type { FormDefinition, Layout, Words } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import type { FormOptions, FormPlugin } from "../../forms/api/plugin.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { DeclaredTable } from "../../schema/declare.ts";
import type { TableRef } from "../../schema/names.ts";
import type { App } from "./app.ts";

/** A form's definition whose layout is there, be it given or generated. */
export type LaidOutForm = FormDefinition & { readonly layout: Layout };

/** What a screen is opened with. */
export interface ScreenContext {
  readonly app: App;
  readonly db: Database;
  readonly id: string;
  readonly screen: Screen;
  /** The application's plugins and file store, for `openForm` or `createForm`. */
  readonly formOptions: FormOptions;
  /** A definition as it is to be shown: with a layout, and as the plugins have amended it. */
  amend(definition: FormDefinition): Promise<LaidOutForm>;
  /** Opens the screen anew on the same row, after asking about unsaved changes. Says whether it did. */
  reopen(): Promise<boolean>;
}

/** What every item of a menu may have. */
export interface MenuItemOptions {
  readonly label?: Words;
  /** An icon's name, or an SVG path on a grid of 16 by 16. */
  readonly icon?: string;
}

/** What opens in a tab. Whatever a form can hold can be a screen, so a new kind is a function that gives one of these. */
export interface Screen extends MenuItemOptions {
  readonly type: "screen";
  /** Its place in an address, and the key of its draft. Defaults to the name of `table`. */
  readonly id?: string;
  /** The table of its form. It gives the default label, puts the current row in the address, and turns drafts on. */
  readonly table?: TableRef;
  /** It is left out of the menu, and opens by its address or by `app.open`. */
  readonly hidden?: boolean;
  /** It changes no data, as a report does not. The read-only switch leaves it usable, and it is never unsaved. */
  readonly readOnly?: boolean;
  /** If it throws, the tab shows why, and offers to try again. */
  open(context: ScreenContext): Form | Promise<Form>;
}

/** A menu item that runs a function. */
export interface AppAction<Settings = AnyRow> extends MenuItemOptions {
  readonly type: "action";
  readonly label: Words;
  /** It changes no data, and so stays enabled while the application is read-only. */
  readonly readOnly?: boolean;
  run(app: App<Settings>): unknown;
}

/** Menu items under a heading that folds them away. */
export interface Submenu<Settings = AnyRow> extends MenuItemOptions {
  readonly type: "submenu";
  readonly label: Words;
  readonly collapsed?: boolean;
  readonly items: readonly MenuItem<Settings>[];
}

/** A table's name stands for its `tableScreen`. */
export type MenuItem<Settings = AnyRow> = string | Screen | AppAction<Settings> | Submenu<Settings>;

/** Adds to an application. It is a plugin of every screen's form too. */
export interface AppPlugin extends FormPlugin {
  /** Runs once, after the definition's forms are registered and before any screen opens. */
  started?(db: Database): unknown;
  /** Items for the end of the menu. */
  menu?(db: Database): readonly MenuItem[];
  /** Changes a form's definition before a screen shows it. A list beside the form is no part of it. */
  amend?(definition: LaidOutForm, context: ScreenContext): LaidOutForm | Promise<LaidOutForm>;
  /** Runs on each screen's form before it shows, to add buttons, for example. */
  opened?(form: Form, context: ScreenContext): unknown;
}

/** Settings that are kept in the database, and so shared by everyone who uses it. */
export interface SettingsDefinition<Settings = AnyRow> {
  readonly defaults: Settings;
  /** Raise it when a setting is renamed or changes its meaning. Defaults to 1. */
  readonly version?: number;
  /** Brings the settings that an earlier version stored up to this one. */
  migrate?(stored: AnyRow, version: number): Partial<NoInfer<Settings>>;
}

/** An application. Everything is optional: the catalogue alone gives one. */
export interface AppDefinition<Settings = AnyRow> {
  /** Keeps its settings and drafts apart from those of other applications. Defaults to `app`. */
  readonly name?: string;
  readonly title?: Words;
  /** Generated from the catalogue when left out. */
  readonly menu?: readonly MenuItem<NoInfer<Settings>>[];
  /** The id of the screen that opens where the address names none. Defaults to the menu's first. */
  readonly start?: string;
  /** Those that the database lacks are created, with their initial rows. */
  readonly tables?: readonly DeclaredTable[];
  readonly models?: ConnectOptions["models"];
  /** The definitions in which tables' rows open, from the menu and from lookups. */
  readonly forms?: readonly Pick<FormDefinition, "table" | "name">[];
  readonly settings?: SettingsDefinition<Settings>;
  /** Words for the end of the status line. A function runs again when the live state that it read changes. */
  readonly status?: Words | { status(app: App<NoInfer<Settings>>): Words }["status"];
  readonly plugins?: readonly AppPlugin[];
}
