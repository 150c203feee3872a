import type { Issue } from "../../rules/issue.ts";
import type { Row } from "./row.ts";

/** The three values of a field that both sides have changed. */
export interface FieldConflict {
  readonly column: string;
  /** What was read before the edit. */
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** Whose value to keep in a conflict. */
export type ConflictSide = "mine" | "theirs";

/** Someone else changed or deleted a row that has pending changes. */
export interface Conflict {
  readonly row: Row;
  /** `gone`: they deleted it. Then `fields` is empty. */
  readonly kind: "changed" | "gone";
  readonly fields: readonly FieldConflict[];
  /**
   * Settles one field, or with no column the whole row; then save again. Keeping mine of a row that is gone inserts it
   * anew. Taking theirs of a row that is marked for deletion keeps the row.
   */
  resolve(keep: ConflictSide, column?: string): void;
}

/** `unavailable`: nothing was written. `unknown`: the answer was lost, and the next save finds out. */
export type SaveFailure = "invalid" | "conflict" | "rejected" | "cancelled" | "unavailable" | "unknown";

/** How a save ended. Unless it is `ok`, the changes are still pending. */
export type SaveResult =
  | { readonly ok: true }
  | {
      readonly ok: false;
      readonly reason: SaveFailure;
      readonly issues: readonly Issue[];
      readonly conflicts: readonly Conflict[];
    };

/** What `save` takes. */
export interface SaveOptions {
  /** Asked when there are warnings. Unless it agrees, or if it is left out, the save is `cancelled`. */
  confirm?(warnings: readonly Issue[]): boolean | Promise<boolean>;
}

/** One pending change to one field, for people to read. */
export interface Difference {
  readonly row: Row;
  readonly kind: "insert" | "update" | "delete";
  readonly column: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly beforeText: string;
  readonly afterText: string;
}
