import type { FieldView } from "@rowbound/core/renderer";
import { type DomHost, type DomPlugin, fieldFrame, h } from "@rowbound/render-dom";
import { STARS, starParts, starStyles } from "./parts.ts";

function stars(view: FieldView, host: DomHost): Node {
  const p = starParts(host, view);
  return fieldFrame(view, host, h("div", p.slider, ...STARS.map((value) => h("span", p.star(value)))));
}

export const starRating: DomPlugin = { widgets: { stars }, styles: starStyles };
