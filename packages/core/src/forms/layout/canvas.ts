import { watch } from "../../rules/live.ts";
import type { CanvasNode } from "../api/definition.ts";
import type { CanvasView } from "../api/layout-views.ts";
import type { Context } from "../runtime/context.ts";

export function canvasView({ width = 300, height = 150, paint }: CanvasNode, context: Context): CanvasView {
  return context.view<CanvasView>({
    kind: "canvas",
    state: () => ({ width, height }),
    methods: {
      attach: (prepare) =>
        // Painting is the read that is followed, so there is nothing left to do when it has run.
        watch(
          () => context.closed || context.guard(() => paint(prepare(), { row: context.row(), width, height })),
          () => {},
        ),
    },
  });
}
