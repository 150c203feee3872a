import { join } from "node:path";
import * as core from "@rowbound/core";
import { defineForm, detail, type FormDefinition, field, formToTypeScript, group, tabs, tags } from "@rowbound/core";
import * as fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { HOSTILE } from "../../../../test/support/hostile.ts";
import { runs } from "../../../../test/support/properties.ts";

const ODD = [
  "__proto__",
  "",
  "a b",
  'q"\\',
  "`$" + "{x}`",
  "*/",
  "</script>",
  "1st",
  "名前",
  "a\n\u2028\u202e\0",
  "\ud800",
  "\u{e0041}",
  "define",
];

function formNamed(name: string, label: string): FormDefinition {
  const page = group(label, [name, field(name, { visible: false, widget: "longText" })], { columns: 2 });
  return defineForm({
    table: name,
    layout: [tabs([page]), detail({ schema: name, name }, { via: name, label }), tags(name, { label })],
    fields: { [name]: { label } },
  });
}

function evaluate(source: string): unknown {
  const exports = {};
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  new Function("exports", "require", outputText)(exports, () => core);
  return Object.values(exports)[0];
}

test("the source reads as a person would write it", () => {
  const layout = [group("Billing", ["CustomerId", field("Total", { span: "full" })], { columns: 2 }), detail("Line")];
  expect(formToTypeScript({ table: "sales_order", layout, fields: { Total: { label: "Sum" } } })).toBe(
    `import { defineForm, detail, field, group } from "@rowbound/core";

export const salesOrderForm = defineForm({
  table: "sales_order",
  layout: [
    group("Billing", ["CustomerId", field("Total", { span: "full" })], { columns: 2 }),
    detail("Line"),
  ],
  fields: { Total: { label: "Sum" } },
});
`,
  );
});

test("the source gives the same definition for any name and any label, and hides no character", async () => {
  const words = fc.oneof(fc.constantFrom(...ODD), fc.string({ unit: "binary" }));
  const holds = fc.property(words, words, (name, label) => {
    const form = formNamed(name, label);
    const source = formToTypeScript(form);
    const again = evaluate(source) as FormDefinition;
    expect(again).toEqual(form);
    expect(Object.keys(again.fields ?? {})).toEqual([name]);
    expect(source.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}\u2028]|<\//u);
  });
  await fc.assert(holds, { ...runs(60), examples: [...ODD, ...HOSTILE].map((name): [string, string] => [name, name]) });
});

test("the source compiles under strict TypeScript", () => {
  const sources = [...ODD.map((name) => formToTypeScript(formNamed(name, name))), "export const wrong: number = '';"];
  const files = new Map(sources.map((source, index) => [join(import.meta.dirname, `form-${index}.ts`), source]));
  const config = ts.getParsedCommandLineOfConfigFile(
    join(import.meta.dirname, "../../tsconfig.json"),
    {},
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic() {},
    },
  );
  const options = {
    ...config?.options,
    paths: { "@rowbound/core": [join(import.meta.dirname, "../../src/index.ts")] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()].flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(errors.map(({ messageText }) => messageText)).toEqual(["Type 'string' is not assignable to type 'number'."]);
}, 180_000);

test("a function has no source, and the error says where it is", () => {
  const form = defineForm({ table: "t", layout: [field("a", { visible: () => true })] });
  expect(() => formToTypeScript(form)).toThrow("form.layout[0].visible is not plain data");
});
