import type { Row } from "../../data/api/row.ts";
import type { AnyRow } from "../../rules/model.ts";
import { message } from "../../values/message.ts";
import type { Dynamic, TextNode, Words } from "../api/definition.ts";
import type { TextView } from "../api/layout-views.ts";
import { displayText } from "../fields/display.ts";
import type { Context } from "../runtime/context.ts";
import type { Announcement } from "../runtime/session.ts";

export function textView(context: Context, read: () => Words, widget = "text"): TextView {
  return context.view<TextView>({ kind: "text", widget, state: () => ({ text: context.say(read()) }), methods: {} });
}

export function textNodeView(node: TextNode, context: Context): TextView {
  return textView(context, () => boundText(context, node.text));
}

/** Only a string of the definition is a template. What a function gives may hold data, and stays as it is. */
export function boundText(context: Context, words: Dynamic<AnyRow, Words> | undefined): string {
  if (typeof words !== "string") return context.say(context.resolve(words));
  return words.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
    const known = context.source.table.columns.some((column) => column.name === name);
    return known ? displayText(context, context.row()?.field(name)) : whole;
  });
}

export function statusView(context: Context): TextView {
  const read = (): Announcement => {
    const { dirty, readOnlyReason, error } = context.source.state;
    const problem = error?.message ?? recordIssue(context.row());
    if (context.form.state.saving) return { words: message("form.saving", "Saving…") };
    if (context.session.announcement.value) return context.session.announcement.value;
    if (problem) return { words: problem, tone: "negative" };
    return {
      words: dirty && !context.session.submission ? message("form.unsaved", "Unsaved changes") : (readOnlyReason ?? ""),
    };
  };
  return context.view<TextView>({
    kind: "text",
    widget: "status",
    state({ style }) {
      const { words, tone } = read();
      return { text: context.say(words), style: tone ? { ...style, tone } : style };
    },
    methods: {},
  });
}

function recordIssue(row: Row | undefined): string | undefined {
  return row?.state.issues.find((issue) => issue.column === undefined && issue.severity === "error")?.message;
}

/** Such as "3 of 412". */
export function positionText(context: Context): Words {
  const { position, count, counting } = context.source.state;
  if (count === 0) return message("form.no-rows", "No rows");
  return rangeText(context, position + 1, position + 1, count, counting);
}

export function rangeText(context: Context, first: number, last: number, count: number, counting: boolean): Words {
  const number = (value: number) => value.toLocaleString(context.form.locale.tag);
  const range = first === last ? number(first) : `${number(first)}–${number(last)}`;
  return message("form.position", "{range} of {count}", { range, count: number(count) + (counting ? "+" : "") });
}
