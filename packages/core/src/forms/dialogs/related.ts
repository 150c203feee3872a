import type { Datasource } from "../../data/api/datasource.ts";
import type { Lookup, Row } from "../../data/api/row.ts";
import { abandonSince } from "../../data/editing/replay.ts";
import { isEmpty } from "../../data/shape/column-values.ts";
import { sourceOf } from "../../data/source/source.ts";
import { message } from "../../values/message.ts";
import { button, type Command } from "../actions/action.ts";
import { addEmptyRow } from "../actions/insert.ts";
import type { FormEvent } from "../api/definition.ts";
import type { ActionView } from "../api/layout-views.ts";
import type { View } from "../api/view.ts";
import { fieldsLayout } from "../definition/generate.ts";
import { registeredForm } from "../definition/registry.ts";
import type { FieldBinding } from "../fields/binding.ts";
import { rowName } from "../fields/naming.ts";
import type { Context } from "../runtime/context.ts";
import { errorsOf, findView } from "../runtime/tree.ts";
import { openDialog } from "./dialog.ts";

/** A lookup's buttons. What their dialogs change is pending in the form's own unit of work. */
export function relatedButtons(binding: FieldBinding): ActionView[] {
  const { context, node, column } = binding;
  const through = (ask: (source: Datasource, lookup: Lookup) => Promise<Row | undefined>) => async () => {
    const { field } = binding;
    const lookup = field?.lookup;
    if (!lookup) return;
    const source = await lookup.open();
    const chosen = await ask(source, lookup).finally(() => source.close());
    if (chosen) binding.edit(() => lookup.choose(chosen), field);
  };
  const mayCreate = column.foreignKey && context.source.db.table(column.foreignKey.table).permissions?.insert !== false;
  const field = () => ({ field: binding.label });
  const commands: Record<string, Omit<Command, "label"> & { words(): Command["label"] }> = {
    browse: {
      words: () => message("form.browse", "Browse {field}", field()),
      visible: () => !binding.readOnly,
      run: through(async (source, lookup) => {
        const chosen = await lookup.current();
        if (chosen) await source.moveTo(chosen);
        return browse(context, source, binding.label);
      }),
    },
    open: {
      words: () => message("form.open", "Open {field}", field()),
      enabled: () => !isEmpty(binding.field?.state.value) || Boolean(binding.field?.state.label && !binding.searchText),
      run: through(async (source, lookup) => {
        const row = await lookup.current();
        if (row) await edit(binding, source, row);
        return undefined;
      }),
    },
    new: {
      words: () => message("form.create", "New {field}", field()),
      visible: () => !binding.readOnly && mayCreate === true,
      run: through((source) => create(binding, source)),
    },
  };
  return (node.buttons ?? (context.compact ? [] : (["browse", "open", "new"] as const))).flatMap((icon) => {
    const command = commands[icon];
    if (!command) return [];
    return button(context, {
      ...command,
      icon,
      iconOnly: true,
      tabStop: false,
      get label() {
        return command.words();
      },
    });
  });
}

/** The search box, the pager and the headings are inside the list too, but belong to no row. */
function isLoose(view: View): boolean {
  return view.kind === "input" || view.kind === "action" || view.kind === "toolbar" || view.kind === "table";
}

function browse(owner: Context, source: Datasource, title: string): Promise<Row | undefined> {
  const { fields } = registeredForm(source.db, source.table) ?? {};
  const body = (context: Context, finish: (row: Row) => void) => {
    const take = ({ row, view }: FormEvent) => {
      if (row && !isLoose(view)) finish(row);
    };
    const list = { type: "list", search: true, pageSize: 10, on: { doubleClick: take, enter: take } } as const;
    return [context.within({ source, fields }).show(list)];
  };
  const current = () => source.state.current;
  // Enter may come before the answer to the search that was typed.
  const answer = () => searched(source).then(current);
  const choose = { label: message("form.choose", "Choose"), enabled: () => current() !== undefined, answer };
  return openDialog({ title, size: "large", body, buttons: [{ ...choose, variant: "primary" }] }, owner);
}

/** One search may be waiting behind the one under way. */
async function searched(source: Datasource): Promise<void> {
  for (let round = 0; round < 2; round++) await source.idle();
}

/** The row in the definition that is registered for its table, or else in a generated one. */
function recordBody({ node }: FieldBinding, source: Datasource, row: Row) {
  const { layout = fieldsLayout(source.table), fields } = registeredForm(source.db, source.table, node.form) ?? {};
  return (context: Context) => [
    context.within({ source, row: () => row, fields }).show({ type: "group", children: layout }),
  ];
}

async function edit(binding: FieldBinding, source: Datasource, row: Row): Promise<void> {
  // Details follow the cursor. If it cannot reach the row, they would show another's, so there must be no row at all.
  if (!(await source.moveTo(row))) await source.filter({ $op: "or", filters: [] });
  const body = recordBody(binding, source, row);
  const dismiss = message("form.close", "Close");
  await openDialog({ title: rowName(row), size: "large", body, buttons: [], dismiss }, binding.context);
}

async function create(binding: FieldBinding, source: Datasource): Promise<Row | undefined> {
  const { context } = binding;
  const { unit } = sourceOf(source).store;
  const { clock } = unit.editor;
  const row = addEmptyRow(source);
  if (!row) return undefined;
  const answer = async () => {
    row.checks.scrutinise("changes");
    void row.state;
    await source.idle();
    if (!row.state.issues.some(({ severity }) => severity === "error")) return row;
    context.session.attempted.value = true;
    const dialog = context.form.state.dialogs.at(-1);
    const first = dialog && findView(dialog, (view) => errorsOf(view) > 0);
    // An error that no field here shows is left to the save, which names it.
    return first ? void context.form.focus(first) : row;
  };
  const title = message("form.create", "New {field}", { field: binding.label });
  const buttons = [{ label: message("form.ok", "OK"), variant: "primary", answer }] as const;
  const created = await openDialog({ title, size: "large", body: recordBody(binding, source, row), buttons }, context);
  if (!created && row.isNew && !unit.closed) {
    abandonSince(unit, clock);
    // The history may be too short to reach back that far.
    row.delete();
  }
  return created;
}
