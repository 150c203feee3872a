import { drive } from "@rowbound/render-headless";
import { scenarios } from "@rowbound/render-headless/scenarios";
import { test } from "vitest";

for (const { name, run } of scenarios) test(name, () => run(drive));
