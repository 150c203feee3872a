import type { FieldView } from "@rowbound/core/renderer";
import type { HeadlessPlugin } from "@rowbound/render-headless";

export const starRating: HeadlessPlugin = {
  widgets: {
    stars: {
      read: (view: FieldView) => ({ text: "★".repeat(Number(view.state.value ?? 0)) }),
      fill: (view: FieldView, stars) => view.set(stars.length),
    },
  },
};
