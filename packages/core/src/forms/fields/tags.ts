import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { TagsNode } from "../api/definition.ts";
import type { ComboView } from "../api/field-views.ts";
import type { Context } from "../runtime/context.ts";
import { blankState, isLocked } from "./binding.ts";
import { rowFinder } from "./lookup.ts";
import { tagBox } from "./tag-box.ts";

/** The rows that a junction table links to the current row. */
export async function tagsView(node: TagsNode, context: Context): Promise<ComboView> {
  const links = await context.source.links(node.junction, { via: node.via });
  context.onClose(() => links.close());
  const linked = () => links.state.items;
  return tagBox(context, "tags", {
    state: (common) => ({
      ...blankState(context, common, node),
      label: common.label || links.table.label,
      value: linked().map(({ row }) => row),
      readOnly: links.state.readOnly || isLocked(context, node),
      busy: links.state.loading,
    }),
    tags: () => linked().map(({ row, label }) => ({ key: row.id, label })),
    finder(taken) {
      const master = context.row();
      return rowFinder(
        (text, options) => links.search(text, options),
        (row) => void (context.row() === master && context.accept(links.add(row)) && taken()),
        (row) => linked().some((item) => item.row === row),
      );
    },
    add: () => message("not-chosen", "Choose one from the list."),
    remove(key) {
      const item = linked().find(({ row }) => row.id === key);
      if (item) context.accept(links.remove(item.row));
    },
    set() {
      throw new RowboundError("not-a-column", "tags have no value to set; use `choose` and `remove`");
    },
  });
}
