import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { actionNodeView } from "../actions/action.ts";
import type { LayoutNode } from "../api/definition.ts";
import type { NodeBuilder } from "../api/plugin.ts";
import type { View } from "../api/view.ts";
import { tagsView } from "../fields/tags.ts";
import { fieldView } from "../fields/widget.ts";
import type { Context } from "../runtime/context.ts";
import { canvasView } from "./canvas.ts";
import { groupView, splitterView, tabsView } from "./containers.ts";
import { detailView } from "./detail.ts";
import { listView } from "./list.ts";
import { positionText, statusView, textNodeView, textView } from "./text.ts";
import { menuView, toolbarView } from "./tools.ts";

type Node = Exclude<LayoutNode, string>;

/** Makes the view of a layout node, through the last plugin that knows it. */
export function buildNode(node: Node, context: Context): View | Promise<View> {
  const plugins = context.session.options.plugins ?? [];
  if (node.type === "field") return fieldView(node, context);
  if (node.type === "custom") {
    const builders = new Map(plugins.flatMap((plugin) => Object.entries(plugin.nodes ?? {})));
    const builder = builders.get(node.node);
    if (builder) return builder(node, context);
    const hint = suggest(node.node, [...builders.keys()]) || "; pass its plugin in `plugins`";
    throw new RowboundError("unknown-node", `no plugin builds the node \`${node.node}\`${hint}`);
  }
  const replacement = plugins.findLast((plugin) => plugin.replace?.[node.type])?.replace?.[node.type];
  // It is keyed by this node's type, which the compiler cannot follow.
  return replacement ? (replacement as NodeBuilder<Node>)(node, context) : builtIn(node, context);
}

function builtIn(node: Exclude<Node, { type: "field" | "custom" }>, context: Context): View | Promise<View> {
  switch (node.type) {
    case "group":
      return groupView(node, context);
    case "tabs":
      return tabsView(node, context);
    case "splitter":
      return splitterView(node, context);
    case "text":
      return textNodeView(node, context);
    case "status":
      return statusView(context);
    case "position":
      return textView(context, () => positionText(context));
    case "action":
      return actionNodeView(node, context);
    case "toolbar":
      return toolbarView(node, context);
    case "menu":
      return menuView(node, context);
    case "list":
      return listView(node, context);
    case "detail":
      return detailView(node, context);
    case "tags":
      return tagsView(node, context);
    case "canvas":
      return canvasView(node, context);
    default: {
      const { type }: { type: unknown } = node;
      const advice = "build it with `field`, `group`, `custom` or their siblings";
      throw new RowboundError("unknown-node", `a layout has a node of type \`${String(type)}\`; ${advice}`);
    }
  }
}
