import { openDialog } from "../../forms/dialogs/dialog.ts";
import { looseCheck } from "../../forms/fields/loose-choices.ts";
import { stack } from "../../forms/layout/containers.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";

/** A check box for each column. The grid follows at once. */
export function chooseColumns({ columns, context }: Grid): Promise<unknown> {
  const body = (dialog: Context) => {
    const holder = dialog.within();
    const boxes = columns.all.map(({ key, label }) =>
      looseCheck(holder, {
        label,
        get: () => !columns.setting(key).hidden,
        set: (shown) => columns.change(key, { hidden: !shown }),
      }),
    );
    return [stack(holder, () => boxes, { direction: "grid", columns: 2 })];
  };
  const dismiss = message("form.close", "Close");
  return openDialog({ title: message("grid.columns", "Columns"), body, buttons: [], dismiss }, context);
}
