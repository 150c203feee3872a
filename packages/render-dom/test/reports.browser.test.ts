import { mount } from "@rowbound/render-dom";
import { grids } from "@rowbound/render-dom/grid";
import { reports } from "@rowbound/render-dom/reports";
import { reportSuite } from "../../../test/support/reports/browser.ts";

reportSuite((form, container) => mount(form, container, { plugins: [grids, reports] }));
