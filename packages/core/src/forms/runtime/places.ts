import { suggest } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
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
