import type { Database } from "../../data/api/database.ts";
import type { DraftStore } from "../../data/drafts/keep-draft.ts";
import type { Words } from "../../forms/api/definition.ts";
import type { FormOptions } from "../../forms/api/plugin.ts";
import type { Announcement } from "../../forms/runtime/session.ts";
import type { Report, Signal } from "../../rules/live.ts";
import type { App } from "../api/app.ts";
import type { AppPlugin } from "../api/definition.ts";

/** What the parts of one application share. */
export interface Shell {
  readonly app: App;
  readonly db: Database;
  readonly name: string;
  readonly plugins: readonly AppPlugin[];
  readonly formOptions: FormOptions;
  readonly drafts: DraftStore | undefined;
  readonly readOnly: Signal<boolean>;
  readonly announcement: Signal<Announcement | undefined>;
  readonly report: Report;
  say(words: Words): string;
  /** Makes `app.idle` wait for the work. A failure is reported and shown, and gives `undefined`. */
  track<T>(work: () => T | Promise<T>): Promise<T | undefined>;
}
