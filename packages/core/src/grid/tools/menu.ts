import { actionView, type Command } from "../../forms/actions/action.ts";
import type { ToolItem, Words } from "../../forms/api/definition.ts";
import type { MenuView } from "../../forms/api/layout-views.ts";
import { menuView, toolNode } from "../../forms/layout/tools.ts";
import type { Context } from "../../forms/runtime/context.ts";
import type { GridExtension } from "../api/options.ts";
import type { Grid } from "../grid.ts";

export interface Submenu {
  readonly label: Words;
  readonly sections: readonly Section[];
}

/** Items that belong together. */
export type Section = readonly (Command | Submenu | ToolItem | false | undefined)[];

/** Outlines on a grid of 16 by 16, which renderers take in place of an icon's name. */
export const ICONS = {
  filter: "M2 3.5h12M4.5 8h7M6.5 12.5h3",
  group: "M2.5 3.5h11M5.5 8h8M5.5 12.5h8",
  columns: "M2 3h12v10H2zM6 3v10M10 3v10",
  pin: "M5.5 2.5h5M6.5 2.5v4L4 9.5h8l-2.5-3v-4M8 9.5V14",
  tick: "m3.5 8.5 3 3 6-7",
} as const;

/** A menu in a new place inside `context`. */
export function menuOf(context: Context, { label, sections }: Submenu, className?: string): MenuView {
  const place = context.within(undefined, { label, style: className ? { className } : undefined });
  const view = menuView({ type: "menu", children: [] }, place);
  const filled = sections.map((section) => section.flatMap((item) => item || [])).filter(({ length }) => length > 0);
  filled.forEach((items, section) => {
    items.forEach((item, index) => {
      const own = section > 0 && index === 0 ? "rb-menu-break" : undefined;
      if (typeof item === "string" || "type" in item) place.place(toolNode(item));
      else if ("sections" in item) menuOf(place, item, own);
      else actionView(place.within(undefined, own ? { style: { className: own } } : {}), item);
    });
  });
  place.slots.value = [...place.inner];
  return view;
}

/** What the application and its plugins add to one of the grid's menus, or to its toolbar. */
export function extensionItems({ options, view, context }: Grid, where: keyof GridExtension): ToolItem[] {
  return (options.extensions ?? []).flatMap((extension) => extension[where]?.(view, context) ?? []);
}
