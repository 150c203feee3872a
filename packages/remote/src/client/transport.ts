import { RowboundError } from "@rowbound/core/driver";
import { type Call, hasMediaType, MEDIA_TYPE, PROTOCOL_VERSION, pack, unpack } from "../protocol/messages.ts";
import { isAnswerTo, isFailure } from "./answers.ts";

/** How `remote` reaches its server. */
export interface RemoteOptions {
  /** Sent with every request. A function is called each time, so that it can renew a token. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** Pass `"include"` to send cookies to a server on another origin. */
  readonly credentials?: RequestCredentials;
  /** Replaces the global `fetch`. In Node, a live stream opened through it keeps the program alive until `close`. */
  readonly fetch?: (request: Request) => Response | Promise<Response>;
  /** The milliseconds to wait for an answer. Defaults to 60,000. */
  readonly timeout?: number;
  /** How often a request whose answer was lost is sent again. Defaults to 2. */
  readonly retries?: number;
}

/** The server may have acted on the request, but its answer did not arrive. */
class LostAnswer extends RowboundError {
  constructor(cause: unknown) {
    super("unavailable", "The server did not answer.", { cause });
  }
}

/** Node's codes for a connection that was never made. Browsers do not tell. */
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused)$/;

export function unreachable(cause?: unknown): RowboundError {
  return new RowboundError("unavailable", "The server cannot be reached.", { cause });
}

export class Transport {
  /** The last attempt to reach the server failed. */
  troubled = false;
  readonly #url: string;
  readonly options: RemoteOptions;

  constructor(url: string | URL, options: RemoteOptions) {
    const address = URL.canParse(url, globalThis.location?.href) ? new URL(url, globalThis.location?.href) : undefined;
    if (!address || !/^https?:$/.test(address.protocol) || address.username || address.password) {
      const advice = "such as `https://example.com/data`, with any password in the `headers` option";
      throw new RowboundError("invalid-url", `remote needs the http or https address of a handler, ${advice}`);
    }
    address.hash = "";
    this.#url = address.href;
    this.options = options;
  }

  async request(call: Call, signal: AbortSignal): Promise<Request> {
    const { headers: given, credentials } = this.options;
    const headers = new Headers(typeof given === "function" ? await given() : given);
    headers.set("content-type", MEDIA_TYPE);
    // A redirect leads to a sign-in page at best, and following it would hide that the request was never run.
    return new Request(this.#url, {
      method: "POST",
      headers,
      body: pack(call),
      credentials,
      signal,
      redirect: "manual",
    });
  }

  /** Sends a call, and again while its answer is lost. Every call is safe to repeat. */
  async send<Answer>(call: Call | (() => Call), onLost?: () => void): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.sendOnce<Answer>(typeof call === "function" ? call() : call);
      } catch (error) {
        if (!(error instanceof LostAnswer)) throw error;
        onLost?.();
        const timedOut = error.cause instanceof Error && error.cause.name === "TimeoutError";
        if (timedOut || attempt >= (this.options.retries ?? 2)) throw error;
        await new Promise((resume) => setTimeout(resume, 50 * 4 ** Math.min(attempt, 3)));
      }
    }
  }

  /** Rejects with a `LostAnswer`, or else with an error which says that the server did nothing. */
  async sendOnce<Answer>(call: Call): Promise<Answer> {
    const { fetch = globalThis.fetch, timeout = 60_000 } = this.options;
    const request = await this.request(call, AbortSignal.timeout(timeout));
    let response: Response;
    let text: string;
    try {
      response = await fetch(request);
      text = await response.text();
    } catch (error) {
      this.troubled = true;
      const code = error instanceof Error && Reflect.get(Object(error.cause ?? error), "code");
      throw NEVER_CONNECTED.test(String(code)) ? unreachable(error) : new LostAnswer(error);
    }
    this.troubled = !hasMediaType(response.headers, MEDIA_TYPE);
    if (this.troubled) throw foreignAnswer(response.status);
    const body = bodyOf(text);
    if (!isAnswerTo(call, body)) throw new LostAnswer(`the answer to \`${call.op}\` is malformed`);
    return body as Answer;
  }
}

function bodyOf(text: string): unknown {
  let envelope: ReturnType<typeof unpack>;
  try {
    envelope = unpack(text);
  } catch (error) {
    throw new LostAnswer(error);
  }
  if (envelope.error !== undefined && !isFailure(envelope.error)) throw new LostAnswer("a malformed refusal");
  if (envelope.error) throw new RowboundError(envelope.error.code, envelope.error.message);
  if (envelope.protocol !== PROTOCOL_VERSION)
    throw new LostAnswer(`an answer in protocol ${JSON.stringify(envelope.protocol)}`);
  return envelope.body;
}

/** Something in front of the handler answered: the host's own sign-in, a proxy, or another page altogether. */
function foreignAnswer(status: number): RowboundError {
  if (status >= 500) return new LostAnswer(`HTTP ${status}`);
  if (status === 413) return new RowboundError("limit", "The request is larger than the server accepts.");
  if (status === 408 || status === 429) return new RowboundError("unavailable", "The server is busy.");
  if (status === 0 || (status >= 300 && status < 400) || status === 401 || status === 403) {
    return new RowboundError("unauthorized", "The server did not let the request in. Sign in again.");
  }
  return new RowboundError("not-a-handler", `No Rowbound handler answers at this address (HTTP ${status}).`);
}
