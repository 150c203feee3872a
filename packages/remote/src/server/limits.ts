import { RowboundError } from "@rowbound/core/driver";
import { Refusal } from "./refusal.ts";

/** What one request, or one user, may ask of the server. */
export interface HandlerLimits {
  /** The bytes of a request's body. Defaults to 32 MiB. */
  readonly bodyBytes: number;
  /** The rows or groups of one answer. Defaults to 5,000. */
  readonly rowsPerPage: number;
  /** How deep a filter may nest. Defaults to 24. */
  readonly filterDepth: number;
  /** The tests in one filter. Defaults to 1,000. */
  readonly filterTests: number;
  /** The values and keys that one filter lists. Defaults to 10,000. */
  readonly filterValues: number;
  /** The rows of one save, counted as the steps of its plan. Defaults to 25,000. */
  readonly rowsPerSave: number;
  /** The live streams that are open at once. Defaults to 1,000. */
  readonly streams: number;
  /** The live streams of one `user`. Defaults to 20. */
  readonly streamsPerUser: number;
  /** How long a live stream lasts before the client opens another, under a fresh policy. Defaults to 300. */
  readonly streamSeconds: number;
  /** The rows of a scope that are compared to see whether a write concerns it. Defaults to 1,000. */
  readonly watchedRows: number;
}

const DEFAULTS: HandlerLimits = {
  bodyBytes: 32 * 2 ** 20,
  rowsPerPage: 5_000,
  filterDepth: 24,
  filterTests: 1_000,
  filterValues: 10_000,
  rowsPerSave: 25_000,
  streams: 1_000,
  streamsPerUser: 20,
  streamSeconds: 300,
  watchedRows: 1_000,
};

export function resolveLimits(given: Partial<HandlerLimits> = {}): HandlerLimits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new RowboundError(
        "invalid-option",
        `no limit \`${name}\`; choose from ${Object.keys(DEFAULTS).join(", ")}`,
      );
    }
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new RowboundError("invalid-option", `the limit \`${name}\` must be a whole number, 0 or more`);
    }
  }
  return { ...DEFAULTS, ...Object.fromEntries(entries) };
}

const REFUSED = {
  bodyBytes: "bytes in a request",
  rowsPerPage: "rows in a page",
  filterDepth: "levels in a filter",
  filterTests: "tests in a filter",
  filterValues: "values in a filter",
  rowsPerSave: "rows in a save",
  streams: "live streams",
  streamsPerUser: "live streams for a user",
} as const;

export function assertWithin(limits: HandlerLimits, name: keyof typeof REFUSED, amount: number): void {
  if (amount <= limits[name]) return;
  const code = name.startsWith("streams") ? "too-many-streams" : "limit";
  throw new Refusal(code, `The server allows at most ${limits[name]} ${REFUSED[name]} (the limit \`${name}\`).`);
}
