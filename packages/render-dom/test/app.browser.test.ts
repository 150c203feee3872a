import { mountApp } from "@rowbound/render-dom/app";
import { applicationSuite } from "../../../test/support/browser/suite/application.ts";

applicationSuite(mountApp);
