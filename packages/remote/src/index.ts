export { remote } from "./client/remote.ts";
export type { RemoteOptions } from "./client/transport.ts";
