import { Form } from "@rowbound/render-solid";
import { grids } from "@rowbound/render-solid/grid";
import { reports } from "@rowbound/render-solid/reports";
import { reportSuite } from "../../../test/support/reports/browser.ts";
import { render } from "./render.tsx";

reportSuite((form, container) => render(() => <Form form={form} plugins={[grids, reports]} />, container));
