import type { FileContent } from "../api/field-views.ts";

/** The first bytes of each format, read as Latin-1. SVG is left out on purpose: it can hold scripts. */
const SIGNATURES = [
  [/^\x89PNG/, "image/png", "png"],
  [/^\xff\xd8\xff/, "image/jpeg", "jpg"],
  [/^GIF8/, "image/gif", "gif"],
  [/^RIFF.{4}WEBP/s, "image/webp", "webp"],
  [/^.{4}ftypavi[fs]/s, "image/avif", "avif"],
  [/^BM.{4}\0{4}/s, "image/bmp", "bmp"],
  [/^%PDF-/, "application/pdf", "pdf"],
] as const;

/** Finds the type from the content, never from what a name or a sender claims. A name with no ending gets one. */
export function contentOf(name: string, bytes: Uint8Array): FileContent {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const [, type = "application/octet-stream", ending] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  return { name: ending && !name.includes(".") ? `${name}.${ending}` : name, type, bytes };
}

/** A table's or a column's name as the stem of a file's: with no folder, no ending and no hidden character in it. */
export function fileStem(name: string): string {
  return [...name.trim().replace(/[./\\:*?"<>|\p{C}]/gu, "_")].slice(0, 60).join("") || "_";
}

/** Whether a file passes a list such as `.pdf, image/*`. */
export function isAccepted(accept: string, name: string, types: readonly string[]): boolean {
  const patterns = accept.toLowerCase().match(/[^\s,]+/g) ?? [];
  const passes = (pattern: string) =>
    pattern.startsWith(".")
      ? name.toLowerCase().endsWith(pattern)
      : types.some((type) => (pattern.endsWith("/*") ? type.startsWith(pattern.slice(0, -1)) : type === pattern));
  return patterns.length === 0 || patterns.some(passes);
}
