import { createForm } from "@rowbound/core";
import { expect, test } from "vitest";
import { violationsIn } from "../audit.ts";
import { click } from "../input.ts";
import { all } from "../reading.ts";
import { one, type Render, show } from "../stage.ts";

/** For a renderer that has the star-rating example as a plugin. */
export function starSuite(render: Render): void {
  test("the star-rating plugin edits its own field only, by mouse and keyboard, with undo", async () => {
    const form = createForm({ values: { rating: 2, age: 30 }, fields: { rating: { widget: "stars" } } });
    const ui = await show(render, form);
    const lit = () => all(ui.container, ".stars > [data-on]").length;
    expect([lit(), (await ui.field("Age")).text]).toEqual([2, "30"]);
    await click(one(".stars > :nth-child(4)"));
    await ui.key("ArrowRight");
    expect([lit(), form.source.state.current?.get("rating")]).toEqual([5, 5]);
    await ui.key("Control+z");
    expect(lit()).toBe(4);
    expect(await violationsIn(one(".rb"))).toEqual([]);
  });
}
