/**
 * The scroller holds a spacer as large as the rows, and in that a stage that sticks to its top. Lines are drawn on the
 * stage at their distance from `offset`, which is the scroll position unless the spacer has been capped.
 */
import type { CellAddress, GridView } from "@rowbound/core";
import type { GridLine, GridSurroundings } from "@rowbound/core/renderer";
import { type Live, live, signal, watch } from "@rowbound/core/renderer";
import { drawn } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { isRtl } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { rescale, TALLEST } from "./scale.ts";
import { layOutTracks, type Track, type Tracks } from "./tracks.ts";

/** Columns this near to the edge are drawn already. */
const SIDE_MARGIN = 120;
/** Lines are placed from a base near them, since transforms lose whole pixels in the millions. */
const BASE_STEP = 4096;
/** No wheel or finger moves this far in a frame, and no scroll bar of a capped spacer less. */
const LEAP = 2000;
const REST = 200;
const USUAL_FONT = 14;
/** Without its stylesheet the scroller is as high as all its rows, which must not all be drawn. */
const MOST_LINES = 200;

export class Scrolling {
  readonly size = signal({ width: 0, height: 0, row: 32, zoom: 1 });
  readonly offset = signal(0);
  readonly left = signal(0);
  readonly tracks: Live<Tracks>;
  /** The heights of the rows' area and of all rows, and how far that lets them scroll. */
  readonly extent: Live<{ row: number; body: number; frame: number; content: number; most: number }>;
  /** The lines and the columns that are drawn. */
  readonly window: Live<{ first: number; count: number }>;
  readonly drawnKeys: Live<{ keys: readonly string[] }>;
  readonly slots = signal<readonly Live<GridLine>[]>([]);
  element: HTMLElement | undefined;
  readonly #view: GridView;
  /** The scroll position as it was last seen or set. */
  #top = 0;
  #resting: ReturnType<typeof setTimeout> | undefined;

  constructor(view: GridView) {
    this.#view = view;
    const counted = live(() => ({ gutter: 34 + 8 * Math.max(2, view.state.lineCount.toLocaleString("en").length) }));
    this.tracks = live(() => {
      const { width, zoom } = this.size.value;
      return layOutTracks(view.state.columns, Math.round(counted.state.gutter * zoom), width, zoom);
    });
    let lines = 0;
    this.extent = live(() => {
      const { lineCount, totals, emptyText, busy, maxRows } = view.state;
      // A detail keeps its height while the rows of the next master load.
      lines = Math.max(lineCount + (emptyText ? 2 : 0), busy ? Math.min(lines, (maxRows ?? 0) + 2) : 0);
      const { height, row } = this.size.value;
      const frame = row * (totals ? 2 : 1);
      const [body, content] = [Math.max(0, height - frame), lines * row];
      return { row, body, frame, content, most: Math.max(0, content - body) };
    });
    this.window = live(() => {
      const { row, body } = this.extent.state;
      const { lineCount } = view.state;
      const count = Math.min(
        lineCount,
        MOST_LINES + (view.state.maxRows ?? 0),
        body > 0 ? Math.ceil(body / row) + 1 : 0,
      );
      return { first: Math.max(0, Math.min(Math.floor(this.y / row), lineCount - count)), count };
    });
    this.drawnKeys = live(() => {
      const [from, to] = [this.left.value - SIDE_MARGIN, this.left.value + this.size.value.width + SIDE_MARGIN];
      const { column } = view.selection.state.active;
      const shows = ({ key, pinned, x, width }: Track) => pinned || key === column || (x + width > from && x < to);
      return { keys: this.tracks.state.list.filter(shows).map(({ key }) => key) };
    });
  }

  /** How far the rows are scrolled. */
  get y(): number {
    return Math.min(this.offset.value, this.extent.state.most);
  }

  get base(): number {
    return Math.floor(this.window.state.first / BASE_STEP) * BASE_STEP;
  }

  track(key: string): Track | undefined {
    return this.tracks.state.list.find((track) => track.key === key);
  }

  /** A point of the page, from the stage's top and from the gutter's outer edge as it is when nothing is scrolled. */
  pointOf({ clientX, clientY }: MouseEvent): { x: number; y: number; inView: number } {
    const box = this.element?.getBoundingClientRect() ?? new DOMRect();
    const zoom = box.width / (this.element?.offsetWidth || 1) || 1;
    const inView = (this.element && isRtl(this.element) ? box.right - clientX : clientX - box.left) / zoom;
    return {
      x: inView < this.tracks.state.fixed ? inView : inView + this.left.value,
      y: (clientY - box.top) / zoom,
      inView,
    };
  }

