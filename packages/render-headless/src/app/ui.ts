import type { AddressHistory, App } from "@rowbound/core";
import type { Awaitable, Ui } from "../ui.ts";

/** What a person sees of a screen's tab. */
export interface AppTabReading {
  readonly label: string;
  readonly selected: boolean;
  readonly dirty: boolean;
}

/** A mounted application, used as a person uses it. Each step resolves once the application is idle and drawn. */
export interface AppUi {
  /** Clicks the menu's entry for a screen, an action or a submenu. */
  open(label: string): Promise<void>;
  /** Replaces the text of the menu's search box. */
  search(text: string): Promise<void>;
  /** Presses Enter in the menu's search box. */
  openFound(): Promise<void>;
  selectTab(label: string): Promise<void>;
  closeTab(label: string): Promise<void>;
  toggleReadOnly(): Promise<void>;
  /** Presses the button of a screen that could not open. */
  retry(): Promise<void>;

  /** The entries that show, with two spaces in front for each submenu around them. */
  menu(): Awaitable<readonly string[]>;
  tabs(): Awaitable<readonly AppTabReading[]>;
  /** The status line: what is being said, the definition's own words, and the switch. */
  status(): Awaitable<{ readonly text: string; readonly info: string; readonly readOnly: boolean }>;
  /** Why the screen on show could not open. */
  failure(): Awaitable<string | undefined>;

  /** The form on show, with its dialogs. Throws if there is none. */
  screen(): Ui;
  /** The application's own dialogs. */
  dialogs(): Ui;
  idle(): Promise<void>;
  unmount(): Awaitable<void>;
}

/** Shows an application in the renderer under test. */
export type MountApp = (app: App<unknown>, history: AddressHistory) => Awaitable<AppUi>;

/** One behaviour that every renderer of applications must have. It needs no test runner. */
export interface AppScenario {
  readonly name: string;
  run(mount: MountApp): Promise<void>;
}
