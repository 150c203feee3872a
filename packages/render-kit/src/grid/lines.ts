import type { GridView } from "@rowbound/core";
import type { GridCell, GridLine, Live, Style } from "@rowbound/core/renderer";
import { paintPreview } from "../parts/files.ts";
import type { Host } from "../parts/host.ts";
import type { Attributes, Part } from "../parts/part.ts";
import type { Drawing } from "./drawing.ts";

const EMPTY: GridCell = { text: "" };
/** An image that is scrolled past sooner than this is never read. */
const IMAGE_DELAY = 80;

function styled(base: string, style: Style | undefined): Attributes {
  if (!style) return { class: base };
  return {
    class: style.className ? `${base} ${style.className}` : base,
    "data-tone": style.tone,
    "data-bold": style.bold,
    "data-italic": style.italic,
    "data-background": Boolean(style.background),
    "--_color": style.color,
    "--_background": style.background,
  };
}

/** The parts of one slot. Its elements stay while the line that they show changes. */
export function lineParts(host: Host, view: GridView, drawing: Drawing, slot: Live<GridLine>) {
  const { selection, origin, track, placed, cellId } = drawing;
  const line = host.follow(slot);
  const isSelected = () => selection().top <= line().index && line().index <= selection().bottom;

  const root: Part = {
    attributes() {
      const { index, kind, status, style, group } = line();
      return {
        ...styled("rb-grid-line", style),
        role: "row",
        "aria-rowindex": index + 2,
        "aria-busy": kind === "loading" || undefined,
        "data-kind": kind,
        "data-status": status,
        "data-current": selection().current === index,
        "--_level": group?.level,
      };
    },
    update() {
      const y = (line().index - origin().base) * origin().row;
      // Not a variable, which every cell would inherit and be styled again for.
      return ({ style }) => style.setProperty("transform", `translateY(${y}px)`);
    },
  };
  const gutter: Part = {
    attributes() {
      const { index, group, statusText, heading } = line();
      const { active } = selection();
      const isActive = group !== undefined && active.line === index;
      return {
        class: "rb-grid-gutter",
        // The blank line has no heading, and an empty header misleads a screen reader.
        role: heading ? "rowheader" : "gridcell",
        id: isActive ? cellId(active) : undefined,
        title: statusText || undefined,
        "aria-colindex": 1,
        "aria-label": statusText ? `${heading} ${statusText}`.trim() : undefined,
        "aria-expanded": group?.expanded,
        "data-active": isActive,
        "data-selected": isSelected(),
      };
    },
  };

  function cell(key: string) {
    const own = () => line().cells.get(key) ?? EMPTY;
    const attributes = (): Attributes => {
      const { dirty, readOnly, issues, style, checked } = own();
      const { active, start, end } = selection();
      const { index, kind } = line();
      const place = track(key)?.place ?? -1;
      const isActive = active.line === index && active.column === key && kind !== "group";
      const invalid = issues?.some(({ severity }) => severity === "error");
      return {
        ...styled("rb-grid-cell", style),
        role: "gridcell",
        id: isActive ? cellId(active) : undefined,
        title: issues?.map(({ message }) => message).join("\n"),
        "aria-selected": isSelected() && start <= place && place <= end,
        "aria-readonly": readOnly || undefined,
        "aria-invalid": invalid || undefined,
        "data-issue": issues && (invalid ? "error" : "warning"),
        "data-active": isActive,
        "data-dirty": dirty,
        "data-checked": checked === undefined ? undefined : String(checked),
      };
    };
    return {
      kind: drawing.scrolling.track(key)?.kind,
      root: [placed(key), { attributes }] satisfies Part[],
      text: () => own().text,
      check: { attributes: { class: "rb-grid-check" } } satisfies Part,
      image: () => imagePart(host, view, key, line),
    };
  }

  return {
    root,
    gutter,
    cell,
    heading: () => line().heading,
    count: () => line().group?.count ?? "",
    icon() {
      const { kind, status, group } = line();
      if (group) return group.expanded ? "down" : "next";
      return kind === "blank" ? "new" : status === "clean" ? undefined : status === "invalid" ? "error" : status;
    },
  };
}

function imagePart(host: Host, view: GridView, column: string, line: () => GridLine): Part<HTMLCanvasElement> {
  let painted: unknown;
  let timer: ReturnType<typeof setTimeout> | undefined;
  host.onCleanup(() => {
    painted = undefined;
    clearTimeout(timer);
  });
  return {
    attributes: { class: "rb-grid-image", "aria-hidden": true, hidden: true },
    update() {
      const { index, cells } = line();
      const image = cells.get(column)?.image;
      return (canvas) => {
        if (image === painted) return;
        painted = image;
        canvas.hidden = true;
        clearTimeout(timer);
        const wanted = () => painted === image;
        const paint = async () => {
          // The cell's text still describes an image that cannot be read.
          const content = await view.readImage({ line: index, column }).catch(() => undefined);
          if ((await paintPreview(canvas, content, 64, wanted)) && wanted()) canvas.hidden = false;
        };
        if (image !== undefined) timer = setTimeout(paint, IMAGE_DELAY);
      };
    },
  };
}
