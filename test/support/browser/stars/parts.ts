import type { FieldView } from "@rowbound/core/renderer";
import { controlAttributes, type Host, onKeys, type Part } from "@rowbound/render-kit";

export const STARS = [1, 2, 3, 4, 5];

export const starStyles = `
.stars { font-size: 1.5em; line-height: 1; color: var(--rb-accent, light-dark(#2b59d4, #85a8ff)); cursor: pointer }
.stars > ::before { content: "☆" }
.stars > [data-on]::before { content: "★" }`;

export function starParts(host: Host, view: FieldView) {
  const state = host.follow(view);
  const rating = () => Number(state().value ?? 0);
  const step = (by: number) => view.set(Math.max(1, Math.min(5, Number(view.state.value ?? 0) + by)));
  const slider: Part = {
    attributes: () => ({
      ...controlAttributes(host, view, state()),
      class: "stars",
      role: "slider",
      tabindex: 0,
      "aria-required": undefined,
      "aria-valuemax": 5,
      "aria-valuenow": rating(),
    }),
    on: { keydown: onKeys({ ArrowRight: () => step(1), ArrowLeft: () => step(-1) }) },
  };
  const star = (value: number): Part => ({
    attributes: () => ({ "data-on": value <= rating() }),
    on: { click: () => view.set(value) },
  });
  return { slider, star };
}
