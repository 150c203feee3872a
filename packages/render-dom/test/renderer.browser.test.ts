import { mount } from "@rowbound/render-dom";
import { rendererSuite } from "../../../test/support/browser/suite/index.ts";

rendererSuite(mount);
