import type { FileView } from "@rowbound/core/renderer";
import { download, downscale, paintPreview } from "../parts/files.ts";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { controlAttributes, isEditable } from "./field.ts";

function put(view: FileView, file: File | undefined): void {
  const { downscale: longest } = view.state;
  if (file) void view.put(longest ? downscale(file, longest) : file);
}

/** Binds an `<input type="file">`. */
export function pickedPart(view: FileView): Part<HTMLInputElement> {
  return {
    on: {
      change(_, input) {
        put(view, input.files?.[0]);
        // Or picking the same file again would be no change.
        input.value = "";
      },
    },
  };
}

function previewPart(host: Host, view: FileView, setShown: (shown: boolean) => void): Part<HTMLCanvasElement> {
  const state = host.follow(view);
  let painted: unknown;
  host.onCleanup(() => {
    painted = undefined;
  });
  return {
    attributes: () => ({ role: "img", "aria-label": state().text || state().label }),
    update() {
      const { value, hasFile, compact } = state();
      return async (canvas) => {
        if (value === painted) return;
        painted = value;
        const wanted = () => painted === value;
        // After the renderer's update, in which state is not to be changed.
        await undefined;
        setShown(false);
        const shown = hasFile && (await paintPreview(canvas, await view.read(), compact ? 64 : 320, wanted));
        if (wanted()) setShown(shown);
      };
    },
  };
}

/** A file or an image: a place to drop it, its preview and description, and the buttons to pick and download it. */
export function fileParts(host: Host, view: FileView) {
  const state = host.follow(view);
  const [over, setOver] = host.signal(false);
  const [shown, setShown] = host.signal(false);
  const takes = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

  const root: Part = {
    attributes: () => ({ class: "rb-file", "data-over": over(), "data-empty": !state().hasFile }),
    on: {
      dragover(event) {
        if (!event.dataTransfer || !takes(event)) return;
        // Even when it is refused: the browser would open the file in place of the form.
        event.preventDefault();
        event.dataTransfer.dropEffect = isEditable(view.state) ? "copy" : "none";
        setOver(isEditable(view.state));
      },
      dragleave: () => setOver(false),
      drop(event) {
        if (!takes(event)) return;
        event.preventDefault();
        setOver(false);
        put(view, event.dataTransfer?.files[0]);
      },
    },
  };
  const input: Part<HTMLInputElement> = {
    ...pickedPart(view),
    attributes() {
      const attributes = controlAttributes(host, view, state());
      return {
        ...attributes,
        type: "file",
        title: state().pickLabel,
        accept: state().accept || undefined,
        disabled: !isEditable(state()),
        "aria-required": undefined,
        "aria-describedby": `${host.id(view, "text")} ${attributes["aria-describedby"] ?? ""}`.trim(),
      };
    },
  };
  const downloadButton: Part = {
    attributes: () => ({
      type: "button",
      class: "rb-button",
      title: state().downloadLabel,
      disabled: !state().enabled,
      "aria-label": state().downloadLabel,
      "data-icon-only": true,
    }),
    on: { click: () => view.read().then((content) => content && download(content)) },
  };
  return {
    state,
    isImage: view.widget === "image",
    icon: view.widget === "image" ? "image" : "file",
    root,
    thumbnail: { attributes: () => ({ class: "rb-thumbnail", "data-shown": shown() }) } satisfies Part,
    preview: previewPart(host, view, setShown),
    text: { attributes: { class: "rb-file-text", id: host.id(view, "text") } } satisfies Part,
    pick: { attributes: { class: "rb-file-pick" } } satisfies Part,
    input,
    downloadButton,
  };
}
