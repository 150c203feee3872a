import { foldCase } from "@rowbound/core/driver";

/** Finds things by their labels: by the exact text if any has it, and else whatever the case and spacing. */
export class LabelIndex<T> {
  readonly #entries = new Map<string, { readonly label: string; readonly item: T }[]>();

  add(label: string, item: T): void {
    const key = loose(label);
    if (!this.#entries.get(key)?.push({ label, item })) this.#entries.set(key, [{ label, item }]);
  }

  find(label: string): T[] {
    const alike = this.#entries.get(loose(label)) ?? [];
    const exact = alike.filter((entry) => entry.label === label.trim());
    return (exact.length > 0 ? exact : alike).map((entry) => entry.item);
  }
}

function loose(label: string): string {
  return foldCase(label).replace(/\s+/g, " ").trim();
}
