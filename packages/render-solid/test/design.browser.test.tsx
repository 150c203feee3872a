import { Form } from "@rowbound/render-solid";
import { designer } from "@rowbound/render-solid/design";
import { render } from "@solidjs/web";
import { designSuite } from "../../../test/support/browser/suite/design.ts";

designSuite((form, container, options) =>
  render(() => <Form form={form} {...options} plugins={[designer]} />, container),
);
