import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import { numberFormatter } from "../../values/typing/write-number.ts";
import type { ValueFormat } from "../../values/value-type.ts";
import type { ChartBlockSpec, ReportPeriod } from "../api/definition.ts";
import type { ChartBlock, ReportCell } from "../api/report.ts";
import { bindGrouping, type Group } from "./grouping.ts";
import { periodOf } from "./periods.ts";
import type { Scope, Subject } from "./scope.ts";
import { bindText } from "./text.ts";
import { bindTotal, totalCell } from "./totals.ts";

type Bar = Group & Pick<ReportCell, "style">;

/** Past this many, a stray date centuries away would leave nothing to see of the rest. */
const MOST_PERIODS = 4000;

export function bindChart(spec: ChartBlockSpec, subject: Subject): (scope: Scope) => ChartBlock {
  const { run } = subject;
  const { kind, period, limit = 30 } = spec;
  const total = bindTotal(spec.total, subject);
  if (!["integer", "float", "decimal"].includes(total.column.type))
    throw new RowboundError("invalid-report", `a chart needs numbers, and ${total.column.name} holds none`);
  const split = bindGrouping(spec, subject);
  const label = bindText(spec.label, subject);

  const withOthers = (groups: Group[], scope: Scope): Bar[] => {
    if (spec.others === false) return groups.slice(0, limit);
    if (groups.length <= limit + 1) return groups;
    const rest = scope.narrow(groups.slice(limit).flatMap((group) => group.scope.rows));
    return [
      ...groups.slice(0, limit),
      { value: null, label: run.say(message("report.others", "Others")), scope: rest, style: { tone: "muted" } },
    ];
  };

  return (scope) => {
    const groups = split(scope);
    const isTimeline = period && !spec.orderBy;
    const shown: Bar[] =
      kind === "bar" ? withOthers(groups, scope) : isTimeline ? withoutGaps(groups, period, scope) : groups;
    const points = shown.map((group) => ({
      label: group.label,
      ...(group.style && { style: group.style }),
      ...totalCell(total, group.scope),
    }));
    const values = points.map(({ value }) => Number(value)).filter(Number.isFinite);
    const ticks = ticksFor(values, total.column.type === "integer");
    const write = tickFormat(total.column.format, ticks, run.locale.tag);
    return {
      type: "chart",
      kind,
      label: label(scope),
      points,
      ticks: ticks.map((at) => ({ value: at, text: write(at) })),
    };
  };
}

/** A line that skipped the months with no sales would show a steady trade. */
function withoutGaps(groups: Group[], period: ReportPeriod, scope: Scope): Group[] {
  const dated = new Map(
    groups.flatMap((group) => (group.period === undefined ? [] : [[group.period, group] as const])),
  );
  const numbers = [...dated.keys()];
  const [first = 0, last = -1] = [numbers[0], numbers.at(-1)];
  if (dated.size === 0 || Math.abs(last - first) > MOST_PERIODS) return groups;
  const timeline = Array.from({ length: Math.abs(last - first) + 1 }, (_, step): Group => {
    const number = first + step * Math.sign(last - first);
    return dated.get(number) ?? { ...periodOf(number, period, scope.subject.run.locale), scope: scope.narrow([]) };
  });
  return [...timeline, ...groups.filter((group) => group.period === undefined)];
}

/** Round numbers, in about five steps, that take in zero and every value. */
function ticksFor(values: readonly number[], whole: boolean): number[] {
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const high = values.reduce((most, value) => Math.max(most, value), 0) || (low < 0 ? 0 : 1);
  const rough = Math.max((high - low) / 5, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const [from, to] = [Math.floor(low / step), Math.ceil(high / step)];
  return Array.from({ length: to - from + 1 }, (_, index) => Number(((from + index) * step).toPrecision(12)));
}

function tickFormat({ currency, percent }: ValueFormat = {}, ticks: readonly number[], tag: string) {
  return numberFormatter(tag, {
    style: percent ? "percent" : currency ? "currency" : "decimal",
    currency,
    notation: ticks.some((tick) => Math.abs(tick) >= 1e6) ? "compact" : "standard",
    maximumSignificantDigits: 4,
  }).format;
}
