/** What a person sees of a form, read from the page alone. */
import type { FieldReading, TableReading } from "@rowbound/render-headless/scenarios";

export function all<E extends HTMLElement = HTMLElement>(scope: ParentNode, selector: string): E[] {
  return [...scope.querySelectorAll<E>(selector)];
}

const words = (element: Element | null | undefined) => element?.textContent ?? "";

/** The accessible name, as far as these forms need it. */
export function nameOf(element: Element): string {
  if (element.matches(".rb-field")) return words(element.querySelector(":scope > label"));
  const by = element.getAttribute("aria-labelledby");
  if (by) return words((element.getRootNode() as Document).getElementById(by));
  return element.getAttribute("aria-label") ?? (element.matches("button") ? words(element) : "");
}

export function isEnabled(element: Element): boolean {
  return !element.matches(":disabled, [aria-disabled=true]");
}

/** The element of a field that takes the focus. */
export function controlOf(field: Element): HTMLInputElement {
  const control =
    field.querySelector<HTMLInputElement>("[type=radio]:checked") ??
    field.querySelector<HTMLInputElement>("input, textarea, select, [tabindex='0']");
  if (!control) throw new Error(`${nameOf(field)} has no control.`);
  return control;
}

function textOf(field: Element): string {
  const control = controlOf(field);
  if (control.type === "checkbox") return "";
  if (control.type === "file") return words(field.querySelector(".rb-file-text"));
  if (control.type === "radio") return control.checked ? words(control.closest("label")) : "";
  return control instanceof HTMLSelectElement ? words(control.selectedOptions[0]) : control.value;
}

export function optionsOf(field: Element): HTMLElement[] {
  return all(field, "option, [role=option], [role=radiogroup] label");
}

export function readField(field: HTMLElement): FieldReading {
  const control = controlOf(field);
  const { kind, widget, tone } = field.dataset;
  const isFile = kind === "file";
  return {
    text: textOf(field),
    issues: all(field, ".rb-issue").map(words),
    readOnly: isFile ? "readonly" in field.dataset : field.querySelector("[readonly], [aria-readonly]") !== null,
    enabled: isFile ? !("disabled" in field.dataset) : isEnabled(control),
    required: isFile ? "required" in field.dataset : field.querySelector("[aria-required]") !== null,
    dirty: "dirty" in field.dataset,
    focused: control.matches(":focus"),
    ...(tone && { tone }),
    ...(kind === "check" && { checked: control.indeterminate ? null : control.checked }),
    ...((kind === "choice" || kind === "combo") && { options: optionsOf(field).map(words) }),
    ...((widget === "tags" || widget === "array") && { tags: all(field, ".rb-tag").map(words) }),
  };
}

export function rowsOf(table: Element): HTMLElement[] {
  return all(table, ".rb-row");
}

export function readTable(table: Element): TableReading {
  const rows = rowsOf(table);
  const cellText = (cell: Element) => {
    const field = cell.querySelector(".rb-field");
    return field ? textOf(field) : words(cell.querySelector(".rb-words"));
  };
  return {
    columns: all(table, "th[scope=col]").map(words),
    rows: rows.map((row) => all(row, "td:not(.rb-gutter, .rb-row-actions)").map(cellText)),
    statuses: rows.map((row) => row.dataset.status ?? ""),
    current: rows.findIndex((row) => "current" in row.dataset),
  };
}

export function textsOf(scope: Element): string[] {
  return all(scope, ".rb-words:not(.rb-row *)").map(words).filter(Boolean);
}
