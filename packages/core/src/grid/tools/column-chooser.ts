import type { CheckView } from "../../forms/api/field-views.ts";
import { openDialog } from "../../forms/dialogs/dialog.ts";
import { blankState } from "../../forms/fields/binding.ts";
import { stack } from "../../forms/layout/containers.ts";
import type { Context } from "../../forms/runtime/context.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";

/** A check box for each column. The grid follows at once. */
export function chooseColumns({ columns, context }: Grid): Promise<unknown> {
  const body = (dialog: Context) => {
    const holder = dialog.within();
    const boxes = columns.all.map(({ key, label }) => {
      const place = holder.within(undefined, { label });
      const shows = () => !columns.setting(key).hidden;
      const set = (shown: unknown) => columns.change(key, { hidden: !shown });
      return place.view<CheckView>({
        kind: "check",
        state: (common) => ({ ...blankState(place, common), value: shows(), checked: shows() }),
        methods: { set, toggle: () => set(!shows()) },
      });
    });
    return [stack(holder, () => boxes, { direction: "grid", columns: 2 })];
  };
  const dismiss = message("form.close", "Close");
  return openDialog({ title: message("grid.columns", "Columns"), body, buttons: [], dismiss }, context);
}
