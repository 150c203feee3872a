/** The scenario suite's `Ui` on a real page, for any renderer that is built on the kit. */
import type { Form } from "@rowbound/core";
import type { RowScope, Scope, Ui } from "@rowbound/render-headless/scenarios";
import { click, insertText, pressKey, typeText } from "./input.ts";
import { all, controlOf, isEnabled, nameOf, optionsOf, readField, readTable, rowsOf, textsOf } from "./reading.ts";

const BUTTON = "button:not(.rb-sort)";

function found<T>(value: T | null | undefined, what: string): T {
  if (value === undefined || value === null) throw new Error(`No ${what} shows.`);
  return value;
}

/** Resolves when the form is idle and whatever that caused is drawn. */
export async function settle(form: Form): Promise<void> {
  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
  for (let round = 0; round < 2; round++) {
    await form.idle();
    await nextTask();
  }
}

function scopeOf(form: Form, element: () => Element): Scope {
  const lookFor = (selector: string, label: string) => {
    const scope = element();
    const row = scope.closest(".rb-row");
    return all(scope, selector).find((each) => nameOf(each) === label && each.closest(".rb-row") === row);
  };
  const find = (selector: string, label: string) => found(lookFor(selector, label), `${selector} "${label}"`);
  const field = (label: string) => find(".rb-field", label);
  const act = async (done: unknown) => {
    await done;
    await settle(form);
  };
  const editable = (label: string) => {
    const { readOnly, enabled } = readField(field(label));
    if (readOnly || !enabled) throw new Error(`"${label}" is ${readOnly ? "read-only" : "disabled"}.`);
    return controlOf(field(label));
  };
  async function enter(label: string): Promise<HTMLInputElement> {
    const control = editable(label);
    await act(control.focus());
    return control;
  }
  async function replace(label: string, text: string, write: typeof typeText): Promise<HTMLInputElement> {
    const control = await enter(label);
    control.select();
    if (text) await act(write(text));
    else if (control.value) await act(pressKey("Delete"));
    return control;
  }
  const option = (label: string, text: string | undefined) =>
    found(
      optionsOf(field(label)).find((each) => text === undefined || each.textContent === text),
      `option "${text}" of "${label}"`,
    );
  /** What the platform's own popups do, which no test can reach. */
  const change = (control: HTMLElement, values: object) =>
    act(Object.assign(control, values).dispatchEvent(new Event("change", { bubbles: true })));
  const target = (label: string) => lookFor("canvas", label) ?? controlOf(field(label));

  return {
    fill: async (label, text) => act((await replace(label, text, insertText)).blur()),
    type: async (label, text) => void (await replace(label, text, typeText)),
    async choose(label, text) {
      const control = await enter(label);
      if (control instanceof HTMLSelectElement)
        return change(control, { value: option(label, text).getAttribute("value") });
      if (control.ariaExpanded === "false") await act(pressKey("Alt+ArrowDown"));
      await act(click(option(label, text)));
    },
    async pick(label, search, text) {
      await replace(label, search, insertText);
      await act(click(option(label, text)));
    },
    async pickDate(label, value) {
      await enter(label);
      await change(found(field(label).querySelector<HTMLElement>(".rb-picker"), "picker"), { value });
    },
    toggle: async (label) => act(click(editable(label))),
    async attach(label, { name, type = "", bytes }) {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
      await change(await enter(label), { files: transfer.files });
    },
    async press(label) {
      const button = lookFor("[role=menuitem]", label) ?? find(BUTTON, label);
      if (!isEnabled(button)) throw new Error(`"${label}" is disabled.`);
      await act(click(button));
    },
    click: async (label) => act(click(target(label))),
    doubleClick: async (label) => act(click(target(label), 2)),
    async sort(table, column) {
      const heading = all(find(".rb-table", table), "th button").find((each) => nameOf(each) === column);
      await act(click(found(heading, `sortable column "${column}"`)));
    },

    field: async (label) => readField(field(label)),
    button: async (label) => ({ enabled: isEnabled(find(BUTTON, label)) }),
    table: async (label) => readTable(find(".rb-table", label)),
    tabs: async () =>
      all(found(element().querySelector("[role=tablist]"), "set of tabs"), "[role=tab]").map((tab) => ({
        label: nameOf(tab),
        selected: tab.ariaSelected === "true",
        errors: Number(tab.dataset.errors ?? 0),
      })),
    has: (label) =>
      lookFor(`.rb-field, ${BUTTON}:not([role=tab]), .rb-group, .rb-table, .rb-canvas`, label) !== undefined,
    texts: () => textsOf(element()),

    within: (label) => scopeOf(form, () => find(".rb-group, .rb-table, .rb-toolbar", label)),
    row(table, index): RowScope {
      const row = () => found(rowsOf(find(".rb-table", table)).at(index), `row ${index} of "${table}"`);
      const gutter = () => found(row().firstElementChild, "cell");
      return {
        ...scopeOf(form, row),
        select: async () => act(click(gutter())),
        open: async () => act(click(gutter(), 2)),
      };
    },
  };
}

/** Drives the form that is shown in `container`. */
export function uiOf(form: Form, container: Element | ShadowRoot, unmount: () => void): Ui {
  const dialog = () => all(container, "dialog[open]").at(-1);
  const top = () => dialog() ?? found(container.querySelector(".rb"), "form");
  return {
    ...scopeOf(form, top),
    async key(combination) {
      await pressKey(combination);
      await settle(form);
    },
    async leave() {
      container.querySelector<HTMLElement>(":focus")?.blur();
      await settle(form);
    },
    title: () => container.querySelector(".rb-form-title")?.textContent ?? "",
    status: () => top().querySelector("[data-widget=status] [role=status]")?.textContent ?? "",
    dialog() {
      const open = dialog();
      if (!open) return undefined;
      return {
        title: open.querySelector("h2")?.textContent ?? "",
        text: textsOf(open).join("\n"),
        buttons: all(open, ".rb-dialog-footer button").map(nameOf),
      };
    },
    idle: () => settle(form),
    unmount,
  };
}
