import type { SaveResult } from "../../data/api/saving.ts";
import { sourceOf } from "../../data/source/source.ts";
import type { Issue } from "../../rules/issue.ts";
import { message } from "../../values/message.ts";
import type { View } from "../api/view.ts";
import { settleConflicts } from "../dialogs/conflicts.ts";
import { rowName } from "../fields/naming.ts";
import type { Context } from "../runtime/context.ts";
import { errorsOf, findView, isField } from "../runtime/tree.ts";

const running = new WeakMap<Context, Promise<SaveResult>>();

/** Saves for a person: with their word on warnings and conflicts, and with the focus on whatever is wrong. */
export function save(root: Context): Promise<SaveResult> {
  sourceOf(root.source).store.unit.saver.patience.refuseInHook();
  const saving = running.get(root) ?? attempt(root).finally(() => running.delete(root));
  running.set(root, saving);
  return saving;
}

async function attempt(root: Context): Promise<SaveResult> {
  const { session, source } = root;
  session.announcement.value = undefined;
  session.attempted.value = true;
  const finishAll = () => [...session.unfinished].flatMap((finish) => finish() ?? []);
  let issues = finishAll();
  while (session.arriving.size > 0) {
    await Promise.all(session.arriving);
    issues = finishAll();
  }
  const result: SaveResult =
    issues.length > 0
      ? { ok: false, reason: "invalid", issues, conflicts: [] }
      : await (session.submission ?? source).save({ confirm: (warnings) => confirm(root, warnings) });
  if (root.closed) return result;
  if (result.ok) {
    session.attempted.value = false;
    session.announcement.value = { words: message("form.saved", "Saved"), tone: "positive" };
    return result;
  }
  if (result.conflicts.length > 0 && (await settleConflicts(root))) return attempt(root);
  const errors = result.issues.filter((issue) => issue.severity === "error");
  const [error] = errors;
  const shown = error && result.reason !== "conflict" && (await showError(root, error));
  const row = !shown && error?.row !== undefined ? source.rowById(error.row) : undefined;
  const elsewhere = row && row !== source.state.current ? `${rowName(row)} – ` : "";
  // The status line is the only place for an error that belongs to no field.
  const homeless = new Set(errors.flatMap((issue) => (issue.column === undefined ? issue.message : [])));
  const reason = [...homeless].slice(0, 3).join(" ") || (error && describe(root, error));
  session.announcement.value = reason
    ? {
        words: message("form.not-saved-because", "Not saved. {reason}", { reason: elsewhere + reason }),
        tone: "negative",
      }
    : { words: message("form.not-saved", "Not saved"), tone: "warning" };
  // Nobody can say yet whether it was saved.
  if (reason && result.reason === "unknown") session.announcement.value = { words: reason, tone: "warning" };
  return result;
}

function confirm(root: Context, warnings: readonly Issue[]): Promise<boolean> {
  const text = warnings.map((warning) => describe(root, warning)).join("\n");
  const title = message("form.warnings", "Warnings");
  return root.form.dialogs.confirm(text, { title, ok: message("form.save-anyway", "Save anyway") });
}

/** An issue's message with its field's label, for where it is shown away from the field. */
function describe(root: Context, { row, column, message: text }: Issue): string {
  const table = row === undefined ? undefined : root.source.rowById(row)?.table;
  const info = table?.columns.find(({ name }) => name === column);
  if (!info) return text;
  const own = table === root.source.table && Object.hasOwn(root.fields, info.name) ? root.fields[info.name] : undefined;
  const field = root.say(root.resolve(own?.label)) || info.label;
  return text.includes(field) ? text : root.say(message("form.issue-at", "{field}: {issue}", { field, issue: text }));
}

/** Moves the focus to the first error on show; if there is none, goes to the row of this one first. */
async function showError(root: Context, error: Issue): Promise<boolean> {
  const { form, source, session } = root;
  const firstError = () => findView(form.root, (view) => errorsOf(view) > 0);
  const row = error.row === undefined ? undefined : source.rowById(error.row);
  if (row && !firstError()) {
    if (row.table === source.table) await source.moveTo(row);
    for (const find of session.finders) if (firstError() || (await find(row))) break;
    await source.idle();
  }
  const view = firstError();
  if (view && !root.closed) form.focus((session.inFields && fieldBeside(form.root, view)) || view);
  return view !== undefined;
}

/** A field that shows one of the same errors as a grid, in the form beside it. */
function fieldBeside(root: View, grid: View): View | undefined {
  if (isField(grid)) return undefined;
  const isShared = ({ severity, row, column }: Issue) =>
    severity === "error" && grid.state.issues.some((other) => other.row === row && other.column === column);
  return findView(root, (view) => isField(view) && view.state.issues.some(isShared));
}
