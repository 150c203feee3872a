import type { Row } from "../../data/api/row.ts";
import { derive, signal, watch } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import { type Message, message } from "../../values/message.ts";
import { button } from "../actions/action.ts";
import type { TextView } from "../api/layout-views.ts";
import type { View } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { rangeText } from "./text.ts";

/** The page of a datasource that a table shows. It follows the cursor, and can be turned without moving it. */
export class Pager {
  readonly #context: Context;
  readonly #size: number;
  readonly #wanted = signal(0);
  readonly #arrivals = signal(0);
  readonly #first = derive(() => {
    const last = Math.max(0, Math.ceil(this.#context.source.state.count / this.#size) - 1);
    return Math.min(this.#wanted.value, last) * this.#size;
  });
  #loading: Promise<unknown> | undefined;

  constructor(context: Context, size: number) {
    if (!Number.isInteger(size) || size < 1) {
      throw new RowboundError("invalid-page-size", `\`pageSize\` must be a whole number from 1, not ${size}`);
    }
    this.#context = context;
    this.#size = size;
    const { source } = context;
    const follow = () => this.#turnTo(Math.floor(source.state.position / size));
    context.onClose(watch(() => source.state.position, follow));
    context.onClose(watch(() => source.state.current, follow));
    context.onClose(
      watch(
        () => `${this.#first.value} ${source.state.revision}`,
        () => this.#load(),
      ),
    );
  }

  /** The rows of the page that are loaded. */
  rows(): Row[] {
    const { source } = this.#context;
    void this.#arrivals.value;
    return Array.from({ length: this.#length() }, (_, index) => source.peek(this.#first.value + index) ?? []).flat();
  }

  async loaded(): Promise<void> {
    await this.#loading;
  }

  /** Previous page, the range, and Next page. They show only when there are several pages. */
  controls(place: Context): View[] {
    const state = () => this.#context.source.state;
    const visible = () => state().count > this.#size;
    const turn = (label: Message, icon: string, by: number, enabled: () => boolean) => {
      const run = () => this.#turnTo(this.#first.value / this.#size + by);
      return button(place, { label, icon, iconOnly: true, visible, enabled, run });
    };
    const end = () => this.#first.value + this.#length();
    return [
      turn(message("form.previous-page", "Previous page"), "previous", -1, () => this.#first.value > 0),
      place.within().view<TextView>({
        kind: "text",
        state: () => ({
          visible: visible(),
          text: place.say(rangeText(place, this.#first.value + 1, end(), state().count, state().counting)),
        }),
        methods: {},
      }),
      turn(message("form.next-page", "Next page"), "next", 1, () => end() < state().count),
    ];
  }

  #turnTo(page: number): void {
    this.#wanted.value = Math.max(0, page);
  }

  #length(): number {
    return Math.min(this.#size, this.#context.source.state.count - this.#first.value);
  }

  #load(): void {
    const { source } = this.#context;
    if (source.state.error || this.rows().length === this.#length()) return;
    this.#loading = this.#context.track(async () => {
      await source.rows(this.#first.value, this.#size);
      this.#arrivals.value++;
    });
  }
}
