import type { FieldView, FieldViewState } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { onKeys } from "../parts/keys.ts";
import type { Attributes, Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** From the end of a lookup's text, the arrow keys go through its buttons, at which Tab does not stop. */
function moveAmongButtons(event: KeyboardEvent, box: Element): void {
  const stops = [...box.querySelectorAll<HTMLElement>(".rb-input, :scope > .rb-button:enabled")];
  const at = stops.indexOf(event.target as HTMLElement);
  const input = box.querySelector("input");
  // The caret does not move in a text that is read-only.
  const isInText = input === event.target && !input?.readOnly && input?.selectionStart !== input?.value.length;
  if (at < 0 || isInText) return;
  const to = (index: number) => () => index in stops && stops[index]?.focus();
  onKeys({ ArrowRight: to(at + 1), ArrowLeft: to(at - 1) })(event, box);
}

/** What is around every field's control: its label, its marks, its help, and the box that holds the control. */
export function fieldParts(host: Host, view: FieldView) {
  const state = host.follow(view);
  return {
    state,
    root: viewPart(host, view, "rb-field", (now) => ({
      "data-kind": view.kind,
      "data-required": now.required,
      "data-readonly": now.readOnly,
      "data-disabled": !now.enabled,
      "data-dirty": now.dirty,
      "data-invalid": now.invalid,
      "data-busy": now.busy,
      "data-compact": now.compact,
    })),
    label: { attributes: { class: "rb-label", id: host.id(view, "label"), for: host.id(view) } } satisfies Part,
    mark: {
      attributes: () => ({ class: "rb-mark", "aria-hidden": true, title: state().dirtyText || undefined }),
    } satisfies Part,
    box: {
      attributes: { class: "rb-control" },
      on: view.kind === "combo" ? { keydown: moveAmongButtons } : {},
    } satisfies Part,
    help: { attributes: { class: "rb-help", id: host.id(view, "help") } } satisfies Part,
  };
}

/** Ties the element that takes a field's focus to its label, help and issues. */
export function controlAttributes(host: Host, view: FieldView, state: FieldViewState): Attributes {
  const described = [state.issues.length > 0 && "issues", state.help !== "" && "help"];
  return {
    id: host.id(view),
    "aria-labelledby": host.id(view, "label"),
    "aria-describedby": described.flatMap((piece) => (piece ? host.id(view, piece) : [])).join(" ") || undefined,
    "aria-invalid": state.invalid || undefined,
    "aria-required": state.required || undefined,
  };
}

/** The attributes of a control that is typed in. */
export function textAttributes(host: Host, view: FieldView, state: FieldViewState): Attributes {
  return {
    ...controlAttributes(host, view, state),
    class: "rb-input",
    placeholder: state.placeholder || undefined,
    readonly: state.readOnly,
    disabled: !state.enabled,
  };
}

export function isEditable({ enabled, readOnly }: FieldViewState): boolean {
  return enabled && !readOnly;
}
