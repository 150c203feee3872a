export type { FormDefinition, Layout, LayoutNode } from "../forms/api/definition.ts";
export type { Form, FormState } from "../forms/api/form.ts";
