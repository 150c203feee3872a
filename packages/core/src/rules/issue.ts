import { type Locale, type Message, say } from "../values/message.ts";

/** Something that a person should put right, or know about. */
export interface Issue {
  /** Stable, such as `required`. It is `rule` for a validator that gave only words. */
  readonly code: string;
  readonly message: string;
  /** An error blocks a save. A warning asks for confirmation. */
  readonly severity: "error" | "warning";
  /** The id of the row at fault. */
  readonly row?: string;
  /** The column at fault. */
  readonly column?: string;
}

/** The answer to an edit that a rule, a hook or the history may refuse. */
export type Outcome = { readonly ok: true } | { readonly ok: false; readonly issue: Issue };

export const OK: { readonly ok: true } = Object.freeze({ ok: true });

export function errorIssue(problem: Message, locale: Locale, at?: Pick<Issue, "row" | "column">): Issue {
  return Object.freeze({ code: problem.code, message: say(problem, locale), severity: "error", ...at });
}
