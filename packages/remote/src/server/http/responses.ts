import { type Failure, MEDIA_TYPE, packFailure } from "../../protocol/messages.ts";

export function respond(body: BodyInit, status = 200, type = MEDIA_TYPE): Response {
  const headers = {
    "content-type": type,
    "cache-control": "no-store, no-transform",
    "x-content-type-options": "nosniff",
  };
  return new Response(body, { status, headers });
}

export function failureResponse(failure: Failure, status: number): Response {
  return respond(packFailure(failure), status);
}
