import type { ConnectOptions } from "@rowbound/core";
import { type Driver, RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { type Call, type CatalogueAnswer, pack } from "../protocol/messages.ts";
import { admit, preflight, readBody, share } from "./http/admission.ts";
import { callReader } from "./http/calls.ts";
import { failureResponse, respond } from "./http/responses.ts";
import { type HandlerLimits, resolveLimits } from "./limits.ts";
import { LiveHub } from "./live/hub.ts";
import { Access } from "./policy/access.ts";
import type { Policy } from "./policy/policy.ts";
import { visibleCatalogue } from "./policy/visible-catalogue.ts";
import type { NamedQuery } from "./reading/named-queries.ts";
import { Reader } from "./reading/reader.ts";
import { Refusal } from "./refusal.ts";
import { type ReceiptOptions, ReceiptTable } from "./saving/receipt-table.ts";
import { Saver } from "./saving/saver.ts";
import { snapshots } from "./snapshot.ts";

/** `Context` is whatever the host passes to the handler beside the request. */
export interface HandlerOptions<Context = void> {
  /** The database. Its owner closes it. */
  readonly driver: Driver;
  /** Says what this request may do. Giving nothing turns it away as not signed in. */
  policy(request: Request, context: Context): Policy | null | undefined | Promise<Policy | null | undefined>;
  /** The models that the clients use. Their rules hold for every save, whatever the client did. */
  readonly models?: ConnectOptions["models"];
  /** The SELECTs that clients may open by name, where their policy lists it. */
  readonly queries?: Readonly<Record<string, NamedQuery>>;
  readonly limits?: Partial<HandlerLimits>;
  /** Makes a save happen once across restarts and servers. Without it, one process remembers its latest saves. */
  readonly receipts?: ReceiptOptions;
  /** Other origins whose pages may call, such as `https://app.example.com`. */
  readonly origins?: readonly string[];
  /** Told of every error that the client is not. Defaults to `console.error`. */
  onError?(error: unknown, request: Request): void;
}

/** Answers the remote driver. It never rejects. */
export interface Handler<Context = void> {
  (request: Request, context: Context): Promise<Response>;
  /** Ends the live streams, so that the host's server can stop. */
  close(): void;
}

/**
 * Makes a Fetch API handler that serves a database to `remote`, on any one path.
 *
 * @example
 * const handler = createHandler({
 *   driver: sqlite("notes.sqlite"),
 *   async policy(request) {
 *     const user = await signedIn(request);
 *     return user && { user, tables: { notes: { read: "all", operations: ["insert"], scope: { owner: user.id } } } };
 *   },
 * });
 */
export function createHandler<Context = void>(options: HandlerOptions<Context>): Handler<Context> {
  const { driver, origins = [] } = options;
  checkOptions(options);
  const limits = resolveLimits(options.limits);
  const readCall = callReader(limits);
  const receipts = options.receipts && new ReceiptTable(driver, options.receipts);
  const snapshot = snapshots(options, receipts);
  const saver = new Saver(driver, receipts, limits);
  const live = new LiveHub(driver, limits);

  function log(error: unknown, request: Request): void {
    try {
      if (options.onError) options.onError(error, request);
      else console.error(error);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  async function answer(call: Call, policy: Policy, request: Request): Promise<unknown> {
    if (call.op === "ping") return null;
    const { served, queries } = await snapshot(call.op === "catalogue");
    const access = new Access(policy, served, receipts?.name);
    const reader = new Reader(driver, access, queries, limits);
    switch (call.op) {
      case "catalogue":
        return {
          ...visibleCatalogue(access),
          capabilities: capabilitiesOf(driver),
          instance: saver.instance,
        } satisfies CatalogueAnswer;
      case "select":
        return reader.select(call.query);
      case "aggregate":
        return reader.aggregate(call.aggregation);
      case "locate":
        return reader.locate(call.search);
      case "describe":
        return reader.describe(call.source);
      case "bytes":
        return reader.bytes(call.from, call.key, call.column);
      case "watch":
        return live.open(call, access, request.signal);
      case "commit":
        return saver.commit({
          plan: call.plan,
          sentTo: call.sentTo,
          access,
          log: (error) => log(error, request),
          stored: (writes) => live.saved(writes, access, call),
        });
    }
  }

  async function handle(request: Request, context: Context): Promise<Response> {
    let policy: Policy | null | undefined;
    try {
      admit(request, origins, limits);
      policy = await options.policy(request, context);
      if (!policy) throw new Refusal("unauthorized", "You are not signed in.");
      const body = await answer(readCall(await readBody(request, limits)), policy, request);
      return body instanceof Response ? body : respond(pack(body));
    } catch (error) {
      if (error instanceof Refusal) return failureResponse(error, error.status);
      log(error, request);
      const unavailable = error instanceof RowboundError && error.code === "unavailable";
      const vague = unavailable ? "The database is not available." : "The server failed to answer. Its log says why.";
      const reveal = policy?.revealErrors === true;
      const code = error instanceof RowboundError && (reveal || unavailable) ? error.code : "internal";
      return failureResponse({ code, message: reveal ? reasonOf(error) : vague }, unavailable ? 503 : 500);
    }
  }

  const handler = async (request: Request, context: Context) =>
    share(preflight(request, origins) ?? (await handle(request, context)), request, origins);
  return Object.assign(handler, { close: () => live.close() });
}

function capabilitiesOf({ locate, describe, readBytes }: Driver): CatalogueAnswer["capabilities"] {
  const offered = { locate, describe, bytes: readBytes };
  return (["locate", "describe", "bytes"] as const).filter((name) => offered[name]);
}

function checkOptions({ policy, origins = [] }: Pick<HandlerOptions<never>, "policy" | "origins">): void {
  if (typeof policy !== "function") {
    throw new RowboundError(
      "invalid-option",
      "a handler needs a `policy` function; `allowAll()` gives one that opens everything",
    );
  }
  const wrong = origins.find((origin) => !URL.canParse(origin) || new URL(origin).origin !== origin);
  if (wrong !== undefined) {
    throw new RowboundError("invalid-option", `\`${wrong}\` is no origin; write it as \`https://app.example.com\``);
  }
}
