// `@rowbound/remote/node`: puts a handler on Node's `http` or Express.

export { toNodeListener } from "./node/listener.ts";
export { type LocalServer, type LocalServerOptions, serveLocally } from "./node/local-server.ts";
