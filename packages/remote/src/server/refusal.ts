import type { Violation } from "@rowbound/core/driver";

const STATUS = {
  "bad-request": 400,
  "protocol-version": 400,
  "unknown-table": 400,
  "unknown-column": 400,
  "unknown-query": 400,
  unsupported: 400,
  unauthorized: 401,
  "cross-site": 403,
  denied: 403,
  method: 405,
  limit: 413,
  "media-type": 415,
  "too-many-streams": 429,
} as const;

/** A request that the handler turns down. Unlike that of any other error, its message is meant for the client. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUS;
  /** Where in a plan the fault lies. */
  readonly at: Pick<Violation, "step" | "columns">;

  constructor(code: Refusal["code"], message: string, at: Refusal["at"] = {}) {
    super(message);
    this.code = code;
    this.at = at;
  }

  get status(): number {
    return STATUS[this.code];
  }
}
