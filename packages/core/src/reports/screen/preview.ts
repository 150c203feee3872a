import type { Words } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import type { ViewContext } from "../../forms/api/plugin.ts";
import type { View, ViewState } from "../../forms/api/view.ts";
import { batch, signal } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { Report } from "../api/report.ts";

/** The state of a report's preview. */
export interface ReportViewState extends ViewState {
  /** Rises whenever `report` is another. */
  readonly revision: number;
  readonly busy: boolean;
  /** Shown in place of a report: that it is being made, or why there is none. */
  readonly notice: string;
}

/** A report on screen. */
export interface ReportView extends View<ReportViewState> {
  readonly kind: "report";
  /** It is kept out of the state, which would compare it with the last one cell by cell. */
  report(): Report | undefined;
}

/** Whether a view is a report's preview. */
export function isReport(view: View): view is ReportView {
  return view.kind === "report";
}

export const PRINT_ICON = "M4.5 5.5v-3h7v3M4.5 11.5H2v-6h12v6h-2.5M4.5 9.5h7v4h-7z";

const printers = new WeakMap<object, (report: Report) => unknown>();

/** Tells a form how to print. A renderer's plugin calls it when it draws a preview, or a button of the widget `print`. */
export function setPrinter(form: Pick<Form, "root">, print: (report: Report) => unknown): void {
  printers.set(form, print);
}

export async function print(form: Form, report: Report): Promise<void> {
  const printer = printers.get(form);
  if (!printer)
    throw new RowboundError(
      "no-printer",
      "nothing can print this; pass `reports` from the renderer's `/reports` entry",
    );
  await printer(report);
}

/** Holds the report that was last asked for. One that fails leaves none, so that stale figures are never printed. */
export class Preview {
  readonly #report = signal<Report | undefined>(undefined);
  readonly #notice = signal<Words>("");
  readonly #busy = signal(false);
  readonly #revision = signal(0);
  #turn = 0;

  get report(): Report | undefined {
    return this.#report.value;
  }

  /** Rejects with any failure but that of a report which is too large: a person can mend that one, and is told. */
  async show(make: () => Promise<Report>): Promise<void> {
    const turn = ++this.#turn;
    this.#busy.value = true;
    this.#notice.value = message("report.preparing", "Preparing the report…");
    try {
      const report = await make();
      if (turn === this.#turn) this.#put(report, "");
    } catch (error) {
      const notice = tooLarge(error);
      if (turn === this.#turn) this.clear(notice ?? message("report.failed", "The report could not be made."));
      if (!notice) throw error;
    }
  }

  clear(notice: Words): void {
    this.#turn++;
    this.#put(undefined, notice);
  }

  view(context: ViewContext): ReportView {
    return context.view<ReportView>({
      kind: "report",
      state: () => ({
        label: context.say(message("report.preview", "Preview")),
        revision: this.#revision.value,
        busy: this.#busy.value,
        notice: this.report ? "" : context.say(this.#notice.value),
      }),
      methods: { report: () => this.#report.peek() },
    });
  }

  #put(report: Report | undefined, notice: Words): void {
    batch(() => {
      this.#report.value = report;
      this.#notice.value = notice;
      this.#busy.value = false;
      this.#revision.value++;
    });
  }
}

export function tooLarge(error: unknown): string | undefined {
  return error instanceof RowboundError && error.code === "report-too-large" ? error.message : undefined;
}
