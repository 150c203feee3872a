import type { FileContent, PickedFile } from "@rowbound/core/renderer";

function blobOf({ bytes, type }: Pick<FileContent, "bytes" | "type">): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
}

/** Hands bytes to the browser, to save under a name. */
export function download(content: FileContent): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blobOf(content));
  link.download = content.name;
  link.click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Draws an image on a canvas, no larger than `longest` pixels on a side. Says whether it had to shrink it. */
function drawScaled(image: ImageBitmap, canvas: HTMLCanvasElement, longest: number): boolean {
  const scale = Math.min(1, longest / Math.max(image.width, image.height));
  canvas.width = Math.max(1, Math.round(image.width * scale));
  canvas.height = Math.max(1, Math.round(image.height * scale));
  const surface = canvas.getContext("2d");
  if (surface) surface.imageSmoothingQuality = "high";
  surface?.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  return scale < 1;
}

async function decode(blob: Blob): Promise<ImageBitmap | undefined> {
  try {
    return await createImageBitmap(blob);
  } catch {
    return undefined;
  }
}

/** Gives a file that is small enough already, or is no image, back as it is. */
export async function downscale(file: File, longest: number): Promise<PickedFile> {
  const image = await decode(file);
  const canvas = document.createElement("canvas");
  if (!image || !drawScaled(image, canvas, longest)) return file;
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, file.type, 0.9));
  if (!blob) return file;
  // A browser writes PNG in place of a format that it can only read.
  const name = blob.type === file.type ? file.name : file.name.replace(/(\.\w+)?$/, ".png");
  return new File([blob], name, { type: blob.type });
}

/**
 * Paints an image, unless `wanted` says that it no longer is, and says whether it did. A canvas needs no `blob:` in a
 * Content-Security-Policy, and keeps only the pixels that it shows.
 */
export async function paintPreview(
  canvas: HTMLCanvasElement,
  content: FileContent | undefined,
  longest: number,
  wanted: () => boolean,
): Promise<boolean> {
  const image = content?.type.startsWith("image/") ? await decode(blobOf(content)) : undefined;
  if (image && wanted()) drawScaled(image, canvas, longest * devicePixelRatio);
  else image?.close();
  return image !== undefined;
}
