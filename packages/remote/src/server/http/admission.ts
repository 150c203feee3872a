import { hasMediaType, MEDIA_TYPE } from "../../protocol/messages.ts";
import { assertWithin, type HandlerLimits } from "../limits.ts";
import { Refusal } from "../refusal.ts";

/** Turns away what the headers alone show to be wrong, before the policy is asked or the body read. */
export function admit(request: Request, origins: readonly string[], limits: HandlerLimits): void {
  if (request.method !== "POST") throw new Refusal("method", "This is a Rowbound handler. It answers POST requests.");
  if (isCrossSite(request) && !listedOrigin(request, origins)) {
    throw new Refusal("cross-site", "This server takes no requests from other sites, unless `origins` lists them.");
  }
  if (!hasMediaType(request.headers, MEDIA_TYPE)) throw new Refusal("media-type", `The body must be ${MEDIA_TYPE}.`);
  assertWithin(limits, "bodyBytes", Number(request.headers.get("content-length")) || 0);
}

/** A request that names no origin is not from a page, and so carries no one's cookies unasked. */
function isCrossSite({ headers, url }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin";
  const origin = headers.get("origin");
  // The scheme is left out, since a proxy that ends TLS changes it.
  return origin !== null && (!URL.canParse(origin) || new URL(origin).host !== new URL(url).host);
}

function listedOrigin({ headers }: Request, origins: readonly string[]): string | undefined {
  return origins.find((origin) => origin === headers.get("origin"));
}

/** The answer to a browser that asks whether a listed origin may call. */
export function preflight(request: Request, origins: readonly string[]): Response | undefined {
  if (request.method !== "OPTIONS" || !listedOrigin(request, origins)) return undefined;
  const headers = {
    "access-control-allow-methods": "POST",
    "access-control-allow-headers": request.headers.get("access-control-request-headers") ?? "content-type",
    "access-control-max-age": "600",
  };
  return new Response(null, { status: 204, headers });
}

/** Lets a listed origin read the response. */
export function share(response: Response, request: Request, origins: readonly string[]): Response {
  const origin = listedOrigin(request, origins);
  if (origin === undefined) return response;
  response.headers.set("access-control-allow-origin", origin);
  response.headers.set("access-control-allow-credentials", "true");
  response.headers.set("vary", "origin");
  return response;
}

/** Stops at the limit, whatever length the request declared. */
export async function readBody(request: Request, limits: HandlerLimits): Promise<string> {
  const reader = request.body?.getReader();
  if (!reader) return "";
  const decoder = new TextDecoder();
  const read = () => reader.read().catch(() => Promise.reject(new Refusal("bad-request", "The body broke off.")));
  let text = "";
  let size = 0;
  for (let next = await read(); !next.done; next = await read()) {
    size += next.value.byteLength;
    assertWithin(limits, "bodyBytes", size);
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}
