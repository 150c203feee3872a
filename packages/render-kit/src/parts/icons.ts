import type { Part } from "./part.ts";

/** Outlines on a grid of 16 by 16. They are drawn inline, since a strict CSP refuses `data:` images. */
const ICONS: Readonly<Record<string, string>> = {
  first: "M12 4 8 8l4 4M4.5 4v8",
  previous: "M10 4 6 8l4 4",
  next: "m6 4 4 4-4 4",
  last: "m4 4 4 4-4 4M11.5 4v8",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  new: "M8 3v10M3 8h10",
  delete: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.7 7v4M9.3 7v4",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
  save: "m3 8.5 3.3 3.3L13 4.5",
  reset: "M2.5 2.5V6H6M2.9 6a5.5 5.5 0 1 1-.2 3.5",
  refresh: "M13.5 2.5V6H10M13.1 6a5.5 5.5 0 1 0 .2 3.5",
  duplicate: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  browse: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2",
  open: "M9.5 2.5h4v4M13.5 2.5 8 8M11.5 9.5v4h-9v-9h4",
  remove: "m4.5 4.5 7 7M11.5 4.5l-7 7",
  date: "M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v2.5M10.5 2v2.5",
  time: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M8 4.8V8l2 1.5",
  download: "M8 2.5v8M5 7.5l3 3 3-3M2.5 11.5v2h11v-2",
  file: "M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5",
  image: "M2 3h12v10H2zM2 11l3.5-3.5L9 11l2-2 3 3M10.5 6h.01",
  show: "M1.5 8C3 5 5.3 3.5 8 3.5S13 5 14.5 8C13 11 10.7 12.5 8 12.5S3 11 1.5 8M10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
  hide: "M1.5 8C3 5 5.3 3.5 8 3.5S13 5 14.5 8C13 11 10.7 12.5 8 12.5S3 11 1.5 8M2.5 2.5l11 11",
  asc: "M8 12.5v-9M5 6.5l3-3 3 3",
  desc: "M8 3.5v9M5 9.5l3 3 3-3",
  changed: "M9.5 8a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0M8 7.5v1",
  deleted: "M4 8h8",
  error: "M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0M8 5v3.5M8 11h.01",
  warning: "M8 2.2 14.3 13.3H1.7zM8 6.5V9M8 11.2h.01",
};
const ALIASES: Readonly<Record<string, string>> = { restore: "undo", conflict: "warning", "datetime-local": "date" };

/** The outline for an icon's name. A name that is an SVG path on a grid of 16 by 16 is its own outline. */
export function iconPath(name: string | undefined): string | undefined {
  if (!name || /^[Mm][\d\s.-]/.test(name)) return name;
  const key = Object.hasOwn(ALIASES, name) ? `${ALIASES[name]}` : name;
  return Object.hasOwn(ICONS, key) ? ICONS[key] : undefined;
}

/** An `<svg>` and the `<path>` inside it. */
export function iconParts(name: () => string | undefined): Record<"svg" | "path", Part<SVGElement>> {
  return {
    svg: {
      attributes: () => ({
        class: "rb-icon",
        "data-icon": name(),
        "aria-hidden": true,
        viewBox: "0 0 16 16",
        width: 16,
        height: 16,
        fill: "none",
        stroke: "currentColor",
      }),
    },
    path: { attributes: () => ({ d: iconPath(name()) }) },
  };
}
