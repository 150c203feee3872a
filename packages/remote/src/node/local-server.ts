import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { serveStatic } from "@hono/node-server/serve-static";
import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { type Context, Hono } from "hono";
import { getCookie } from "hono/cookie";
import { hasMediaType, MEDIA_TYPE } from "../protocol/messages.ts";
import { failureResponse } from "../server/http/responses.ts";
import { toNodeListener } from "./listener.ts";

type Route = (request: Request) => Response | Promise<Response>;

/** What `serveLocally` serves. */
export interface LocalServerOptions {
  /** Answers the remote driver, on every path that is no route. */
  readonly handler: Route;
  /** A directory of static files, with the page as its `index.html`. */
  readonly files?: string;
  /** Further handlers by path, such as `/settings`. They need the token as the page does. */
  readonly routes?: Readonly<Record<string, Route>>;
  /** Defaults to a free one. */
  readonly port?: number;
}

/** A server that `serveLocally` started. */
export interface LocalServer extends AsyncDisposable {
  /** The address to print, token included. A browser opens the page there, and `remote` the database. */
  readonly url: string;
  /** Stops listening and ends every connection. The handler's driver stays open. */
  close(): Promise<void>;
}

const PAGE_HEADERS = {
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "cross-origin-resource-policy": "same-origin",
};

function matches(given: string | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ""), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function refuse({ req }: Context, message: string): Response {
  return hasMediaType(req.raw.headers, MEDIA_TYPE)
    ? failureResponse({ code: "unauthorized", message }, 403)
    : new Response(message, { status: 403 });
}

/**
 * Serves a handler and a page to the person at this machine: on loopback, to requests that carry the random token of
 * its address, and never to another site.
 *
 * @example const { url } = await serveLocally({ handler: createHandler({ driver, policy: allowAll() }), files: "dist" });
 */
export async function serveLocally({
  handler,
  files,
  routes = {},
  port = 0,
}: LocalServerOptions): Promise<LocalServer> {
  const token = randomBytes(24).toString("base64url");
  // A page's scripts and styles are asked for without the token, so they get by with a cookie. Browsers send it to
  // every port of the host: it is a secret of its own, good for reading files and for nothing else.
  const pass = randomBytes(24).toString("base64url");
  const app = new Hono();
  const server = createServer(toNodeListener((request) => app.fetch(request)));
  const boundPort = () => (server.address() as AddressInfo).port;
  const cookie = () => `rowbound-${boundPort()}`;
  const hasToken = (context: Context) => matches(context.req.query("token"), token);
  const needsToken = (context: Context) => refuse(context, "Open the whole address that was printed, with its token.");
  const guarded = (route: Route) => (context: Context) =>
    hasToken(context) ? route(context.req.raw) : needsToken(context);

  app.use(async (context, next) => {
    const { hostname, origin } = new URL(context.req.url);
    // Any other name was pointed at this machine by someone else's DNS.
    if (hostname !== "127.0.0.1" && hostname !== "localhost")
      return refuse(context, "This server is for 127.0.0.1 only.");
    if ((context.req.header("origin") ?? origin) !== origin)
      return refuse(context, "Other sites may not use this server.");
    await next();
    for (const [name, value] of Object.entries(PAGE_HEADERS)) context.header(name, value);
  });
  for (const [path, route] of Object.entries(routes)) app.all(path, guarded(route));
  app.post("*", guarded(handler));
  app.use(async (context, next) => {
    const isPage = /(\/|\.html)$/.test(context.req.path);
    if (!hasToken(context) && (isPage || !matches(getCookie(context, cookie()), pass))) return needsToken(context);
    await next();
    context.header("cache-control", "no-cache");
    context.header("set-cookie", `${cookie()}=${pass}; Path=/; HttpOnly; SameSite=Strict`);
  });
  if (files !== undefined) app.get("*", serveStatic({ root: files }));

  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    const reason = Reflect.get(Object(cause), "code") === "EADDRINUSE" ? "it is in use" : reasonOf(cause);
    throw new RowboundError("cannot-listen", `cannot listen on port ${port}: ${reason}; choose another`, { cause });
  }

  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${boundPort()}/?token=${token}`, close, [Symbol.asyncDispose]: close };
}
