import {
  type Aggregation,
  type CellsByColumn,
  type DateStorage,
  decodeValue,
  encodeValue,
  type Plan,
  type Query,
  type Search,
  type Source,
  type TableName,
  type TableSchema,
  type TypeOverride,
} from "@rowbound/core/driver";

/** Rises whenever a message or the value encoding changes in a way that the other side would misread. */
export const PROTOCOL_VERSION = 1;

/** No HTML form can send this type, and a host's JSON body parser leaves it alone. */
export const MEDIA_TYPE = "application/vnd.rowbound+json";
export const STREAM_TYPE = "text/event-stream";

/** A quiet stream sends a comment this often, so that both ends and any proxy know that it is alive. */
export const HEARTBEAT_MS = 15_000;

export type Call =
  | { readonly op: "ping" }
  | { readonly op: "catalogue" }
  | { readonly op: "select"; readonly query: Query }
  | { readonly op: "aggregate"; readonly aggregation: Aggregation }
  | { readonly op: "locate"; readonly search: Search }
  | { readonly op: "describe"; readonly source: Source }
  | { readonly op: "bytes"; readonly from: Source; readonly key: CellsByColumn; readonly column: string }
  | { readonly op: "commit"; readonly plan: Plan; readonly client?: string; readonly sentTo?: string }
  | { readonly op: "watch"; readonly tables: readonly TableName[]; readonly client?: string };

export interface CatalogueAnswer {
  readonly defaultSchema: string;
  readonly tables: readonly TableSchema[];
  /** The readable columns whose type the server's models override. */
  readonly overrides: readonly (TypeOverride & { readonly table: TableName; readonly storage?: DateStorage })[];
  /** The optional calls that the server's driver can answer. */
  readonly capabilities: readonly ("locate" | "describe" | "bytes")[];
  /** Names this run of this handler. A client that sends a save again gives it as `sentTo`. */
  readonly instance: string;
}

/** Sent when a stream opens, for every table, and then for the tables that changed. Equal marks mean equal rows. */
export interface LiveEvent {
  readonly marks: readonly (readonly [table: TableName, mark: string])[];
  /** The receiver's own save is all that moved these marks. */
  readonly own?: boolean;
}

/** An answer with an error says that nothing was written. */
export interface Failure {
  readonly code: string;
  readonly message: string;
}

export interface Envelope {
  readonly protocol?: unknown;
  readonly body?: unknown;
  readonly error?: Failure;
}

export function pack(body: unknown): string {
  return JSON.stringify({ protocol: PROTOCOL_VERSION, body: encodeValue(body ?? null) });
}

export function packFailure({ code, message }: Failure): string {
  return JSON.stringify({ protocol: PROTOCOL_VERSION, error: { code, message } });
}

/** Throws on text that is no message. The body of another version is left out, since it cannot be read. */
export function unpack(text: string): Envelope {
  const { protocol, body, error } = JSON.parse(text);
  return { protocol, error, body: protocol === PROTOCOL_VERSION && body !== undefined ? decodeValue(body) : undefined };
}

export function hasMediaType(headers: Headers, type: string): boolean {
  return headers.get("content-type")?.split(";")[0]?.trim().toLowerCase() === type;
}