  /** The cell at a point, or the nearest one. */
  cellAt(event: MouseEvent): CellAddress {
    const { x, y } = this.pointOf(event);
    const { row } = this.extent.state;
    const track = this.tracks.state.list.findLast((other) => other.x <= x) ?? this.tracks.state.list[0];
    return { line: Math.max(0, Math.floor((y - row + this.y) / row)), column: track?.key ?? "" };
  }

  reveal({ line, column }: CellAddress): void {
    const { row, body } = this.extent.state;
    const track = this.track(column);
    if (body === 0) return;
    const y = line < 0 ? this.y : Math.min(line * row, Math.max(this.y, (line + 1) * row - body));
    const least = track ? track.x + track.width - this.size.value.width : 0;
    const left =
      track && !track.pinned
        ? Math.min(track.x - this.tracks.state.fixed, Math.max(this.left.value, least))
        : undefined;
    this.scrollTo(y, left);
  }

  scrollTo(y: number, left = this.left.value): void {
    this.offset.value = Math.max(0, Math.min(y, this.extent.state.most));
    this.left.value = Math.max(0, Math.min(left, this.tracks.state.least - this.size.value.width));
    // The spacer may not have its new size yet.
    void drawn().then(() => this.#moveBars(true));
  }

  part(host: Host, surroundings: GridSurroundings): Part {
    const extent = host.follow(this.extent);
    const state = host.follow(this.#view);
    return {
      attributes: () => ({
        class: "rb-grid-scroller",
        // The header, the blank line and a part of the next one, which shows that there is more.
        "--_most": state().maxRows && `${extent().frame + ((state().maxRows ?? 0) + 1.5) * extent().row}px`,
      }),
      on: { scroll: (_, element) => this.#scrolled(element) },
      mounted: (element) => this.#start(element, surroundings),
    };
  }

  get #isCapped(): boolean {
    return this.extent.state.content > TALLEST;
  }

  get #barLength(): number {
    const { content, body } = this.extent.state;
    return Math.max(0, Math.min(content, TALLEST) - body);
  }

  #scrolled({ scrollTop, scrollLeft }: HTMLElement): void {
    const moved = scrollTop - this.#top;
    this.#top = scrollTop;
    this.left.value = Math.abs(scrollLeft);
    if (moved === 0) return;
    const { most } = this.extent.state;
    const atEnd = scrollTop <= 0 || scrollTop >= this.#barLength - 1;
    const steps = this.#isCapped && Math.abs(moved) < LEAP && !atEnd;
    this.offset.value = Math.max(0, Math.round(steps ? this.y + moved : rescale(scrollTop, this.#barLength, most)));
    // Small steps move the rows true to scale, and so the bar too far. Moving it back now would stop a fling.
    clearTimeout(this.#resting);
    if (steps) this.#resting = setTimeout(() => this.#moveBars(), REST);
  }

  #moveBars(force = false): void {
    const { element } = this;
    if (!element) return;
    // A scroll whose event has not come yet would be undone.
    if (element.scrollTop !== this.#top && element.scrollTop < this.#barLength - 1 && !force) this.#scrolled(element);
    element.scrollTop = rescale(this.y, this.extent.state.most, this.#barLength);
    element.scrollLeft = this.left.value * (isRtl(element) ? -1 : 1);
    this.#top = element.scrollTop;
  }

  #start(element: HTMLElement, surroundings: GridSurroundings): () => void {
    const view = this.#view;
    this.element = element;
    const header = element.querySelector<HTMLElement>(".rb-grid-header");
    const measure = () => {
      const before = this.size.value;
      const now = { width: element.clientWidth, height: element.clientHeight, row: header?.offsetHeight || before.row };
      if (now.width === before.width && now.height === before.height && now.row === before.row) return;
      this.size.value = { ...now, zoom: Number.parseFloat(getComputedStyle(element).fontSize) / USUAL_FONT || 1 };
      // It has been hidden, or is new: neither keeps a scroll position.
      if (before.height === 0) this.reveal(view.selection.state.active);
    };
    const observer = typeof ResizeObserver === "undefined" ? undefined : new ResizeObserver(measure);
    observer?.observe(element);
    // The form adds its styles after this part is mounted.
    queueMicrotask(measure);
    const viewport = view.viewport(surroundings);
    const first = view.selection.state.reveal;
    let wasCapped = false;
    const stops = [
      watch(
        () => [this.window.state, this.drawnKeys.state] as const,
        ([{ first, count }, { keys }]) => {
          this.slots.value = viewport.show(first, count, keys);
        },
      ),
      watch(
        () => view.selection.state.reveal,
        (cell) => cell !== first && this.reveal(cell),
      ),
      watch(
        () => this.extent.state.content,
        () => {
          if (wasCapped || this.#isCapped) void drawn().then(() => this.#moveBars());
          wasCapped = this.#isCapped;
        },
      ),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(this.#resting);
      observer?.disconnect();
      viewport.close();
      this.element = undefined;
    };
  }
}
