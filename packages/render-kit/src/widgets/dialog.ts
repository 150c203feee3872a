import type { DialogView } from "@rowbound/core/renderer";
import { activeElement, drawn, focusView } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** A modal `<dialog>`. The platform keeps the focus inside it and makes the rest of the page inert. */
export function dialogParts(host: Host, view: DialogView) {
  const state = host.follow(view);
  const show = (dialog: HTMLDialogElement) => {
    if (dialog.isConnected && dialog.showModal) dialog.showModal();
    else dialog.setAttribute("open", "");
  };
  const root: Part<HTMLDialogElement> = {
    ...viewPart(host, view, "rb-dialog", ({ alert, size, label }) => ({
      role: alert ? "alertdialog" : undefined,
      "aria-labelledby": host.id(view, label ? "title" : "body"),
      "aria-describedby": alert && label ? host.id(view, "body") : undefined,
      "data-size": size,
      "data-landing": true,
    })),
    on: {
      keydown: onKeys({ Escape: () => view.dismiss() }),
      cancel(event, dialog) {
        // A file input sends `cancel` too, and that one bubbles.
        if (event.target !== dialog) return;
        event.preventDefault();
        view.dismiss();
      },
      // A browser closes a dialog that refuses twice. It is open for as long as the form lists it.
      close: (_, dialog) => dialog.open || show(dialog),
    },
    mounted(dialog) {
      const opener = activeElement(dialog);
      show(dialog);
      void drawn().then(() => view.state.initialFocus && focusView(host, view.state.initialFocus));
      return () => {
        dialog.close?.();
        opener?.focus();
      };
    },
  };
  return {
    state,
    root,
    title: { attributes: { class: "rb-dialog-title", id: host.id(view, "title") } } satisfies Part,
    body: { attributes: { class: "rb-dialog-body", id: host.id(view, "body") } } satisfies Part,
    footer: { attributes: { class: "rb-dialog-footer" } } satisfies Part,
  };
}
