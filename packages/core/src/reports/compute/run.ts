/**
 * A report is worked out whole, and synchronously, from the rows that are at hand. Whatever it lacks (labels, related
 * rows, details, pictures) it asks for on the way and goes on without. The engine reads all that together, and the
 * report is worked out again. So the number of passes, and of queries, follows the depth of the definition.
 */
import { isBytes } from "../../data/shape/column-values.ts";
import type { Unit } from "../../data/unit/unit.ts";
import type { FileStore } from "../../forms/api/plugin.ts";
import { contentOf } from "../../forms/fields/media.ts";
import type { AnyRow } from "../../rules/model.ts";
import { observe } from "../../rules/observe.ts";
import { RowboundError } from "../../values/error.ts";
import { type Locale, type Message, say } from "../../values/message.ts";
import type { ReportImage } from "../api/report.ts";

const IMAGES_AT_ONCE = 6;

export interface RunOptions {
  readonly unit: Unit;
  readonly parameters: Readonly<AnyRow>;
  /** Each parameter's value in words. */
  readonly parameterTexts: ReadonlyMap<string, string>;
  readonly today: string;
  readonly files: FileStore | undefined;
}

/** What the blocks of one report share while it is worked out. */
export class Run {
  readonly options: RunOptions;
  readonly locale: Locale;
  readonly collator: Intl.Collator;
  readonly notes = new Set<string>();
  title = "";
  #failure: { readonly error: unknown } | undefined;
  readonly #images = new Map<unknown, ReportImage | undefined>();
  readonly #wanted = new Set<unknown>();

  constructor(options: RunOptions) {
    this.options = options;
    this.locale = options.unit.locale;
    this.collator = new Intl.Collator(this.locale.tag, { numeric: true });
  }

  say(words: string | Message): string {
    return typeof words === "string" ? words : say(words, this.locale);
  }

  /** Calls what may need related rows. Its failure counts only in the last pass, when it has them all. */
  ask<T>(read: () => T): T | undefined {
    const seen = observe(read);
    this.#failure ??= seen.failure;
    return seen.value;
  }

  /** The picture that bytes, or a path in the file store, stand for. */
  image(source: unknown): ReportImage | undefined {
    if (source instanceof Uint8Array) return imageOf(source);
    if (!this.#images.has(source)) this.#wanted.add(source);
    return this.#images.get(source);
  }

  async settle<T>(pass: () => T): Promise<T> {
    const { unit } = this.options;
    if (unit.related.failure) unit.related.retry();
    for (let pictured = false; ; ) {
      this.#failure = undefined;
      this.#wanted.clear();
      this.notes.clear();
      const result = pass();
      if (unit.related.failure) throw unit.related.failure.error;
      unit.requireOpen();
      if (unit.loads.busy) await unit.loads.idle();
      else if (this.#wanted.size === 0 || this.#failure) return this.#checked(result);
      else if (pictured)
        throw new RowboundError("invalid-report", "a picture's source is another each time it is asked for");
      else {
        pictured = true;
        await Promise.all(Array.from({ length: IMAGES_AT_ONCE }, () => this.#loadImages()));
      }
    }
  }

  #checked<T>(result: T): T {
    if (this.#failure) throw this.#failure.error;
    return result;
  }

  async #loadImages(): Promise<void> {
    for (const source of this.#wanted) {
      this.#wanted.delete(source);
      const bytes = await (isBytes(source) ? source.read() : this.options.files?.read(String(source)));
      this.#images.set(source, bytes && imageOf(bytes));
    }
  }
}

function imageOf(bytes: Uint8Array): ReportImage | undefined {
  const { type } = contentOf("", bytes);
  return type.startsWith("image/") ? { type, bytes } : undefined;
}
