/** SVG paths on a grid of 16 by 16. */
export const ICONS = {
  design: "M2.5 2.5h11v11h-11zM2.5 6h11M6.5 6v7.5",
  group: "M2.5 2.5h11v11h-11zM5 6.5h6M5 9.5h6",
  tab: "M2 13V3h5.5v3H14v7zM7.5 3h4v3",
  ungroup: "M2.5 5V2.5H5M11 2.5h2.5V5M13.5 11v2.5H11M5 13.5H2.5V11M5.5 6.5h5M5.5 9.5h5",
  code: "M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13",
} as const;
