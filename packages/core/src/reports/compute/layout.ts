/** Checks a layout against its table, and gives the function that works it out for a scope. */
import { NOT_LOADED } from "../../data/rows/related.ts";
import { isEmpty } from "../../data/shape/column-values.ts";
import { foreignKeyTo } from "../../data/shape/relations.ts";
import { contentOf } from "../../forms/fields/media.ts";
import { RowboundError } from "../../values/error.ts";
import type {
  BlockSpec,
  DetailBlockSpec,
  EachBlockSpec,
  FieldsBlockSpec,
  ImageBlockSpec,
  ReportLayout,
} from "../api/definition.ts";
import type { ReportBlock } from "../api/report.ts";
import { bindChart } from "./chart.ts";
import { bindField, cellOf } from "./field.ts";
import { bindGrouping, bindOrder } from "./grouping.ts";
import { Scope, type Subject, subjectOf } from "./scope.ts";
import { bindTable } from "./table.ts";
import { bindText } from "./text.ts";
import { totalCell, totalOfField } from "./totals.ts";

type Bound = (scope: Scope) => ReportBlock | ReportBlock[];

export function bindLayout(layout: ReportLayout, subject: Subject): (scope: Scope) => ReportBlock[] {
  const blocks = layout.map((spec) => [spec, bindBlock(spec, subject)] as const);
  return (scope) =>
    blocks.flatMap(([{ name, align, visible = true, style: styled }, build]) => {
      if (!scope.resolve(visible)) return [];
      const style = scope.resolve(styled);
      const common = { ...(name !== undefined && { name }), ...(align && { align }), ...(style && { style }) };
      return [build(scope)].flat().map((built) => ({ ...built, ...common }));
    });
}

function bindBlock(spec: BlockSpec, subject: Subject): Bound {
  switch (spec?.type) {
    case "text": {
      const read = bindText(spec.text, subject);
      return (scope) => {
        const text = read(scope);
        return text ? { type: "text", text, ...(spec.level && { level: spec.level }) } : [];
      };
    }
    case "group": {
      const { direction, together } = spec;
      const [label, children] = [bindText(spec.label, subject), bindLayout(spec.children, subject)];
      return (scope) => ({ type: "group", label: label(scope), direction, together, children: children(scope) });
    }
    case "fields":
      return bindFields(spec, subject);
    case "image":
      return bindImage(spec, subject);
    case "each":
      return bindEach(spec, subject);
    case "detail":
      return bindDetail(spec, subject);
    case "table":
      return bindTable(spec, subject, spec.below && bindLayout(spec.below, subject));
    case "chart":
      return bindChart(spec, subject);
    default: {
      const advice = "build it with `block.text`, `block.table` or their siblings";
      throw new RowboundError("invalid-report", `a layout holds ${JSON.stringify(spec)}, which is no block; ${advice}`);
    }
  }
}

function bindFields(spec: FieldsBlockSpec, subject: Subject): Bound {
  const items = spec.fields.map((given) => {
    const field = bindField(given, subject);
    return { field, total: field.spec.total && totalOfField(field.spec.total, field) };
  });
  return (scope) => ({
    type: "fields",
    fields: items.map(({ field, total }) => {
      const style = scope.resolve(field.spec.style);
      const cell = total ? totalCell(total, scope) : cellOf(field, scope.rows[0], scope);
      return { label: field.column.label, ...(style && { style }), ...cell };
    }),
  });
}

function bindImage({ source, height = 20, ...spec }: ImageBlockSpec, subject: Subject): Bound {
  if (source instanceof Uint8Array && !contentOf("", source).type.startsWith("image/"))
    throw new RowboundError("invalid-report", "an image must be a PNG, JPEG, GIF, WebP, AVIF or BMP file");
  const label = bindText(spec.label, subject);
  const field = source instanceof Uint8Array ? undefined : bindField(source, subject);
  return (scope) => {
    const [row] = scope.rows;
    const value = field ? row && field.read(row, scope) : source;
    const image = isEmpty(value) ? undefined : subject.run.image(value);
    return image ? { type: "image", label: label(scope), image, height } : [];
  };
}

function bindEach({ by, newPage, together, ...spec }: EachBlockSpec, subject: Subject): Bound {
  const children = bindLayout(spec.children, subject);
  const split = by === undefined ? undefined : bindGrouping({ ...spec, by }, subject);
  return (scope) =>
    (split?.(scope).map((group) => group.scope) ?? scope.rows.map((row) => scope.narrow([row]))).map(
      (inner, index) => ({ type: "group", newPage: newPage && index > 0, together, children: children(inner) }),
    );
}

function bindDetail(spec: DetailBlockSpec, { run, shape }: Subject): Bound {
  const { unit } = run.options;
  const store = unit.store(spec.table);
  const foreignKey = foreignKeyTo(shape, store.shape, spec.via);
  const subject = subjectOf(run, store.shape, spec.fields);
  const order = bindOrder(spec.orderBy ?? [], subject);
  const children = bindLayout(spec.children, subject);
  return (master) => {
    const rows = master.rows.flatMap((row) => {
      const details = unit.related.children(row, store, foreignKey);
      return details === NOT_LOADED ? [] : details;
    });
    const all = new Scope(subject, rows, master);
    const kept = spec.filter
      ? new Scope(
          subject,
          rows.filter((row) => all.resolve(spec.filter, row)),
          master,
        )
      : all;
    return { type: "group", children: children(new Scope(subject, order(kept), master)) };
  };
}
