import { errorIssue, type Issue } from "../../rules/issue.ts";
import { watch } from "../../rules/live.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import { isUnknownVersion } from "../../values/stored-format.ts";
import type { Datasource } from "../api/datasource.ts";
import { sourceOf } from "../source/source.ts";
import { type DraftData, readDraft, writeDraft } from "./draft-format.ts";
import { type Restored, restoreDraft } from "./restore.ts";
import { setAside } from "./set-aside.ts";

const OUT_OF_REACH = ["unavailable", "unauthorized", "closed"];

/** Where drafts are kept, as text under a key. A write must replace the old text whole or not at all. */
export interface DraftStore {
  read(key: string): Promise<string | undefined>;
  write(key: string, text: string): Promise<void>;
  remove(key: string): Promise<void>;
}

/** What `keepDraft` and `keepFormDraft` take. */
export interface DraftOptions {
  /** The most milliseconds between an edit and its being written. Defaults to 300. */
  readonly delay?: number;
}

/** Pending changes that are being kept in a store. */
export interface Draft extends AsyncDisposable {
  /** The rows whose changes were restored. Those that others have changed since are in `state.conflicts`. */
  readonly restored: number;
  /** When the restored draft was written, as an instant. */
  readonly writtenAt: string | undefined;
  /** What could not be restored. If any is an error, the old draft is kept in the store under its key plus `.aside`. */
  readonly issues: readonly Issue[];
  /** Writes the draft now. */
  flush(): Promise<void>;
  /** Reverts the pending changes, and so removes the draft. */
  discard(): Promise<void>;
  /** Writes the draft once more, and stops keeping it. Closing the datasource does so too. */
  close(): Promise<void>;
}

/**
 * Restores the draft that is stored under `key`, and from then on keeps the pending changes of the datasource's unit of
 * work there, until they are saved or reverted. Give each screen, and each user of a shared store, its own key.
 *
 * @example const draft = await keepDraft(orders, store, "orders");
 */
export async function keepDraft<R, S>(
  datasource: Datasource<R, S>,
  store: DraftStore,
  key: string,
  options: DraftOptions = {},
): Promise<Draft> {
  const source = sourceOf(datasource);
  const { unit } = source.store;
  const text = await store.read(key);
  let found: DraftData | undefined;
  let outcome: Restored = { rows: 0, issues: [] };
  // Another tab may keep a draft under the same key, which this one must not destroy.
  let ours = text;
  try {
    found = text === undefined ? undefined : readDraft(text);
    if (found) outcome = await restoreDraft(source, found);
  } catch (error) {
    // That is no fault of the draft's, which waits in its place for another try.
    if (error instanceof RowboundError && OUT_OF_REACH.includes(error.code)) throw error;
    // So does a later release's, until there are edits to keep.
    if (isUnknownVersion(error)) ours = undefined;
    const problem = message("draft-unreadable", "The draft could not be restored. {reason}", {
      reason: reasonOf(error),
    });
    outcome = { rows: 0, issues: [errorIssue(problem, unit.locale)] };
  }
  if (text !== undefined && outcome.issues.some((issue) => issue.severity === "error"))
    await setAside(store, key, text);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let theirs: string | undefined;
  let last: Promise<unknown> = Promise.resolve();
  const flush = (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    const done = last.then(async () => {
      const next =
        unit.dirtyRows.size > 0 ? await writeDraft([...unit.dirtyRows], unit.saver.sending !== undefined) : undefined;
      const there = next === undefined && ours === undefined ? undefined : await store.read(key);
      if (next === undefined) {
        if (there !== undefined && there === ours) await store.remove(key);
      } else {
        if (there !== undefined && there !== ours) {
          await setAside(store, key, there, theirs);
          theirs = there;
        }
        await store.write(key, next);
      }
      ours = next;
    });
    last = done.catch(() => {});
    return done;
  };
  const flushQuietly = (): Promise<void> => flush().catch(unit.report);
  const stop = watch(
    () => {
      unit.edited.track();
      return {};
    },
    () => {
      timer ??= setTimeout(flushQuietly, options.delay ?? 300);
    },
  );
  unit.saver.witnesses.add(flushQuietly);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    stop();
    unit.saver.witnesses.delete(flushQuietly);
    closing ??= flush();
    return closing;
  };
  unit.closers.add(() => close().catch(unit.report));
  return {
    restored: outcome.rows,
    writtenAt: found?.writtenAt,
    issues: outcome.issues,
    flush: () => closing ?? flush(),
    async discard() {
      source.revert();
      await flush();
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
