import type { Database } from "../../data/api/database.ts";
import type { Words } from "../../forms/api/definition.ts";
import type { Dialogs, Form } from "../../forms/api/form.ts";
import type { Style } from "../../forms/api/view.ts";
import type { Live } from "../../rules/live.ts";
import type { AnyRow } from "../../rules/model.ts";

/** The state of an item in an application's menu. */
export interface MenuEntryState {
  readonly label: string;
  /** False while the search leaves it out. */
  readonly visible: boolean;
  readonly enabled: boolean;
  /** A submenu shows its entries. */
  readonly expanded: boolean;
  /** Its screen is the one on show. */
  readonly current: boolean;
  /** Its screen has unsaved changes. */
  readonly dirty: boolean;
  /** Its action is running. */
  readonly busy: boolean;
}

/** A live item of an application's menu. */
export interface MenuEntry extends Live<MenuEntryState> {
  readonly kind: "screen" | "action" | "submenu";
  readonly icon: string | undefined;
  /** That of its screen. */
  readonly address: string | undefined;
  readonly entries: readonly MenuEntry[];
  /** Opens the screen, runs the action, or folds or unfolds the submenu. Never rejects. */
  activate(): Promise<void>;
}

/** The state of an application's menu. */
export interface AppMenuState {
  /** The menu is long enough to need a search box. */
  readonly searchable: boolean;
  readonly search: string;
  /** The entry that Enter in the search box activates. */
  readonly best: MenuEntry | undefined;
  /** No entry shows. */
  readonly empty: boolean;
  /** It is drawn out, where the window is too narrow to show it always. */
  readonly open: boolean;
}

/** An application's menu. */
export interface AppMenu extends Live<AppMenuState> {
  readonly entries: readonly MenuEntry[];
  search(text: string): void;
  setOpen(open: boolean): void;
}

/** The state of an open screen. */
export interface AppTabState {
  readonly label: string;
  readonly dirty: boolean;
  /** Left out while it opens, and if it could not. */
  readonly form: Form | undefined;
  /** Why it could not open. */
  readonly error: string | undefined;
}

/** A screen that is open. It keeps its rows, changes and history while another is on show. */
export interface AppTab extends Live<AppTabState> {
  /** That of its screen. */
  readonly id: string;
  readonly icon: string | undefined;
  select(): void;
  /** Opens the screen anew on the same row, after asking about unsaved changes. Says whether it did. */
  reopen(): Promise<boolean>;
  /** Closes it, after asking about unsaved changes. Says whether it did. */
  requestClose(): Promise<boolean>;
}

/** What an application shows now. */
export interface AppState {
  readonly title: string;
  readonly tabs: readonly AppTab[];
  /** The tab on show. */
  readonly active: AppTab | undefined;
  /** That of the screen on show and its current row, such as `/Invoice/413`. */
  readonly address: string;
  /** What the application or the form on show has to say now. */
  readonly status: string;
  readonly tone: Style["tone"];
  /** The words of the definition's `status`. */
  readonly info: string;
  /** Some screen has unsaved changes. */
  readonly dirty: boolean;
  readonly readOnly: boolean;
  /** The read-only switch cannot be turned off. */
  readonly locked: boolean;
  readonly closed: boolean;
}

/** The settings as live state. They follow what others store. */
export interface AppSettings<Settings = AnyRow> extends Live<Settings> {
  /** Stores these, and leaves the others as the database has them. Rejects with the reason if it cannot. */
  set(changes: Partial<Settings>): Promise<void>;
}

/** Where an application's address is kept: the browser's location, or a router of your own. */
export interface AddressHistory {
  read(): string;
  push(address: string): void;
  replace(address: string): void;
  /** Tells of Back, Forward and followed links, until the returned function is called. */
  listen(listener: () => void): () => void;
}

/** A live application. Unmounting does not close it. */
export interface App<Settings = AnyRow> extends Live<AppState>, AsyncDisposable {
  readonly db: Database;
  readonly menu: AppMenu;
  readonly settings: AppSettings<Settings>;
  readonly dialogs: Dialogs;
  /** A form with nothing in it but `dialogs`. A renderer shows it beside the screens. */
  readonly frame: Form;
  /** Shows a screen, on the row with this key if one is given: a value, or for a composite key an array. */
  open(id: string, key?: unknown): Promise<AppTab>;
  /** Shows what an address names. If it names no screen, the status line says so. */
  go(address: string): Promise<void>;
  /** Goes to the history's address, and keeps the two in step until the returned function is called. */
  follow(history: AddressHistory): () => void;
  /** Shows words in the status line, until there is something else to say. */
  announce(text: Words): void;
  /** Turns the read-only switch, after asking about unsaved changes. Says whether it is now as asked. */
  setReadOnly(readOnly: boolean): Promise<boolean>;
  /** Resolves when nothing is under way, except what waits for the answer to a dialog. */
  idle(): Promise<void>;
  /** Closes as a person would: each screen asks about its unsaved changes. Says whether it closed. */
  requestClose(): Promise<boolean>;
  /** Closes at once, and keeps the drafts. A database that was given to `openApp` stays open. */
  close(): Promise<void>;
}
