import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { LayoutNode } from "../api/definition.ts";
import type { LayoutPlace } from "../api/form.ts";
import type { View } from "../api/view.ts";
import type { Context } from "./context.ts";
import { isEditable } from "./tree.ts";

/** Outer places first, so that a field of the form wins over a detail's column of the same name. */
function placesIn(root: Context): Context[] {
  const places = [root];
  for (const place of places) places.push(...place.inner);
  return places.filter((place) => !place.compact);
}

export function findPlace(root: Context, test: (place: Context) => boolean): Context | undefined {
  const found = placesIn(root).filter(test);
  return found.find((place) => place.source === root.source) ?? found[0];
}

/** The first field that a person can edit and that the database does not fill itself. */
export function firstField(place: Context, test: (place: Context) => boolean = () => true): View | undefined {
  const view = place.shown.peek();
  if (view && !view.state.visible) return undefined;
  if (view && isEditable(view) && !place.column?.generated && test(place)) return view;
  for (const inner of new Set([...place.slots.peek(), ...place.inner])) {
    const found = firstField(inner, test);
    if (found) return found;
  }
  return undefined;
}

export function placeNamed(root: Context, name: string): Context {
  const place = findPlace(root, ({ node }) => node.name === name);
  if (place) return place;
  const names = placesIn(root).flatMap(({ node }) => node.name ?? []);
  throw new RowboundError("unknown-view", `no view named \`${name}\` in this form${suggest(name, names)}`);
}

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
