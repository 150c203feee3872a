export type {
  ExportOptions,
  FileFormat,
  ImportColumnOptions,
  ImportConventions,
  ImportFileOptions,
  ImportLimits,
  ImportOptions,
  ImportProgress,
  ImportSource,
} from "./api/options.ts";
export type {
  FileDetails,
  ImportColumn,
  ImportProblem,
  ImportReport,
  SampleRow,
  SettlingOption,
} from "./api/report.ts";
export { exportRows } from "./export/export-rows.ts";
export { importFile } from "./import-file.ts";
export { importRows, previewImport } from "./import-rows.ts";
export { defaultImportLimits } from "./limits.ts";
export { amendOptions } from "./options.ts";
