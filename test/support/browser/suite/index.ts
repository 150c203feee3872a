import { scenarios } from "@rowbound/render-headless/scenarios";
import { describe, test } from "vitest";
import { type Render, show } from "../stage.ts";
import { accessibility } from "./accessibility.ts";
import { embedding } from "./embedding.ts";
import { keyboard } from "./keyboard.ts";
import { typing } from "./typing.ts";

/** What every browser renderer must do: the published scenarios, and what only a browser can show. */
export function rendererSuite(render: Render): void {
  describe("scenarios", () => {
    for (const { name, run } of scenarios) test(name, () => run((form) => show(render, form)));
  });
  describe("typing", () => typing(render));
  describe("keyboard", () => keyboard(render));
  describe("embedding", () => embedding(render));
  describe("accessibility", () => accessibility(render));
}
