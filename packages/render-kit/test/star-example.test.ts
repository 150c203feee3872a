import { readFileSync } from "node:fs";
import { createForm } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { expect, test } from "vitest";
import { starRating } from "../../../test/support/browser/stars/headless.ts";

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

test("the star-rating plugin works without a browser", async () => {
  const form = createForm({ values: { rating: 2 }, fields: { rating: { widget: "stars" } } });
  const ui = drive(form, { plugins: [starRating] });
  expect(ui.field("Rating").text).toBe("★★");
  await ui.fill("Rating", "★★★★");
  expect([ui.field("Rating").text, form.source.state.current?.get("rating")]).toEqual(["★★★★", 4]);
});

test.for(["parts.ts", "dom.ts", "solid.tsx", "headless.ts"])("the manual shows the %s that is tested", (file) => {
  expect(read("docs/plugins.md")).toContain(read(`test/support/browser/stars/${file}`));
});
