import { Form } from "@rowbound/render-solid";
import { grids } from "@rowbound/render-solid/grid";
import { gridSuite } from "../../../test/support/browser/grid/suite.ts";
import { render } from "./render.tsx";

gridSuite((form, container, options) => render(() => <Form form={form} plugins={[grids]} {...options} />, container));
