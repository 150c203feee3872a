import type { Translation } from "../../values/message.ts";
import { app } from "./app.ts";
import { data } from "./data.ts";
import { design } from "./design.ts";
import { forms } from "./forms.ts";
import { grid } from "./grid.ts";
import { io } from "./io.ts";
import { reports } from "./reports.ts";
import { values } from "./values.ts";

// A bundler keeps a spread even when its result is unused; it drops a call that is marked as pure.
/** Rowbound's messages in French, for the `messages` option. */
export const fr: Translation = /* @__PURE__ */ Object.assign({}, app, data, design, forms, grid, io, reports, values);
