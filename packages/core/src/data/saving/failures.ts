import { errorIssue, type Issue } from "../../rules/issue.ts";
import { batch } from "../../rules/live.ts";
import { message, say } from "../../values/message.ts";
import type { Conflict, SaveFailure, SaveResult } from "../api/saving.ts";
import type { Store } from "../rows/store.ts";
import type { Unit } from "../unit/unit.ts";

export function failed(reason: SaveFailure, issues: readonly Issue[], conflicts: readonly Conflict[] = []): SaveResult {
  return Object.freeze({ ok: false, reason, issues, conflicts });
}

/** A failure whose issues stay on their rows. */
export function refused(unit: Unit, reason: SaveFailure, issues: readonly Issue[]): SaveResult {
  batch(() => {
    for (const issue of issues) unit.rowById(issue.row ?? "")?.checks.refuse(issue);
  });
  return failed(reason, issues);
}

/** A failure that is no fault of the changes. */
export function troubled(unit: Unit, reason: "unavailable" | "unknown", cause: string): SaveResult {
  const problem =
    reason === "unknown"
      ? message("save-unknown", "It is not known whether the changes were saved. Save again to find out. {cause}", {
          cause,
        })
      : message("save-unavailable", "Nothing was saved, and your changes are kept. {cause}", { cause });
  return failed(reason, [errorIssue(problem, unit.locale)]);
}

export function tableGone({ unit, shape }: Store): SaveResult {
  const cause = message("table-gone", "The database no longer has the table “{table}”.", { table: shape.label });
  return troubled(unit, "unavailable", say(cause, unit.locale));
}
