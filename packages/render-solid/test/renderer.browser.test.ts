import { rendererSuite } from "../../../test/support/browser/suite/index.ts";
import { renderForm } from "./render.tsx";

rendererSuite(renderForm);
