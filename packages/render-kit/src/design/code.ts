import { message, say, type TextView } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** Source code, with a button that copies it. */
export function codeParts(host: Host, view: TextView) {
  const state = host.follow(view);
  const { locale } = host.form;
  const [outcome, setOutcome] = host.signal("");

  async function copy(button: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(view.state.text);
      setOutcome(say(message("design.copied", "Copied."), locale));
    } catch {
      // A page that is not served securely has no clipboard, and a person may have refused it.
      const source = host.elements.get(view)?.querySelector("pre");
      source?.focus();
      if (source) button.ownerDocument.getSelection()?.selectAllChildren(source);
      setOutcome(say(message("design.copy-yourself", "The text is selected. Press Ctrl+C to copy it."), locale));
    }
  }

  return {
    state,
    outcome,
    copyLabel: say(message("design.copy", "Copy"), locale),
    root: viewPart(host, view, "rb-code"),
    source: {
      attributes: () => ({ class: "rb-words", dir: "ltr", tabindex: 0, role: "group", "aria-label": state().label }),
    } satisfies Part,
    copy: {
      attributes: { class: "rb-button", type: "button", "data-variant": "primary" },
      on: { click: (_, button) => copy(button) },
    } satisfies Part,
    status: { attributes: { role: "status" } } satisfies Part,
  };
}
