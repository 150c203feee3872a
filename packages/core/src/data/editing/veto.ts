import { type Issue, OK, type Outcome } from "../../rules/issue.ts";
import type { HookContext } from "../../rules/model.ts";
import { isNotLoaded } from "../../rules/observe.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Unit } from "../unit/unit.ts";

const MAX_HOOK_DEPTH = 32;

/** Unwinds an edit that a hook refuses. */
export class Veto extends Error {
  readonly issue: Issue;

  constructor(issue: Issue) {
    super(issue.message);
    this.issue = issue;
  }
}

export function hookContext(user: unknown, at?: Pick<Issue, "row" | "column">): HookContext {
  return {
    user,
    veto(reason) {
      throw new Veto(Object.freeze({ code: "vetoed", message: reason, severity: "error", ...at }));
    },
  };
}

export function hookFailure(row: LiveRow, error: unknown): Issue {
  row.store.unit.report(error);
  return row.issue(message("hook-failed", "A rule failed: {reason}", { reason: reasonOf(error) }));
}

/**
 * Runs a hook inside the open transaction. One that throws on a field is reported, and the edit stands, so that nothing
 * typed is lost. One that throws on a row may have been a guard, so it refuses.
 */
export function runHook(row: LiveRow, column: ColumnDef | undefined, call: (context: HookContext) => void): void {
  const { unit } = row.store;
  const { editor } = unit;
  const context = hookContext(unit.user, column ? { row: row.id, column: column.name } : { row: row.id });
  const guarded = (): void => {
    editor.hookDepth++;
    try {
      if (editor.hookDepth > MAX_HOOK_DEPTH) {
        throw new RowboundError("hook-cycle", `the hooks of ${row.table.name} keep setting off each other`);
      }
      call(context);
    } catch (error) {
      throw error instanceof Veto || column || isNotLoaded(error) ? error : new Veto(hookFailure(row, error));
    } finally {
      editor.hookDepth--;
    }
  };
  try {
    editor.followUp(guarded);
  } catch (error) {
    if (error instanceof Veto || editor.hookDepth > 0) throw error;
    unit.report(error);
  }
}

/** Runs an edit that a hook may veto, and answers with data. Inside a hook, a veto unwinds the edit that caused it. */
export function vetoable(unit: Unit, edit: () => void): Outcome {
  try {
    edit();
    return OK;
  } catch (error) {
    if (!(error instanceof Veto) || unit.editor.hookDepth > 0) throw error;
    return unit.refuse(error.issue);
  }
}
