import { heldBytes } from "../../values/bytes.ts";
import { message } from "../../values/message.ts";
import type { Bytes } from "../../values/value-type.ts";
import { beyondRestoring } from "../editing/replay.ts";
import { keptBytes } from "../rows/decode.ts";
import { isBytes } from "../shape/column-values.ts";
import { changesOf, type Outgoing } from "./outgoing.ts";

/** The most bytes that one save keeps of the files it replaces or deletes, so that it can be undone. */
const MAX_KEPT = 32 * 1024 * 1024;

/** Reads the bytes that a save writes, and those that it destroys. */
export async function readContents(outgoing: Outgoing, undoable: boolean): Promise<Map<Bytes, Uint8Array>> {
  const contents = new Map<Bytes, Uint8Array>();
  let room = MAX_KEPT;
  for (const sent of outgoing.sents.filter(({ row }) => row.table.hasBytes)) {
    for (const { before, after } of changesOf(sent)) {
      const written = after && outgoing.follow(after);
      if (written && "value" in written && isBytes(written.value))
        contents.set(written.value, await written.value.read());
      const old = undoable && before && "value" in before ? before.value : undefined;
      if (!isBytes(old) || heldBytes(old) || keptBytes.has(old)) continue;
      const content = old.size <= room ? await old.read().catch(() => undefined) : undefined;
      room -= content?.length ?? 0;
      if (content) keptBytes.set(old, content);
      else beyondRestoring.set(old, message("undo-lost-file", "This cannot be undone: a file was too large to keep."));
    }
  }
  return contents;
}
