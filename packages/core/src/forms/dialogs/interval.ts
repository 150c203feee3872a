import { errorIssue } from "../../rules/issue.ts";
import { signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import { looseInputView } from "../fields/loose.ts";
import { stack } from "../layout/containers.ts";
import type { Context } from "../runtime/context.ts";
import { openDialog } from "./dialog.ts";

const PARTS = /^P(?:(.+)Y)?(?:([^T]+)M)?(?:(.+)D)?(?:T(?:(.+)H)?(?:(.+)M)?(?:(.+)S)?)?$/;

/** Asks for a length of time unit by unit, and gives it as ISO 8601. */
export function pickInterval(owner: Context, title: string, value: unknown): Promise<string | undefined> {
  const amounts = (typeof value === "string" && PARTS.exec(value)?.slice(1)) || [];
  const units = [
    message("form.years", "Years"),
    message("form.months", "Months"),
    message("form.days", "Days"),
    message("form.hours", "Hours"),
    message("form.minutes", "Minutes"),
    message("form.seconds", "Seconds"),
  ].map((label, index) => {
    const text = signal(amounts[index] ?? "");
    const shape = index === 5 ? /^(-?\d+([.,]\d{1,6})?)?$/ : /^(-?\d+)?$/;
    const problem = message("form.whole-number", "Enter a whole number.");
    return {
      label,
      text,
      check: () => (shape.test(text.value.trim()) ? undefined : errorIssue(problem, owner.form.locale)),
    };
  });
  const body = (context: Context) => {
    const grid = context.within();
    const inputs = units.map(({ label, text, check }) =>
      looseInputView(grid.within(undefined, { label }), text, check),
    );
    return [stack(grid, () => inputs, { direction: "grid", columns: 3 })];
  };
  const answer = () => {
    const terms = units.map(
      ({ text }, index) => `${index === 3 ? "T" : ""}${text.value.trim() || 0}${"YMDHMS"[index]}`,
    );
    return `P${terms.join("")}`;
  };
  const enabled = () => units.every(({ check }) => !check());
  const buttons = [{ label: message("form.ok", "OK"), variant: "primary", enabled, answer }] as const;
  return openDialog({ title, body, buttons }, owner);
}
