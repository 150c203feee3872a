import type { Move } from "../../forms/api/layout-views.ts";
import type { View, ViewState } from "../../forms/api/view.ts";

/** Keeps form definitions by name, each as the text that `formToJson` gives. A method that fails rejects with the reason. */
export interface DefinitionStore {
  readAll(): Promise<ReadonlyMap<string, string>>;
  write(name: string, json: string): Promise<void>;
  remove(name: string): Promise<void>;
}

/** One line of an outline. */
export interface OutlineItem {
  readonly label: string;
  /** What it is, such as "Long text" or "Tab", and whether it is hidden. */
  readonly note: string;
  readonly type: "field" | "group" | "tabs" | "tab" | "table";
  /** From 1, as are `position` among its `siblings`. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** It is hidden, or inside something that is. */
  readonly hidden: boolean;
  readonly selected: boolean;
}

/** The state of design mode's outline. */
export interface OutlineState extends ViewState {
  /** Each group is followed by what it holds. */
  readonly items: readonly OutlineItem[];
  /** The index of the item that the arrow keys move from. */
  readonly active: number;
  /** Tells of its keys. */
  readonly help: string;
}

/** Where dragged items land, seen from an item. `end` is the end of the form. */
export type DropSide = "before" | "after" | "into" | "end";

/** The layout that is being designed, as a tree. Its `emit` answers all its keys. */
export interface OutlineView extends View<OutlineState> {
  readonly kind: "outline";
  /** With `extend`, selects all from the item that was selected first, if the two are in the same group. */
  select(index: number, extend?: boolean): void;
  move(to: Move, extend?: boolean): void;
  /** Whether the selected items can go there, and are not there already. */
  canDrop(index: number, side: DropSide): boolean;
  drop(index: number, side: DropSide): void;
}
