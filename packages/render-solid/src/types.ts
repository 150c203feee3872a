/** These name only what Solid 1.9 and Solid 2 both export, so that one set of declarations serves both. */
import type { View } from "@rowbound/core/renderer";
import type { RenderPlugin } from "@rowbound/render-kit";
import type { Component } from "solid-js";

/** What JSX gives. */
export type Markup = ReturnType<Component>;

/** A component that draws one view. Its `view` never changes. */
export type SolidWidget<V extends View = View> = { draw(props: { readonly view: V }): Markup }["draw"];

/** Widgets for Solid, with their styles. */
export type SolidPlugin = RenderPlugin<SolidWidget>;
