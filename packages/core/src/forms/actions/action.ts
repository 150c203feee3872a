import { signal } from "../../rules/live.ts";
import type { ActionNode, Words } from "../api/definition.ts";
import type { ActionState, ActionView } from "../api/layout-views.ts";
import { isView } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { commandFor } from "./built-in.ts";

/** What a button does, and when it can. */
export interface Command {
  readonly label: Words;
  readonly icon?: string;
  readonly iconOnly?: boolean;
  readonly tabStop?: boolean;
  readonly variant?: ActionState["variant"];
  readonly shortcut?: string;
  visible?(): boolean;
  enabled?(): boolean;
  run(): unknown;
}

/** A button in a new place inside `context`. */
export function button(context: Context, command: Command): ActionView {
  return actionView(context.within(), command);
}

export function actionNodeView(node: ActionNode, context: Context): ActionView {
  const { run } = node;
  const command: Command =
    typeof run === "string"
      ? commandFor(run, context)
      : { label: "", run: () => run({ form: context.form, view, row: context.row() }) };
  const view = actionView(context, {
    ...command,
    icon: node.icon ?? command.icon,
    iconOnly: node.iconOnly ?? (node.label === undefined && command.iconOnly),
    variant: node.variant ?? command.variant,
    shortcut: node.shortcut ?? command.shortcut,
  });
  return view;
}

export function actionView(context: Context, command: Command): ActionView {
  const busy = signal(false);
  const view: ActionView = context.view<ActionView>({
    kind: "action",
    state: ({ label, visible, enabled }) => ({
      label: label || context.say(command.label),
      visible: visible && command.visible?.() !== false,
      enabled: enabled && command.enabled?.() !== false,
      busy: busy.value,
      variant: command.variant ?? "normal",
      icon: command.icon,
      iconOnly: Boolean(command.iconOnly) && menusAround(context).length === 0,
      tabStop: command.tabStop ?? true,
      shortcut: command.shortcut,
    }),
    methods: {
      async run() {
        if (context.closed || busy.value || !view.state.enabled || !view.state.visible) return;
        for (const menu of menusAround(context)) menu.close();
        // The form's, since the button may be gone before its work has failed.
        await context.outermost.track(async () => {
          const work = command.run();
          if (!(work instanceof Promise)) return;
          busy.value = true;
          await work.finally(() => (busy.value = false));
        });
      },
    },
  });
  return view;
}

function menusAround({ parent }: Context): { close(): void }[] {
  const view = parent?.shown.value;
  return parent && view && isView(view, "menu") ? [view, ...menusAround(parent)] : [];
}
