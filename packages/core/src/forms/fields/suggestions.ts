import { batch, signal } from "../../rules/live.ts";
import { reasonOf } from "../../values/error.ts";
import { foldCase } from "../../values/fold.ts";
import { message } from "../../values/message.ts";
import type { ComboState, ComboView, Option } from "../api/field-views.ts";
import type { Move } from "../api/layout-views.ts";
import { indexAfter } from "../layout/move.ts";
import type { Context } from "../runtime/context.ts";

export const PAGE = 20;

export interface Suggestion extends Option {
  take(): void;
}

interface Page {
  readonly items: readonly Suggestion[];
  readonly more: boolean;
}

/** Reads a page, from 0. It is made for one row, so that a late answer cannot reach another. */
export type Finder = (text: string, page: number) => Page | Promise<Page>;

interface Search {
  readonly row: unknown;
  readonly text: string;
  readonly find: Finder;
  readonly pages: number;
  readonly items: readonly Suggestion[];
  readonly more: boolean;
  readonly loading: boolean;
  readonly failure?: string;
}

/** Words match anywhere in a label, but a label that begins with the whole text is most likely the one that is meant. */
function likeliest(items: readonly Option[], text: string): number {
  const wanted = foldCase(text.trim());
  if (!wanted || items.length === 0) return -1;
  return Math.max(
    items.findIndex(({ label }) => foldCase(label).startsWith(wanted)),
    0,
  );
}

/** The list of a combo box: its search, its pages and its highlighted option. */
export class Suggestions {
  readonly #context: Context;
  readonly #finder: () => Finder | undefined;
  readonly #typed: () => string;
  readonly #search = signal<Search | undefined>(undefined);
  readonly #open = signal(false);
  readonly #active = signal(-1);
  /** One request is out at a time, and those that were overtaken while they waited are never sent. */
  #queue: Promise<unknown> = Promise.resolve();

  /** `finder` gives nothing while the field cannot be edited. `typed` gives the text that is waiting for a choice. */
  constructor(context: Context, finder: () => Finder | undefined, typed: () => string) {
    this.#typed = typed;
    this.#context = context;
    this.#finder = finder;
  }

  get isOpen(): boolean {
    return this.#open.value && this.#search.value?.row === this.#context.row();
  }

  state(): Pick<ComboState, "open" | "options" | "active" | "hasMore" | "statusText"> {
    const search = this.isOpen ? this.#search.value : undefined;
    if (!search) return { open: false, options: [], active: -1, hasMore: false, statusText: "" };
    const empty = search.loading ? message("form.searching", "Searching…") : message("form.no-matches", "No matches");
    return {
      open: true,
      options: search.items.map(({ key, label }) => ({ key, label })),
      active: this.#active.value,
      hasMore: search.more,
      statusText: search.failure ?? (search.items.length === 0 ? this.#context.say(empty) : ""),
    };
  }

  methods(): Pick<ComboView, "open" | "close" | "move" | "choose" | "more"> {
    const open = () => void (this.isOpen || this.search(this.#typed()));
    return {
      open,
      close: () => this.close(),
      more: () => this.#more(),
      move: (to) => {
        if (this.isOpen) return this.#move(to);
        open();
        this.#whenAnswered(({ items }) => (this.#active.value = indexAfter(to, -1, items.length)));
      },
      choose: (key) => {
        if (!this.isOpen) return;
        if (key !== undefined) this.#take(this.#search.peek()?.items.find((item) => item.key === key));
        else this.#whenAnswered(({ items }) => this.#take(items[this.#active.peek()]));
      },
    };
  }

  search(text: string): void {
    const find = this.#finder();
    if (!find) return;
    // The last options stay until the new ones come, so that the list does not flicker.
    const items = (this.isOpen && this.#search.peek()?.items) || [];
    batch(() => {
      this.#open.value = true;
      this.#load({ row: this.#context.row(), text, find, pages: 0, items, more: false, loading: true });
    });
  }

  close(): void {
    this.#open.value = false;
  }

  /** Closes the list, and takes the one option that reads exactly as the text which was typed. */
  leave(): void {
    const typed = this.#typed();
    this.close();
    const wanted = foldCase(typed.trim());
    if (!wanted || this.#search.peek()?.text !== typed || this.#search.peek()?.row !== this.#context.row()) return;
    this.#whenAnswered(({ items }) => {
      const exact = items.filter(({ label }) => foldCase(label) === wanted);
      if (exact.length === 1) this.#take(exact[0]);
    });
  }

  #take(item: Suggestion | undefined): void {
    batch(() => {
      this.close();
      if (!item) return;
      this.#search.value = undefined;
      item.take();
    });
  }

  #move(to: Move): void {
    const { items = [], more } = this.#search.peek() ?? {};
    const from = this.#active.peek();
    if (!more || to !== "next" || from < items.length - 1) {
      this.#active.value = indexAfter(to, from, items.length);
      return;
    }
    this.#more();
    this.#whenAnswered((grown) => (this.#active.value = Math.min(from + 1, grown.items.length - 1)));
  }

  #more(): void {
    const search = this.#search.peek();
    if (search?.more && !search.loading) this.#load({ ...search, loading: true });
  }

  /** Runs now, or when the search under way has answered, unless the text has changed by then. A save waits for it. */
  #whenAnswered(act: (search: Search) => void): void {
    const asked = this.#search.peek();
    if (asked && !asked.loading) act(asked);
    if (!asked?.loading) return;
    const typed = this.#typed();
    void this.#context.beforeSave(async () => {
      await this.#queue;
      const now = this.#search.peek();
      if (now?.find === asked.find && !now.loading && typed === this.#typed()) act(now);
    });
  }

  #load(search: Search): void {
    this.#search.value = search;
    const earlier = this.#queue;
    const isWanted = () => this.#search.peek() === search && !this.#context.closed;
    this.#queue = this.#context.track(async () => {
      await earlier;
      if (!isWanted()) return;
      const kept = search.pages > 0 ? search.items : [];
      let answer: Partial<Search>;
      try {
        const { items, more } = await search.find(search.text, search.pages);
        const fresh = items.filter(({ key }) => !kept.some((item) => item.key === key));
        answer = { items: [...kept, ...fresh], more, pages: search.pages + 1, failure: undefined };
      } catch (error) {
        const failure = message("form.search-failed", "The search failed: {reason}", { reason: reasonOf(error) });
        answer = { items: kept, failure: this.#context.say(failure) };
      }
      if (!isWanted()) return;
      batch(() => {
        this.#search.value = { ...search, ...answer, loading: false };
        if (search.pages === 0) this.#active.value = likeliest(answer.items ?? [], search.text);
      });
    });
  }
}
