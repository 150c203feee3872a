import type { Driver } from "../../query/driver.ts";
import { RowboundError } from "../../values/error.ts";

/** The driver, once it is known to have an optional method. `task` ends the sentence "this driver cannot …". */
export function able<C extends "alter" | "describe" | "sql">(driver: Driver, capability: C, task: string) {
  if (driver[capability]) return driver as Driver & Required<Pick<Driver, C>>;
  throw new RowboundError("unsupported", `this driver cannot ${task}, since it has no \`${capability}\``);
}
