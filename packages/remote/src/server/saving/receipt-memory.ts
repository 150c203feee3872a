import type { CommitResult } from "@rowbound/core/driver";
import { pack, unpack } from "../../protocol/messages.ts";

/** How a save ended, for when it is sent again. */
export interface Receipt {
  /** Of the plan, so that another plan under the same id is not taken for a retry. */
  readonly fingerprint: string;
  /** The result, packed. */
  readonly answer: string;
}

export function receiptFor(fingerprint: string, result: CommitResult): Receipt {
  return { fingerprint, answer: pack(result) };
}

export function resultIn({ answer }: Receipt): CommitResult {
  const { body } = unpack(answer);
  if (body === undefined) throw new Error("a receipt is in another version of the protocol");
  return body as CommitResult;
}

const MOST_RECEIPTS = 100_000;
const MOST_CHARACTERS = 64 * 2 ** 20;

/** The latest receipts of this process. */
export class ReceiptMemory {
  readonly #receipts = new Map<string, Receipt>();
  #characters = 0;

  get(id: string): Receipt | undefined {
    return this.#receipts.get(id);
  }

  add(id: string, receipt: Receipt): void {
    for (const [oldest, { answer }] of this.#receipts) {
      if (this.#receipts.size < MOST_RECEIPTS && this.#characters <= MOST_CHARACTERS) break;
      this.#receipts.delete(oldest);
      this.#characters -= answer.length;
    }
    this.#receipts.set(id, receipt);
    this.#characters += receipt.answer.length;
  }
}
