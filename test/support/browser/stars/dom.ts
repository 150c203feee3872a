import type { FieldView } from "@rowbound/core/renderer";
import { type DomHost, fieldFrame, h, type Plugin } from "@rowbound/render-dom";
import { STARS, starParts, starStyles } from "./parts.ts";

function stars(view: FieldView, host: DomHost): Node {
  const p = starParts(host, view);
  return fieldFrame(view, host, h("div", p.slider, ...STARS.map((value) => h("span", p.star(value)))));
}

export const starRating: Plugin = { widgets: { stars }, styles: starStyles };
