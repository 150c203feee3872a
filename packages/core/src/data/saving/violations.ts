import type { Violation } from "../../query/plan.ts";
import { errorIssue, type Issue } from "../../rules/issue.ts";
import type { TableName } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { sameTable } from "../../schema/names.ts";
import { type Message, message, say } from "../../values/message.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Unit } from "../unit/unit.ts";

/** Puts what the database refused into a clerk's words, on the field at fault. */
export function issueOf(unit: Unit, violation: Violation, row: LiveRow | undefined): Issue {
  const named = row ? (violation.columns ?? []).filter((name) => row.table.has(name)) : [];
  const columns = row?.table.columnsNamed(named) ?? [];
  if (row && violation.kind === "unique") return duplicateIssue(row, columns);
  if (row && violation.kind === "referenced") return referencedIssue(row, violation.table);
  const problem = problemOf(violation);
  const [stranger] = row && columns.length === 0 ? (violation.columns ?? []) : [];
  if (row && stranger !== undefined) {
    const params = { field: labelOf(stranger), reason: say(problem, unit.locale) };
    return row.issue(
      message("new-field", "The table has a new field, “{field}”, that is not shown here. {reason}", params),
    );
  }
  return row ? row.issue(problem, atFault(row, columns)) : errorIssue(problem, unit.locale);
}

/** Whether a change to the table, which this connection has not seen yet, could be the cause. */
export function suggestsDrift({ kind, columns = [] }: Violation, row: LiveRow | undefined): boolean {
  if (columns.length === 0) return kind === "other" || kind === "not-null";
  return kind === "other" || !columns.every((name) => row?.table.has(name));
}

function problemOf({ kind, message: reason, constraint }: Violation): Message {
  switch (kind) {
    case "foreign-key":
      return message("no-such-row", "This refers to something that does not exist, or was deleted.");
    case "not-null":
      return message("required", "A value is required.");
    case "check":
      return message("check-constraint", "The database does not allow this: it breaks the rule “{rule}”.", {
        rule: constraint ?? reason,
      });
    case "rule":
      return { code: "rule", text: reason };
    default:
      return message("refused", "This could not be saved: {reason}", { reason });
  }
}

/** Of several columns, the last that was edited. */
function atFault(row: LiveRow, columns: readonly ColumnDef[]): ColumnDef | undefined {
  return columns.findLast((column) => row.pending.has(column)) ?? columns.at(-1);
}

export function duplicateIssue(row: LiveRow, columns: readonly ColumnDef[]): Issue {
  const problem =
    columns.length > 1
      ? message("not-unique-together", "Another row already has the same {fields}.", {
          fields: new Intl.ListFormat(row.store.unit.locale.tag).format(columns.map((column) => column.label)),
        })
      : message("not-unique", "Another row already has this value.");
  return row.issue(problem, atFault(row, columns));
}

export function referencedIssue(row: LiveRow, table: TableName | undefined): Issue {
  if (!table) return row.issue(message("in-use", "Other rows still refer to this one."));
  const known = row.table.referrers.some((referrer) => sameTable(referrer.table, table));
  const label = known ? row.table.host.shape(table).label : labelOf(table.name);
  return row.issue(message("in-use-by", "Rows in “{table}” still refer to this one.", { table: label }));
}
