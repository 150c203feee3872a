import { type BenchRow, makeRows } from "../../harness/rows.ts";

export interface Contestant {
  /** The element that scrolls the rows. */
  readonly scroller: string;
  show(rows: BenchRow[], element: HTMLElement): unknown;
}

/** What the runner calls in the page. */
export interface Steps {
  prepare(count: number): void;
  /** Gives the milliseconds until the first row is painted. */
  paint(): Promise<number>;
  /** Scrolls 600 px a frame, and gives the time between frames. */
  scroll(frames: number): Promise<number[]>;
  /** The key of the first row in the page. */
  firstKey(): number;
}

const frame = (): Promise<number> => new Promise(requestAnimationFrame);

export function enter({ scroller, show }: Contestant): void {
  const element = document.body.appendChild(document.createElement("div"));
  element.style.cssText = "display:flex;flex-direction:column;height:720px;width:1240px;--rb-grid-height:0px";
  const keys = (): number[] =>
    [...(element.textContent ?? "").matchAll(/name (\d+)/g)].map((match) => Number(match[1]));
  let rows: BenchRow[] = [];
  const steps: Steps = {
    prepare(count) {
      rows = makeRows(count);
    },
    async paint() {
      const start = performance.now();
      await show(rows, element);
      do await frame();
      while (!keys().includes(1));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    },
    async scroll(frames) {
      const viewport = element.querySelector(scroller);
      if (!viewport) throw new Error(`no ${scroller}`);
      const times = [await frame()];
      while (times.length <= frames) {
        viewport.scrollTop += 600;
        times.push(await frame());
      }
      return times.slice(1).map((time, index) => time - (times[index] ?? 0));
    },
    firstKey: () => Math.min(...keys()),
  };
  Object.assign(window, { steps });
}
