import type { GridExtension } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { ImportOptions } from "../api/options.ts";

const ICON = "M8 10.5v-8M5 5.5l3-3 3 3M2.5 11.5v2h11v-2";

/**
 * Adds Import to a grid's menu. Its dialog previews the mapping and the problems. The rows stay pending, as one undo
 * step. `options` are those that each file starts with.
 *
 * @example
 * await openForm(db, "Invoice", { plugins: [gridPlugin({ extensions: [gridImport(), gridExport()] })] });
 */
export function gridImport(options: Omit<ImportOptions, "signal" | "onProgress"> = {}): GridExtension {
  return {
    menu: (grid, context) => [
      {
        type: "action",
        label: message("import-menu", "Import…"),
        icon: ICON,
        enabled: () => !grid.state.readOnly,
        async run() {
          // `enabled` is asked only while there is a row.
          if (grid.state.readOnly) return context.form.announce(message("import-locked", "These rows are read-only."));
          const { importDialog } = await import("./import-dialog.ts");
          await importDialog(context, options);
        },
      },
    ],
  };
}
