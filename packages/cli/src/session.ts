/** What the server of `rowbound open` tells its page. */
export interface Session {
  readonly version: 1;
  readonly name: string;
  readonly engine: string;
  readonly readOnly: boolean;
  /** `MODULE_PATH` serves the user's own definition. */
  readonly hasModule: boolean;
  /** Tells this database from others that have been served on the same port, whose drafts are in the same browser. */
  readonly id: string;
}

export const SESSION_PATH = "/session.json";
export const MODULE_PATH = "/app-module.js";
