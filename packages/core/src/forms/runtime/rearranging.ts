import { RowboundError } from "../../values/error.ts";
import type { LayoutNode } from "../api/definition.ts";
import type { LayoutPlace } from "../api/form.ts";
import type { Context } from "./context.ts";
import { placeNamed } from "./places.ts";

/** Adds a node to a live form. */
export function addNode(root: Context, node: LayoutNode, where: LayoutPlace): void {
  const name = "into" in where ? where.into : "before" in where ? where.before : where.after;
  const anchor = placeNamed(root, name);
  if ("into" in where) {
    if (!["group", "tabs", "toolbar", "menu"].includes(anchor.shown.peek()?.kind ?? "")) {
      throw new RowboundError("not-a-container", `\`${name}\` holds no other nodes; add it \`before\` or \`after\``);
    }
    anchor.build([node]);
    return;
  }
  const parent = holderOf(anchor);
  const slots = parent.slots.peek();
  parent.slots.value = slots.toSpliced(slots.indexOf(anchor) + ("after" in where ? 1 : 0), 0, parent.place(node));
}

export function removeNode(root: Context, name: string): void {
  const place = placeNamed(root, name);
  const parent = holderOf(place);
  parent.slots.value = parent.slots.peek().filter((slot) => slot !== place);
  place.close();
}

function holderOf(place: Context): Context {
  if (place.parent?.slots.peek().includes(place)) return place.parent;
  throw new RowboundError("not-in-layout", `\`${place.node.name}\` is no node of the layout; name one that is`);
}
