import type { FieldView } from "@rowbound/core/renderer";
import { bind, FieldFrame, type SolidPlugin, useHost } from "@rowbound/render-solid";
import { For } from "solid-js";
import { STARS, starParts, starStyles } from "./parts.ts";

function Stars(props: { view: FieldView }) {
  const p = starParts(useHost(), props.view);
  return (
    <FieldFrame view={props.view}>
      <div ref={bind(p.slider)}>
        <For each={STARS}>{(value) => <span ref={bind(p.star(value))} />}</For>
      </div>
    </FieldFrame>
  );
}

export const starRating: SolidPlugin = { widgets: { stars: Stars }, styles: starStyles };
