export type { DialogReading, FieldReading, TableReading, TabReading, TestFile } from "./ui.ts";
