import type { Form, View } from "@rowbound/core/renderer";
import type { FieldReading, TableReading } from "./ui.ts";

/** How the headless renderer uses a widget or a kind of view. Whatever is left out works as for its kind. */
export interface HeadlessWidget {
  /** The views inside it that can be found by their labels now. */
  inner?(view: View): readonly View[];
  /** Called while a step waits, as a browser draws then. Read here whatever must be loaded before a test reads it. */
  draw?(view: View): void;
  /** It takes the focus when the view inside it that had the focus has gone. */
  readonly landing?: boolean;
  /** What `field` reads, over the usual. */
  read?(view: View): Partial<FieldReading>;
  /** What `fill` and `type` do. Throw to refuse. */
  fill?(view: View, text: string): void;
  /** Makes it a table for `table`, `row` and `print`. */
  table?(view: View): TableReading & { readonly views: readonly View[] };
  /** Its answer to a key that its `emit` did not take, on it or inside it. Return `true` if it took the key. */
  key?(view: View, key: string): boolean;
  /** Its line in `print`. */
  print?(view: View): string;
}

/** What a plugin's own steps are made of. */
export interface StepTools {
  readonly form: Form;
  /** The one view on show that has this label. */
  find(label: string, test?: (view: View) => boolean): View;
  /** Moves the focus, with the events that go with that. */
  focus(view: View): void;
  /** Waits for the form, runs `step`, and waits again. */
  act(step: () => unknown): Promise<void>;
}

/** Teaches the headless renderer a widget, and may add steps of its own to what `drive` gives. */
export interface HeadlessPlugin<Steps extends object = object> {
  /** By a view's `widget`, or else by its `kind`. */
  readonly widgets?: Readonly<Record<string, HeadlessWidget>>;
  steps?(tools: StepTools): Steps;
}
