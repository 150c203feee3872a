import { message } from "@rowbound/core/renderer";
import type { ImportOptions, ImportProgress } from "./api/options.ts";
import { Refusal } from "./problems.ts";

/** Reports progress, lets a page draw and the runtime collect, and ends the import if it was called off. */
export async function pace({ onProgress, signal }: ImportOptions, progress: ImportProgress): Promise<void> {
  onProgress?.(progress);
  await new Promise((resolve) => setTimeout(resolve, 0));
  if (signal?.aborted) throw new Refusal(message("import-cancelled", "The import was cancelled."));
}
