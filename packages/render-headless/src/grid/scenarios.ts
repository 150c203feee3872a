// `@rowbound/render-headless/grid/scenarios`: the behaviour that every renderer's grid must have.

export type { GridScope, GridUi } from "./ui.ts";
