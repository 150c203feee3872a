import { appScenarios, driveApp } from "@rowbound/render-headless/app";
import { test } from "vitest";

for (const { name, run } of appScenarios) test(name, () => run((app, history) => driveApp(app, { history })));
