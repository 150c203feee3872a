import { sameData } from "../../changes/same.ts";
import type { FormDefinition, Layout } from "../../forms/api/definition.ts";
import type { Form } from "../../forms/api/form.ts";
import { generateForm } from "../../forms/definition/generate.ts";
import { rootOf } from "../../forms/runtime/form.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { AppPlugin, ScreenContext } from "../api/definition.ts";
import { openDesigner } from "./editor/designer.ts";
import { ICONS } from "./editor/icons.ts";
import { baseOf, type DesignOptions, layOver, readDesigns, registeredBase } from "./stored.ts";

const BUTTON = "$design";

/**
 * Opens design mode over a form, for the generated form of its table. Says whether a design was stored: forms that are
 * opened from then on have it.
 *
 * @example if (await designForm(form, { store })) form = await openForm(db, "Invoice");
 */
export async function designForm<R>(
  form: Form<R>,
  options: DesignOptions & { readonly name?: string } = {},
): Promise<boolean> {
  const root = rootOf(form);
  const { db, table } = root.source;
  const base = registeredBase(db, { table, name: options.name });
  if (root.session.submission || base.layout) {
    const why = base.layout
      ? `a layout is registered for ${table.name}; change that in its code`
      : "this form has no table";
    throw new RowboundError("not-generated", `design mode is for the generated forms of tables, and ${why}`);
  }
  return root.session.tasks.run(() => openDesigner(root, base, options));
}

/**
 * Gives each generated form of an application a Design button, and shows it as it was designed. Its views are drawn by
 * the `designer` plugin of the renderer. List it before any plugin that amends layouts.
 *
 * @example const app = await openApp(driver, shop, { plugins: [designMode({ store })] });
 */
export function designMode(options: DesignOptions = {}): AppPlugin {
  const designable = new WeakMap<ScreenContext, FormDefinition>();

  async function design(form: Form, base: FormDefinition, { app, reopen }: ScreenContext): Promise<void> {
    if (!(await openDesigner(rootOf(form), base, { ...options, locked: app.state.locked }))) return;
    if (!(await reopen()))
      return app.announce(
        message("design.saved-for-later", "The design is saved. It shows when this screen is next opened."),
      );
    app.state.active?.state.form?.focus(BUTTON);
    app.announce(message("design.saved", "The design is saved."));
  }

  return {
    started: (db) => readDesigns(db, options),
    async amend(given, context) {
      const { db } = context;
      // Read anew each time, so that what another window has stored shows here too.
      const stored = await readDesigns(db, options);
      const base = baseOf(given);
      const generated = generateForm(db, base.table).layout;
      if (base.layout && !sameData(base.layout, generated)) return given;
      designable.set(context, base);
      const { form, problem } = stored.of(base);
      const shown = form ? layOver(base, form) : { ...base, layout: generated };
      const notice: Layout = problem ? [{ type: "text", text: problem, style: { tone: "warning" } }] : [];
      return { ...shown, layout: [...notice, ...shown.layout] };
    },
    opened(form, context) {
      const base = designable.get(context);
      if (!base) return;
      const label = message("design.open", "Design");
      const button = {
        type: "action",
        name: BUTTON,
        label,
        icon: ICONS.design,
        run: () => design(form, base, context),
      } as const;
      const hasSave = rootOf(form).session.presentation.actions?.includes("save");
      if (hasSave) form.add(button, { before: "save" });
      else form.addAction(button);
    },
  };
}
