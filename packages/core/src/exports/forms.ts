export type {
  FieldOptions,
  FormDefinition,
  FormEvent,
  Layout,
  LayoutNode,
  Presentation,
} from "../forms/api/definition.ts";
export type { FileContent } from "../forms/api/field-views.ts";
export type { Form, FormState } from "../forms/api/form.ts";
export type { FileStore, FormOptions, FormPlugin } from "../forms/api/plugin.ts";
export type { CreateFormOptions, Refusal, ValuesForm } from "../forms/api/values.ts";
export { createForm } from "../forms/create-form.ts";
export { generateForm } from "../forms/definition/generate.ts";
export { formFromJson, formToJson } from "../forms/definition/json.ts";
export {
  action,
  canvas,
  custom,
  defineForm,
  detail,
  field,
  group,
  list,
  menu,
  splitter,
  statusLine,
  tabs,
  tags,
  text,
  toolbar,
} from "../forms/definition/nodes.ts";
export { registerForm } from "../forms/definition/registry.ts";
export { keepFormDraft } from "../forms/keep-form-draft.ts";
export { type OpenFormOptions, openForm } from "../forms/open-form.ts";
export type { JsonSchema } from "../forms/values/from-json-schema.ts";
