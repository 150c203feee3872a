import { hasMediaType, STREAM_TYPE } from "../protocol/messages.ts";
import type { RemoteOptions } from "./transport.ts";

/** Opens a stream of server-sent events, and yields the data of each; for a heartbeat, nothing. */
export async function* events(request: Request, { fetch }: RemoteOptions): AsyncGenerator<string | undefined> {
  const inNode = !fetch && globalThis.process?.getBuiltinModule !== undefined;
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of inNode ? unreferenced(request) : fetched(request, fetch ?? globalThis.fetch)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) if (line) yield line.startsWith("data:") ? line.slice(5) : undefined;
  }
}

async function* fetched(request: Request, fetch: NonNullable<RemoteOptions["fetch"]>): AsyncGenerator<Uint8Array> {
  const response = await fetch(request);
  const reader = response.body?.getReader();
  const cancel = () => reader?.cancel().catch(() => {});
  request.signal.addEventListener("abort", cancel);
  try {
    if (!reader || request.signal.aborted || !hasMediaType(response.headers, STREAM_TYPE)) return;
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await cancel();
  }
}

/** Node's `fetch` holds the program open while it waits, and gives no way to say otherwise. Its `http` does. */
async function* unreferenced(request: Request): AsyncGenerator<Uint8Array> {
  const { url, method, signal } = request;
  const http = url.startsWith("https:") ? process.getBuiltinModule("https") : process.getBuiltinModule("http");
  const body = await request.text();
  const outgoing = http.request(url, { method, signal, headers: Object.fromEntries(request.headers), agent: false });
  try {
    const response = await new Promise<import("node:http").IncomingMessage>((resolve, reject) => {
      outgoing.on("socket", (socket) => socket.unref());
      outgoing.on("response", resolve).on("error", reject).end(body);
    });
    if (response.headers["content-type"]?.startsWith(STREAM_TYPE)) yield* response;
  } finally {
    outgoing.destroy();
  }
}
