import type { StandardSchemaV1 } from "@standard-schema/spec";
import { RowboundError } from "../values/error.ts";
import type { CheckContext, Finding, RowReader, Verdict } from "./model.ts";

/** A validator in its one inner form. `subject` gives a field's value, or a row's values. */
export interface Check {
  readonly debounce: number;
  run(subject: () => unknown, row: RowReader, context: CheckContext): Verdict | Promise<Verdict>;
}

export type Scope = "field" | "row";

/** Reads what a model gives as `validate`. */
export function toChecks(validators: unknown, scope: Scope, owner: string): readonly Check[] {
  if (validators === undefined) return [];
  return (Array.isArray(validators) ? validators : [validators]).map((validator) => toCheck(validator, scope, owner));
}

function toCheck(validator: unknown, scope: Scope, owner: string, debounce = 0): Check {
  // Some schemas are functions too, and some have a `check` method, so this test comes first.
  if (isSchema(validator)) {
    const run = (subject: () => unknown): Verdict | Promise<Verdict> => {
      const result = validator["~standard"].validate(subject());
      return result instanceof Promise ? result.then((late) => fromSchema(late, scope)) : fromSchema(result, scope);
    };
    return { debounce, run };
  }
  if (typeof validator === "function") {
    if (scope === "row") return { debounce, run: (_, row, context) => validator(row, context) };
    return { debounce, run: (subject, row, context) => validator(subject(), row, context) };
  }
  if (typeof validator === "object" && validator !== null && "check" in validator) {
    return toCheck(validator.check, scope, owner, "debounce" in validator ? Number(validator.debounce ?? 0) : 0);
  }
  const kinds = "a function, a Standard Schema or { check, debounce }";
  throw new RowboundError("invalid-model", `a validator of ${owner} must be ${kinds}`);
}

function isSchema(value: unknown): value is StandardSchemaV1 {
  return (typeof value === "object" || typeof value === "function") && value !== null && "~standard" in value;
}

function fromSchema(result: StandardSchemaV1.Result<unknown>, scope: Scope): Verdict {
  return result.issues?.map(({ message, path }): Finding => {
    const first = scope === "row" ? path?.[0] : undefined;
    return first === undefined ? message : { message, column: String(typeof first === "object" ? first.key : first) };
  });
}

/** Anything but words or an issue passes, so that `value < 0 && "…"` is a validator. */
export function findingsOf(verdict: Verdict): readonly Exclude<Finding, string>[] {
  const findings: readonly Verdict[] = Array.isArray(verdict) ? verdict : [verdict];
  return findings.flatMap((finding) => {
    if (typeof finding === "string") return finding ? [{ message: finding }] : [];
    return finding && typeof finding === "object" && "message" in finding ? [finding] : [];
  });
}
