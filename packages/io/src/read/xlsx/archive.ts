import { message } from "@rowbound/core/renderer";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { Parser } from "saxen";
import type { ImportLimits } from "../../api/options.ts";
import { beyond } from "../../limits.ts";
import { Refusal } from "../../problems.ts";
import { piecesOf } from "../bytes.ts";
import { checksumOf, statedChecksums } from "./checksums.ts";

/** Told of the elements of a part, by their names without a prefix. `text` is what an element holds after any child. */
export interface Visitor {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string, text: string): void;
}

/** Deflate packs up to a thousandfold, so a piece this small unpacks to a few megabytes at most. */
const PIECE = 8192;

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

export function damaged(): Refusal {
  return new Refusal(message("import-damaged-workbook", "The file is damaged, or is not an XLSX workbook."));
}

/** The XML parts of a zip file, each read as a stream. */
export class Archive {
  readonly #bytes: Uint8Array;
  readonly #limits: ImportLimits;
  readonly #sizes = new Map<string, number>();
  readonly #checksums: ReadonlyMap<string, number>;

  constructor(bytes: Uint8Array, limits: ImportLimits) {
    this.#bytes = bytes;
    this.#limits = limits;
    let total = 0;
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): false => {
      this.#sizes.set(name.toLowerCase(), originalSize);
      total += originalSize;
      return false;
    };
    unlessDamaged(() => unzipSync(bytes, { filter }));
    if (total > limits.unpackedBytes) throw beyond("unpackedBytes", limits);
    this.#checksums = statedChecksums(bytes, this.#sizes.size);
  }

  has(path: string): boolean {
    return this.#sizes.has(path.toLowerCase());
  }

  async read(path: string, visitor: Visitor): Promise<void> {
    for await (const _ of this.stream(path, visitor));
  }

  /** Yields after each piece that the visitor was shown. */
  async *stream(path: string, visitor: Visitor): AsyncGenerator<void> {
    const parser = parserFor(visitor);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    // The limit was tested on the stated sizes, so a part that goes beyond its own is refused.
    let left = this.#sizes.get(path.toLowerCase()) ?? 0;
    let [sinceTag, checksum, finished] = [0, 0, false];
    const unzip = new Unzip((file) => {
      const wanted = file.name.toLowerCase() === path.toLowerCase();
      if (!wanted) return;
      file.ondata = (error, bytes, final) => {
        if (error) throw error;
        left -= bytes.length;
        if (left < 0) throw damaged();
        checksum = checksumOf(bytes, checksum);
        if (final && checksum !== this.#checksums.get(path.toLowerCase())) throw damaged();
        const xml = decoder.decode(bytes, { stream: !final });
        sinceTag = xml.includes("<") ? 0 : sinceTag + xml.length;
        if (sinceTag > this.#limits.cellLength) throw beyond("cellLength", this.#limits);
        parser.write(xml);
        finished = final;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (const piece of piecesOf(this.#bytes, PIECE)) {
      unlessDamaged(() => unzip.push(piece));
      yield;
      if (finished) break;
    }
    if (!finished || left !== 0 || unlessDamaged(() => parser.end())) throw damaged();
  }
}

function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

function parserFor({ open, close }: Visitor): Parser {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, attributes) => {
    text = "";
    open?.(local(name), (wanted) => {
      const all = attributes() || {};
      const value = all[wanted === ":id" ? (Object.keys(all).find((key) => key.endsWith(wanted)) ?? "") : wanted];
      return value && withoutEntities(value);
    });
  });
  parser.on("closeTag", (name) => close?.(local(name), text));
  parser.on("text", (part) => {
    text += withoutEntities(part);
  });
  parser.on("cdata", (part) => {
    text += part;
  });
  return parser;
}

/** The parser's own decoding breaks characters beyond U+FFFF. */
function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name ?? "") ?? whole),
  );
}
