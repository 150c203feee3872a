import { sameData } from "../../../changes/same.ts";
import type { ColumnInfo, TableInfo } from "../../../data/api/table.ts";
import type { FormDefinition, Words } from "../../../forms/api/definition.ts";
import type { Announcement } from "../../../forms/runtime/session.ts";
import { batch, derive, signal } from "../../../rules/live.ts";
import { labelOf } from "../../../schema/labels.ts";
import { message } from "../../../values/message.ts";
import type { LaidOutForm } from "../../api/definition.ts";
import { finish, move, nextSlot, type Selection } from "../definition/edits.ts";
import {
  childrenAt,
  entriesOf,
  holderAt,
  type Node,
  nodesIn,
  type Path,
  type Range,
  rangeOf,
  type Slot,
} from "../definition/tree.ts";
import type { WidgetChoice } from "../definition/widgets.ts";

export interface WorkbenchSetup {
  readonly table: TableInfo;
  /** What the design is laid over. */
  readonly base: FormDefinition;
  readonly design: LaidOutForm;
  readonly widgets: readonly WidgetChoice[] | undefined;
  /** The widgets for each column, its usual one first. */
  readonly offers: ReadonlyMap<string, readonly string[]>;
  say(words: Words): string;
}

/** A design while it is being edited: the definition, what is selected in it, its history, and what was last done. */
export class Workbench {
  readonly setup: WorkbenchSetup;
  readonly announcement = signal<Announcement | undefined>(undefined);
  readonly #form;
  readonly #range;
  readonly #past = signal<readonly Selection[]>([]);
  readonly #future = signal<readonly Selection[]>([]);
  readonly #result = derive(() => this.finish(this.#form.value));
  readonly #entries = derive(() => entriesOf(this.result.layout));
  /** The last step was typing, which further typing joins. */
  #typing = false;

  constructor(setup: WorkbenchSetup) {
    this.setup = setup;
    this.#form = signal(setup.design);
    const first = entriesOf(setup.design.layout).find(({ node }) => node.type === "field");
    this.#range = signal(rangeOf(first?.path ?? [0]));
  }

  get selection(): Selection {
    return { form: this.#form.value, range: this.#range.value };
  }

  get result(): LaidOutForm {
    return this.#result.value;
  }

  get entries() {
    return this.#entries.value;
  }

  get nodes(): Node[] {
    return nodesIn(this.#form.value.layout, this.#range.value);
  }

  /** The selected node, unless there are several. */
  get node(): Node | undefined {
    return this.#range.value.count === 1 ? this.nodes[0] : undefined;
  }

  get column(): ColumnInfo | undefined {
    return this.node?.type === "field" ? this.setup.table.column(this.node.column) : undefined;
  }

  get canUndo(): boolean {
    return this.#past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.value.length > 0;
  }

  /** What a sentence calls the selected nodes. */
  get subject(): string {
    const { parent, index, count } = this.#range.value;
    return count === 1
      ? this.nameAt([...parent, index])
      : this.setup.say(message("design.items", "{count} items", { count }));
  }

  finish(form: LaidOutForm): LaidOutForm {
    return finish(form, (position) => this.setup.say(message("design.tab-number", "Tab {position}", { position })));
  }

  differsFrom(form: LaidOutForm): boolean {
    return !sameData(this.result, this.finish(form));
  }

  /** The label that the design gives a node. */
  ownLabel(node: Node): string {
    return this.#words(node.label) || (node.type === "field" ? this.#labelIn(this.#form.value, node.column) : "");
  }

  /** The label that a node has when the design gives it none. */
  usualLabel(node: Node): string {
    const { base, table } = this.setup;
    if (node.type === "field") return this.#labelIn(base, node.column) || table.column(node.column).label;
    if (node.type === "text") return this.#words(node.text);
    if (node.type === "tabs") return this.setup.say(message("design.tabs", "Tabs"));
    const other = node.type === "detail" ? node.table : node.type === "tags" ? node.junction : undefined;
    if (other) return labelOf(typeof other === "string" ? other : other.name);
    return this.setup.say(message("design.untitled", "Untitled group"));
  }

  /** What the node at a path is called; for the empty path, the form. */
  nameAt(path: Path): string {
    const [node] = path.length > 0 ? nodesIn(this.result.layout, rangeOf(path)) : [];
    return node ? this.ownLabel(node) || this.usualLabel(node) : this.setup.say(message("design.form", "Form"));
  }

  select(range: Range): void {
    if (sameData(range, this.#range.peek())) return;
    this.#typing = false;
    this.#range.value = range;
  }

  /** Makes an edit one undo step, unless it changes nothing. `tell` words it, once it is made. */
  apply(next: Selection, tell?: () => Words, typing = false): void {
    if (typing ? sameData(next.form, this.#form.peek()) : !this.differsFrom(next.form)) return;
    batch(() => {
      if (!(typing && this.#typing)) this.#past.value = [...this.#past.value, this.selection];
      this.#future.value = [];
      this.#show(next, tell);
      this.#typing = typing;
    });
  }

  finishTyping(): void {
    this.#typing = false;
  }

  moveTo(slot: Slot): void {
    this.apply(move(this.selection, slot), () => {
      const { form, range } = this.selection;
      const siblings = childrenAt(form.layout, range.parent).length;
      const params = {
        item: this.subject,
        position: range.index + 1,
        count: siblings,
        group: this.nameAt(range.parent),
      };
      return holderAt(form.layout, range.parent)
        ? message("design.moved-in", "Moved {item} to position {position} of {count} in {group}.", params)
        : message("design.moved", "Moved {item} to position {position} of {count} in the form.", params);
    });
  }

  step(by: -1 | 1): void {
    const slot = nextSlot(this.selection, by);
    if (slot) this.moveTo(slot);
    else
      this.announcement.value = {
        words: message("design.at-end", "{item} can go no further.", { item: this.subject }),
      };
  }

  undo(): void {
    this.#travel(this.#past, this.#future, () =>
      message("design.undone", "Undid the change to {item}.", { item: this.subject }),
    );
  }

  redo(): void {
    this.#travel(this.#future, this.#past, () =>
      message("design.redone", "Redid the change to {item}.", { item: this.subject }),
    );
  }

  #travel(from: { value: readonly Selection[] }, to: { value: readonly Selection[] }, tell: () => Words): void {
    const next = from.value.at(-1);
    if (!next) return;
    batch(() => {
      to.value = [...to.value, this.selection];
      from.value = from.value.slice(0, -1);
      this.#show(next, tell);
    });
  }

  #show({ form, range }: Selection, tell: (() => Words) | undefined): void {
    this.#typing = false;
    this.#form.value = form;
    this.#range.value = range;
    this.announcement.value = tell && { words: tell() };
  }

  #labelIn({ fields = {} }: FormDefinition, column: string): string {
    return Object.hasOwn(fields, column) ? this.#words(fields[column]?.label) : "";
  }

  #words(words: Node["label"]): string {
    return words === undefined || typeof words === "function" ? "" : this.setup.say(words);
  }
}
