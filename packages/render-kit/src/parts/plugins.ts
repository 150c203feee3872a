import { RowboundError } from "@rowbound/core";
import type { View } from "@rowbound/core/renderer";
import { baseStyles } from "../styles/base.ts";

/** Widgets by name, with their styles. What a `Widget` is depends on the renderer. */
export interface RenderPlugin<Widget> {
  /** Keyed by a view's `kind`, by its `widget`, or by both as `kind.widget`. The narrowest key wins. */
  readonly widgets: Readonly<Record<string, Widget>>;
  /** CSS, added once to each document or shadow root that shows a form. */
  readonly styles?: string;
}

/** How a form is shown. */
export interface RenderOptions<Widget> {
  /** Added to the renderer's own. A later plugin replaces an earlier one's widget of the same name. */
  readonly plugins?: readonly RenderPlugin<Widget>[] | undefined;
  /** `false` leaves out the stylesheet, and those of the plugins. */
  readonly styles?: boolean | undefined;
  /** By default a form follows the page's `color-scheme`. `system` follows the device. */
  readonly theme?: "light" | "dark" | "system" | undefined;
}

/** Finds the widget that draws a view. Throws if no plugin has one. */
export function widgetFor<Widget>(plugins: readonly RenderPlugin<Widget>[], { kind, widget }: View): Widget {
  // An input's plainest widget is called `text`, and so is another kind.
  for (const name of [`${kind}.${widget}`, widget === "text" ? kind : widget, kind]) {
    const found = plugins.findLast(({ widgets }) => Object.hasOwn(widgets, name))?.widgets[name];
    if (found) return found;
  }
  throw new RowboundError(
    "unknown-widget",
    `No plugin draws a view of kind \`${kind}\` with the widget \`${widget}\`. Add a plugin that has a widget of either name.`,
  );
}

/** The stylesheets that a form needs. */
export function stylesFor(
  plugins: readonly RenderPlugin<unknown>[],
  options: RenderOptions<unknown>,
): readonly string[] {
  return options.styles === false ? [] : [baseStyles, ...plugins.flatMap(({ styles }) => styles ?? [])];
}
