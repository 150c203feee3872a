import { drive } from "@rowbound/render-headless";
import { designer, designScenarios } from "@rowbound/render-headless/design";
import { test } from "vitest";

for (const { name, run } of designScenarios) test(name, () => run((form) => drive(form, { plugins: [designer] })));
