import type { FieldView, FieldViewState } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Attributes, Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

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
    box: { attributes: { class: "rb-control" } } satisfies Part,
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
