import { createForm, type Form } from "@rowbound/core";

/** Renderers take a plain `Form`, and majors of TypeScript differ over whether a typed one is such. */
export const signup: Form = createForm({ values: { name: "", age: 30 } });
