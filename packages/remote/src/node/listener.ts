import type { IncomingMessage, ServerResponse } from "node:http";
import { getRequestListener } from "@hono/node-server";

/**
 * Makes a handler a listener for Node's `http`, or a middleware for Express. The policy is given Node's own request as
 * its context, with whatever the host's sign-in has put on it.
 *
 * @example app.use("/data", requireUser, toNodeListener(handler));
 */
export function toNodeListener<Incoming extends IncomingMessage = IncomingMessage>(
  handler: (request: Request, context: Incoming) => Response | Promise<Response>,
): (incoming: Incoming, outgoing: ServerResponse) => Promise<void> {
  // Left to itself, the library would replace the host's global Request and Response.
  const options = { overrideGlobalObjects: false };
  return (incoming, outgoing) =>
    getRequestListener((request) => handler(request, incoming), options)(incoming, outgoing);
}
