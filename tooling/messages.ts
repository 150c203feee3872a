import { globSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export interface SourceMessage {
  readonly code: string;
  readonly text: string;
  readonly file: string;
}

/** Every `message("code", "English")` in the packages' sources. A call without literals has an empty code and text. */
export function sourceMessages(): SourceMessage[] {
  const cwd = fileURLToPath(new URL("../packages/", import.meta.url));
  const files = globSync("*/src/**/*.{ts,tsx}", { cwd }).filter((file) => !file.includes("scenarios"));
  return files.sort().flatMap((file) => {
    const found: SourceMessage[] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "message") {
        const [code, text] = node.arguments;
        if (code && text && ts.isStringLiteralLike(code) && ts.isStringLiteralLike(text))
          found.push({ code: code.text, text: text.text, file });
        else found.push({ code: "", text: "", file });
      }
      ts.forEachChild(node, visit);
    };
    const source = readFileSync(cwd + file, "utf8");
    if (source.includes("message(")) visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
    return found;
  });
}
