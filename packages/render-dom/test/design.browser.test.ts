import { mount } from "@rowbound/render-dom";
import { designer } from "@rowbound/render-dom/design";
import { designSuite } from "../../../test/support/browser/suite/design.ts";

designSuite((form, container, options) => mount(form, container, { ...options, plugins: [designer] }));
