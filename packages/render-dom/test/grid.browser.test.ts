import { mount } from "@rowbound/render-dom";
import { grids } from "@rowbound/render-dom/grid";
import { gridSuite } from "../../../test/support/browser/grid/suite.ts";

gridSuite((form, container, options) => mount(form, container, { ...options, plugins: [grids] }));
