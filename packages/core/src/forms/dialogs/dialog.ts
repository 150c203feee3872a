import { batch } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import { button } from "../actions/action.ts";
import type { DialogView } from "../api/layout-views.ts";
import type { DialogSpec } from "../api/plugin.ts";
import type { View } from "../api/view.ts";
import { stack } from "../layout/containers.ts";
import { Context } from "../runtime/context.ts";
import { isEnter } from "../runtime/gestures.ts";
import { firstField } from "../runtime/places.ts";

/** A dialog as core's own code describes it, with the whole context at hand. */
export interface OwnDialog<T> extends Omit<DialogSpec<T>, "body"> {
  body(context: Context, finish: (result: T) => void): readonly View[];
}

/** Shows a dialog until it is answered or dismissed, or until its owner closes. */
export function openDialog<T>(spec: OwnDialog<T>, owner: Context): Promise<T | undefined> {
  const { session } = owner;
  if (owner.closed) return Promise.resolve(undefined);
  // It has no parent, so that it inherits no lock and passes no key to the form beneath it.
  const context = new Context(
    session,
    undefined,
    { label: spec.title },
    { source: owner.source, row: owner.row, fields: owner.fields },
  );
  owner.inner.add(context);
  context.onClose(() => owner.inner.delete(context));

  return new Promise((resolve, reject) => {
    const finish = (result: T | undefined) => {
      resolve(result);
      batch(() => context.close());
    };
    try {
      const view = dialogView(spec, context, finish);
      session.dialogs.value = [...session.dialogs.peek(), view];
      context.onClose(() => {
        resolve(undefined);
        session.dialogs.value = session.dialogs.peek().filter((open) => open !== view);
        session.tasks.wake();
      });
      session.tasks.wake();
    } catch (error) {
      context.close();
      reject(error);
    }
  });
}

function dialogView<T>(spec: OwnDialog<T>, context: Context, finish: (result: T | undefined) => void): DialogView {
  const inner = context.within();
  const content = spec.body(inner, finish);
  const body = stack(inner, () => content);
  const dismiss = () => finish(undefined);
  const answers = spec.buttons.map(({ answer, ...command }) => {
    const take = (result: T | undefined) => void (result !== undefined && finish(result));
    const run = () => {
      const result = answer();
      return result instanceof Promise ? result.then(take) : take(result);
    };
    return button(context, { ...command, run });
  });
  const cancel = button(context, { label: spec.dismiss ?? message("form.cancel", "Cancel"), run: dismiss });
  const primary = answers.find((action) => action.state.variant === "primary");
  const actions = [...answers, cancel];
  const initialFocus = firstField(inner) ?? (primary?.state.enabled ? primary : cancel);
  return context.view<DialogView>({
    kind: "dialog",
    state: () => ({
      body,
      actions,
      children: [body, ...actions],
      alert: spec.alert ?? false,
      size: spec.size ?? "small",
      initialFocus,
    }),
    methods: { dismiss },
    react(gesture, target) {
      if (!primary || !isEnter(gesture, target)) return undefined;
      void primary.run();
      return true;
    },
  });
}
