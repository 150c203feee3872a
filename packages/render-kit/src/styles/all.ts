import { appStyles } from "../app/styles.ts";
import { designStyles } from "../design/styles.ts";
import { gridStyles } from "../grid/styles.ts";
import { reportStyles } from "../reports/styles.ts";
import { baseStyles } from "./base.ts";
import * as fields from "./fields.ts";
import * as layouts from "./layouts.ts";

/** Every style that a renderer would add, which the build writes to `styles.css`. */
export const allStyles: string = [
  baseStyles,
  ...Object.values({ ...fields, ...layouts }),
  gridStyles,
  reportStyles,
  designStyles,
  appStyles,
].join("");
