import { Form } from "@rowbound/render-solid";
import { render } from "@solidjs/web";
import type { Render } from "../../../test/support/browser/stage.ts";

export { render };

export const renderForm: Render = (form, container, options) =>
  render(() => <Form form={form} {...options} />, container);
