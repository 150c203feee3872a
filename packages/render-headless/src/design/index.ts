// `@rowbound/render-headless/design`: drives design mode in a test, and the scenarios that every renderer of it passes.

export { type DesignSteps, type DesignUi, designer } from "./plugin.ts";
export { designScenarios } from "./scenarios.ts";
