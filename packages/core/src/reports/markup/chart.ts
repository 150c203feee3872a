/** Charts are drawn on a width of 660 units, which is about a pixel each on A4. */
import type { ChartBlock } from "../api/report.ts";
import { type Child, type Classes, element, type MarkupElement } from "./element.ts";

const WIDTH = 660;
const GAP = 8;
/** Text cannot be measured without a browser. This is on the wide side for the charts' type. */
const LETTER = 6.2;
const BAR_PITCH = 19;
const LINE_HEIGHT = 200;
const LONGEST_LABEL = 30;

interface Drawing {
  readonly height: number;
  readonly marks: readonly Child[];
}

/** A screen reader is given every figure, in the picture's description. */
export function chartMarkup(chart: ChartBlock, classes: Classes): MarkupElement {
  const { height, marks } = chart.kind === "bar" ? bars(chart, classes) : line(chart);
  const figures = chart.points.map(({ label, text }) => `${label}: ${text || "–"}`).join("; ");
  const attributes = { viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": chart.label || figures };
  return element("figure", { class: classes.of(chart.style) }, [
    chart.label && element("figcaption", "title", [chart.label]),
    element("svg", attributes, [element("desc", "", [figures]), ...marks]),
  ]);
}

function bars({ points, ticks }: ChartBlock, classes: Classes): Drawing {
  const labels = points.map(({ label }) => shortened(label));
  const left = widest(labels) + GAP;
  const right = WIDTH - widest([...points, ...ticks].map(({ text }) => text)) - GAP;
  const x = scale(ticks, left, right);
  const bottom = points.length * BAR_PITCH + 4;
  const axis = ticks.flatMap(({ value, text }) => [
    element("path", { class: value === 0 ? "axis" : "rule", d: `M${x(value)} 0V${bottom}` }),
    element("text", { class: "tick", x: x(value), y: bottom + 14, "text-anchor": "middle" }, [text]),
  ]);
  const marks = points.flatMap(({ value, text, style }, index) => {
    const y = index * BAR_PITCH + 4;
    const [from, to] = [x(0), x(numberOf(value) ?? 0)];
    const box = { x: Math.min(from, to), y, width: rounded(Math.abs(to - from)), height: BAR_PITCH - 6, rx: 1.5 };
    return [
      element("text", { x: left - GAP, y: y + 10, "text-anchor": "end" }, [labels[index]]),
      element("rect", { class: classes.of(style, "bar"), ...box }),
      element("text", { x: Math.max(from, to) + 5, y: y + 10 }, [text]),
    ];
  });
  return { height: bottom + 20, marks: [...axis, ...marks] };
}

function line({ points, ticks }: ChartBlock): Drawing {
  const labels = points.map(({ label }) => shortened(label));
  const room = widest(labels);
  const left = widest(ticks.map(({ text }) => text)) + GAP;
  const [first, last] = [Math.max(left + GAP, room / 2), WIDTH - room / 2];
  const bottom = LINE_HEIGHT - 22;
  const y = scale(ticks, bottom, GAP);
  const pitch = (last - first) / Math.max(points.length - 1, 1);
  const x = (index: number) => rounded(points.length === 1 ? (first + last) / 2 : first + index * pitch);
  const every = Math.ceil((room + 2 * GAP) / pitch);
  const axis = ticks.flatMap(({ value, text }) => [
    element("path", { class: value === 0 ? "axis" : "rule", d: `M${left} ${y(value)}H${WIDTH}` }),
    element("text", { class: "tick", x: left - GAP, y: y(value) + 3.5, "text-anchor": "end" }, [text]),
  ]);
  const names = labels.map(
    (label, index) =>
      index % every === 0 &&
      element("text", { class: "tick", x: x(index), y: bottom + 16, "text-anchor": "middle" }, [label]),
  );
  const values = points.map(({ value }) => numberOf(value));
  // A period with no figure breaks the line.
  const steps = values.map((value, index) =>
    value === undefined ? "" : `${values[index - 1] === undefined ? "M" : "L"}${x(index)} ${y(value)}`,
  );
  const dots = values.map((value, index) => {
    const shows = pitch >= 8 || (values[index - 1] ?? values[index + 1]) === undefined;
    return value !== undefined && shows && element("circle", { class: "dot", cx: x(index), cy: y(value), r: 2.5 });
  });
  const path = element("path", { class: "trend", d: steps.join("") });
  return { height: LINE_HEIGHT, marks: [...axis, ...names, path, ...dots] };
}

function scale(ticks: ChartBlock["ticks"], from: number, to: number): (value: number) => number {
  const [low, high] = [ticks[0]?.value ?? 0, ticks.at(-1)?.value ?? 1];
  return (value) => rounded(from + ((value - low) / (high - low)) * (to - from));
}

function numberOf(value: unknown): number | undefined {
  return value !== null && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

function shortened(label: string): string {
  const letters = [...label];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

/** The scripts of East Asia, from U+2E80 on, are about twice as wide. */
function widest(texts: readonly string[]): number {
  const width = (text: string) => (text.length + (text.match(/[\u2e80-\ud7af]/g)?.length ?? 0)) * LETTER;
  return Math.ceil(texts.reduce((most, text) => Math.max(most, width(text)), 0));
}

function rounded(number: number): number {
  return Math.round(number * 10) / 10;
}
