import { createWriteStream } from "node:fs";
import { type FileHandle, mkdtemp, open, realpath, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import type { ImportSource } from "../api/options.ts";
import { defaultImportLimits } from "../limits.ts";
import { chunksOf } from "../read/bytes.ts";
import { hasCode, replaceFile } from "./replace-file.ts";

/** A file that is open for importing. */
export interface OpenFile extends ImportSource, AsyncDisposable {
  close(): Promise<void>;
}

/**
 * Opens a file for importing. An import reads its file more than once, so a stream or a pipe is first copied to a
 * temporary file of at most `limit` bytes, which `close` removes.
 *
 * @example await using file = await openFile("customers.csv");
 */
export async function openFile(
  from: string | AsyncIterable<Uint8Array>,
  limit = defaultImportLimits.fileBytes,
): Promise<OpenFile> {
  if (typeof from !== "string") return spool(from, limit);
  try {
    const handle = await open(from);
    const stats = await handle.stat();
    if (stats.isFile()) return fileOf(handle, stats.size, basename(from));
    return await spool(handle.createReadStream(), limit);
  } catch (cause) {
    const reason = hasCode(cause, "ENOENT")
      ? "there is no such file"
      : hasCode(cause, "EISDIR")
        ? "it is a directory"
        : reasonOf(cause);
    throw new RowboundError("unreadable-file", `cannot read ${from}: ${reason}`, { cause });
  }
}

async function spool(stream: AsyncIterable<Uint8Array>, limit: number): Promise<OpenFile> {
  const directory = await mkdtemp(join(tmpdir(), "rowbound-"));
  const remove = () => rm(directory, { recursive: true, force: true });
  const handle = await open(join(directory, "input"), "w+");
  // Where an open file can be removed, not even a crash leaves it behind.
  await remove().catch(() => {});
  let size = 0;
  try {
    for await (const chunk of stream) {
      await handle.appendFile(chunk);
      size += chunk.length;
      if (size > limit)
        throw new RowboundError("unreadable-file", `the input is larger than the limit of ${limit} bytes`);
    }
  } catch (error) {
    await handle.close().then(remove);
    throw error;
  }
  return fileOf(handle, size, undefined, remove);
}

function fileOf(handle: FileHandle, size: number, name: string | undefined, remove?: () => Promise<void>): OpenFile {
  const close = () => handle.close().then(remove);
  function stream(): ReadableStream<Uint8Array> {
    let position = 0;
    return new ReadableStream({
      async pull(controller) {
        const { buffer, bytesRead } = await handle.read({
          buffer: new Uint8Array(Math.min(65_536, size - position)),
          position,
        });
        position += bytesRead;
        if (bytesRead > 0) controller.enqueue(buffer.subarray(0, bytesRead));
        else controller.close();
      },
    });
  }
  return { name, size, stream, close, [Symbol.asyncDispose]: close };
}

/**
 * Writes an export to a file, which is replaced only once the export is whole; or to a stream, which is left open. A
 * reader that goes away early, as `head` does, is no error.
 *
 * @example await saveFile(exportRows(invoices), "invoices.csv");
 */
export async function saveFile(content: ReadableStream<Uint8Array>, to: string | NodeJS.WritableStream): Promise<void> {
  const chunks = chunksOf({ stream: () => content });
  const unlessLeft = (error: unknown): void => {
    if (!hasCode(error, "EPIPE")) throw error;
  };
  if (typeof to !== "string") return pipeline(chunks, to, { end: false }).catch(unlessLeft);
  try {
    const existing = await stat(to).catch(() => undefined);
    if (existing && !existing.isFile()) await pipeline(chunks, createWriteStream(to)).catch(unlessLeft);
    else await replaceFile(existing ? await realpath(to) : to, chunks, existing?.mode);
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    const reason = hasCode(cause, "ENOENT") ? "its directory does not exist" : cause.message.split(",")[0];
    throw new RowboundError("unwritable-file", `cannot write ${to}: ${reason}`, { cause });
  }
}
