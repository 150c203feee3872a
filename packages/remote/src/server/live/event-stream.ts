import { HEARTBEAT_MS, type LiveEvent, pack, STREAM_TYPE } from "../../protocol/messages.ts";
import { respond } from "../http/responses.ts";

/** A client that is this many events behind is cut off. It catches up when it connects again. */
const MOST_WAITING = 1_000;

export interface EventStream {
  readonly response: Response;
  send(event: LiveEvent): void;
  close(): void;
}

/** A response of server-sent events. `closed` is called once, whichever side ends it. */
export function openEventStream(signal: AbortSignal, seconds: number, closed: () => void): EventStream {
  const encoder = new TextEncoder();
  let output: ReadableStreamDefaultController<Uint8Array> | undefined;
  const heartbeat = setInterval(() => write(":"), HEARTBEAT_MS);
  const expiry = setTimeout(close, Math.min(seconds * 1000, 2 ** 31 - 1));
  for (const timer of [heartbeat, expiry]) timer.unref?.();
  signal.addEventListener("abort", close);

  function release(): void {
    if (!output) return;
    output = undefined;
    clearInterval(heartbeat);
    clearTimeout(expiry);
    closed();
  }

  function close(): void {
    output?.close();
    release();
  }

  function write(line: string): void {
    if ((output?.desiredSize ?? 0) < -MOST_WAITING) close();
    output?.enqueue(encoder.encode(`${line}\n\n`));
  }

  const start = (controller: typeof output) => {
    output = controller;
  };
  const response = respond(new ReadableStream({ start, cancel: release }), 200, STREAM_TYPE);
  // Else nginx holds events back until its buffer is full.
  response.headers.set("x-accel-buffering", "no");
  return { response, send: (event) => write(`data: ${pack(event)}`), close };
}
