import { RowboundError } from "@rowbound/core";
import type { CanvasView } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

/** A `<canvas>` with the screen's own pixels. The painter works in CSS pixels, and starts with the text's colour. */
export function canvasPart(host: Host, view: CanvasView): Part<HTMLCanvasElement> {
  return {
    ...viewPart(host, view, "rb-canvas", ({ label, width, height }) => ({
      role: label ? "img" : undefined,
      "aria-label": label || undefined,
      "aria-hidden": label ? undefined : true,
      "--_width": `${width}px`,
      "--_ratio": `${width} / ${height}`,
    })),
    mounted: (canvas) =>
      view.attach(() => {
        // Setting the size clears the picture and the surface's state.
        canvas.width = Math.round(view.state.width * devicePixelRatio);
        canvas.height = Math.round(view.state.height * devicePixelRatio);
        const surface = canvas.getContext("2d");
        if (!surface) throw new RowboundError("no-canvas", "This DOM cannot paint. Show the form in a browser.");
        surface.scale(devicePixelRatio, devicePixelRatio);
        surface.fillStyle = surface.strokeStyle = getComputedStyle(canvas).color;
        return surface;
      }),
  };
}
