import { baseStyles } from "./base.ts";
import * as fields from "./fields.ts";
import * as layouts from "./layouts.ts";

/** The styles of every built-in widget, which the build writes to `styles.css`. */
export const allStyles: string = [baseStyles, ...Object.values(fields), ...Object.values(layouts)].join("");
