import { sameData } from "../../changes/same.ts";
import type { CreateFormOptions } from "../../forms/api/values.ts";
import { createForm } from "../../forms/create-form.ts";
import { rootOf } from "../../forms/runtime/form.ts";
import { watch } from "../../rules/live.ts";
import type { AnyRow } from "../../rules/model.ts";
import { message } from "../../values/message.ts";
import type { Screen } from "../api/definition.ts";
import type { ScreenOptions } from "../definition/items.ts";
import { localeOptions } from "../runtime/frame.ts";

/** A form on the application's settings. It takes the layout, fields and rules that `createForm` does. */
export function settingsScreen(
  options: ScreenOptions & Pick<CreateFormOptions<AnyRow>, "layout" | "fields" | "rules" | "lists" | "validate"> = {},
): Screen {
  const { id = "settings", label = message("app.settings", "Settings"), icon = "settings", hidden, ...rest } = options;
  return {
    type: "screen",
    id,
    label,
    icon,
    hidden,
    open({ app: { settings }, db, formOptions }) {
      let shown = settings.state;
      const form = createForm<AnyRow>({
        ...rest,
        ...formOptions,
        ...localeOptions(db),
        title: label,
        values: shown,
        async onSubmit(values) {
          // Only what this person changed is written, so that it merges with what others have changed meanwhile.
          const changed = Object.entries(values).filter(([name, value]) => !sameData(value, shown[name]));
          await settings.set(Object.fromEntries(changed));
        },
      });
      const stop = watch(
        () => (form.state.dirty || form.state.saving ? undefined : settings.state),
        (stored) => {
          if (!stored || stored === shown) return;
          shown = stored;
          if (!sameData(form.values, stored)) form.load(stored);
        },
      );
      rootOf(form).onClose(stop);
      return form;
    },
  };
}
