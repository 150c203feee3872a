import { Application } from "@rowbound/render-solid/app";
import { render } from "@solidjs/web";
import { applicationSuite } from "../../../test/support/browser/suite/application.ts";

applicationSuite((app, container, options) =>
  render(() => <Application app={app} history={options.history} theme={options.theme} />, container),
);
