/** A programmer's mistake, or a read that failed. `code` is stable; the message says how to mend it. */
export class RowboundError extends Error {
  override readonly name = "RowboundError";
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The message of anything that was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
