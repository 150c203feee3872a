import type { LiveRow } from "../../data/rows/row.ts";
import { isEmpty } from "../../data/shape/column-values.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { TableBlockSpec } from "../api/definition.ts";
import type { ReportBlock, ReportColumn, ReportGroup, ReportRow, ReportSection, TableBlock } from "../api/report.ts";
import { bindField, cellOf, type Field, isNumeric } from "./field.ts";
import { bindGrouping } from "./grouping.ts";
import type { Scope, Subject } from "./scope.ts";
import { bindText } from "./text.ts";
import { totalCell, totalOfField } from "./totals.ts";

const UNBROKEN = ["integer", "float", "decimal", "boolean", "date", "time", "datetime", "instant"];

export function bindTable(
  spec: TableBlockSpec,
  subject: Subject,
  below: ((scope: Scope) => ReportBlock[]) | undefined,
): (scope: Scope) => TableBlock {
  const { run } = subject;
  if (spec.columns.length === 0) throw new RowboundError("invalid-report", "a table needs at least one column");
  const fields = spec.columns.map((column) => bindField(column, subject));
  const totals = fields.map((field) => field.spec.total && totalOfField(field.spec.total, field));
  const hasTotals = totals.some(Boolean);
  const label = bindText(spec.label, subject);
  const footer = bindText(spec.footer || message("report.total", "Total"), subject);
  const levels = (spec.groups ?? []).map((given) => {
    const level = typeof given === "string" ? { by: given } : given;
    const [header, footer] = [level.header, level.footer].map((text) =>
      text === undefined ? undefined : bindText(text, subject),
    );
    return { header, footer, newPage: level.newPage, split: bindGrouping(level, subject) };
  });

  const rowOf = (row: LiveRow, scope: Scope): ReportRow => {
    const style = scope.resolve(spec.rowStyle, row);
    const blocks = below?.(scope.narrow([row]));
    const cells = fields.map((field) => cellOf(field, row, scope));
    return { cells, ...(style && { style }), ...(blocks?.length ? { below: blocks } : undefined) };
  };

  const sectionOf = (scope: Scope, depth: number): ReportSection => {
    const level = levels[depth];
    const groups = level?.split(scope).map(({ value, label, scope: inner }, index): ReportGroup => {
      const subtotal = () => run.say(message("report.subtotal", "Total for {group}", { group: label }));
      return {
        value,
        header: level.header?.(inner) ?? label,
        ...sectionOf(inner, depth + 1),
        ...((hasTotals || level.footer) && { footer: level.footer?.(inner) ?? subtotal() }),
        ...(level.newPage && index > 0 && { newPage: true }),
      };
    });
    return {
      count: scope.rows.length,
      groups: groups ?? [],
      rows: level || spec.summary ? [] : scope.rows.map((row) => rowOf(row, scope)),
      totals: totals.map((total) => (total ? totalCell(total, scope) : null)),
    };
  };

  return (scope) => ({
    type: "table",
    label: label(scope),
    columns: fields.map((field) => columnOf(field, scope)),
    striped: spec.striped !== false,
    emptyText: scope.rows.length > 0 ? "" : run.say(message("form.no-rows", "No rows")),
    ...sectionOf(scope, 0),
    ...(spec.footer !== false && (hasTotals || spec.footer) && { footer: footer(scope) }),
  });
}

/** Judged by the first value that is there. */
function givesNumbers(field: Field, scope: Scope): boolean {
  for (const row of field.untyped && !field.labelled ? scope.rows : []) {
    const value = field.read(row, scope);
    if (!isEmpty(value)) return typeof value === "number" || typeof value === "bigint";
  }
  return false;
}

function columnOf(field: Field, scope: Scope): ReportColumn {
  const key = scope.subject.shape.primaryKey;
  const { column, labelled, spec } = field;
  const isCount = spec.total === "count" && spec.column === undefined && !spec.compute;
  // A key is a name, and not an amount.
  const isAmount = isNumeric(field) && (spec.total !== undefined || !key.includes(spec.column ?? ""));
  return {
    label: column.label,
    align: spec.align ?? (isAmount || isCount || givesNumbers(field, scope) ? "end" : "start"),
    wraps: !isCount && (labelled || !UNBROKEN.includes(column.type)),
    ...(spec.width !== undefined && { width: spec.width }),
  };
}
