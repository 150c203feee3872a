// Checks the direction of imports between packages, and between core's layers.
import { globSync, readFileSync } from "node:fs";
import ts from "typescript";
import { faultOf } from "./import-rules.ts";

const files = globSync("{packages,apps}/*/src/**/*.{ts,tsx}").map((file) => file.replaceAll("\\", "/"));
const faults = files.flatMap((file) =>
  ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(file, fileName);
    return fault ? [`${file}: "${fileName}" ${fault}`] : [];
  }),
);
console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${files.length} files run one way.`);
process.exitCode = faults.length > 0 || files.length === 0 ? 1 : 0;
