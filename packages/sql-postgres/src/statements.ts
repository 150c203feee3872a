import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { isServerError, type Result, type Statement } from "@rowbound/sql/internal";
import type pg from "pg";

/** Values stay the text that the server sent, whatever parsers the application gave to pg. */
const AS_TEXT = { getTypeParser: () => (text: string) => text };

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "it refused the connection",
  ENOTFOUND: "its name was not found",
  EAI_AGAIN: "its name was not found",
  ETIMEDOUT: "it did not answer in time",
};

export async function execute(client: pg.ClientBase, { text, params, foreign }: Statement): Promise<Result> {
  // The extended protocol takes one statement only, even when there are no parameters.
  const query = {
    text,
    values: [...params],
    rowMode: "array" as const,
    types: AS_TEXT,
    queryMode: foreign ? "extended" : undefined,
  };
  const { rows, rowCount, command, fields } = await client.query(query).catch((cause: unknown) => {
    throw isServerError(cause)
      ? cause
      : new RowboundError("unavailable", "The connection to the database was lost.", { cause });
  });
  const count = /^(INSERT|UPDATE|DELETE|MERGE)$/.test(command) ? (rowCount ?? 0) : 0;
  if (!foreign) return { rows, count };
  return {
    rows,
    count,
    columns: fields.map(({ name, dataTypeID, dataTypeModifier }) => ({
      name,
      type: dataTypeID,
      modifier: dataTypeModifier,
    })),
  };
}

/** What to throw when no connection can be made. A client's error can quote the URL, so it is not passed on. */
export function connectFailure(error: unknown): unknown {
  if (isServerError(error)) return error;
  const { code } = Object(error);
  if (code === "ERR_INVALID_URL" || error instanceof URIError) {
    return new RowboundError(
      "invalid-url",
      "The PostgreSQL URL is not valid. Percent-encode any special character in its password.",
    );
  }
  if (/password must be/.test(reasonOf(error)))
    return new RowboundError("unavailable", "The database server asks for a password.");
  const reason =
    REASONS[code] ?? (typeof code === "string" ? code : reasonOf(error).replace(/\w+:\/\/\S+/g, "its URL"));
  return new RowboundError("unavailable", `The database server cannot be reached: ${reason}.`);
}
