import type { StandardSchemaV1 } from "@standard-schema/spec";
import { LocalUnit, ROOT } from "../data/local/local-unit.ts";
import { LiveRow } from "../data/rows/row.ts";
import { withDeclaredComputed } from "../rules/declared-computed.ts";
import type { AnyRow, Model, RowReader, Verdict } from "../rules/model.ts";
import type { DeclaredTable } from "../schema/declare.ts";
import { suggest } from "../schema/names.ts";
import { RowboundError } from "../values/error.ts";
import { resolveLocale } from "../values/locale.ts";
import { type Locale, message, say } from "../values/message.ts";
import type { CreateFormOptions, PlainValues, ValuesForm } from "./api/values.ts";
import { registerForm } from "./definition/registry.ts";
import { assembleForm, rootOf } from "./runtime/form.ts";
import { Converter, tableOf } from "./values/convert.ts";
import { countProblem, type JsonSchema, partsOfJsonSchema } from "./values/from-json-schema.ts";
import { isRecord, partsOfObject, partsOfTable } from "./values/from-object.ts";
import { describeSchema } from "./values/from-standard-schema.ts";
import { checkerOf } from "./values/json-schema-check.ts";
import { pathsOf, select } from "./values/parts.ts";
import { Submitter } from "./values/submitter.ts";
import { type LocalTable, layoutOf, type Naming, SCHEMA, tablesOf } from "./values/tables.ts";

type InputOf<S extends StandardSchemaV1> = StandardSchemaV1.InferInput<S>;

interface AnyOptions extends CreateFormOptions<AnyRow, never> {
  readonly values?: object;
  readonly schema?: StandardSchemaV1 | JsonSchema;
  readonly table?: DeclaredTable;
}

/**
 * Makes a form that needs no database, at once. Its fields come from a Zod, Valibot or ArkType schema, a declared
 * table, a JSON Schema, or else from the values themselves. It has the same rules, undo and drafts as any other form.
 *
 * @example
 * const signup = createForm({
 *   values: { name: "", age: 30 },
 *   rules: { name: { required: true } },
 *   onSubmit: (values) => send(values),
 * });
 */
export function createForm<S extends StandardSchemaV1>(
  options: { readonly schema: S; readonly values?: Partial<NoInfer<InputOf<S>>> } & NoInfer<
    CreateFormOptions<InputOf<S>, StandardSchemaV1.InferOutput<S>>
  >,
): ValuesForm<InputOf<S>>;
export function createForm<R>(
  options: { readonly table: DeclaredTable<R>; readonly values?: Partial<NoInfer<R>> } & NoInfer<CreateFormOptions<R>>,
): ValuesForm<R>;
export function createForm<V = AnyRow>(
  options: { readonly schema: JsonSchema; readonly values?: Partial<NoInfer<V>> } & NoInfer<CreateFormOptions<V>>,
): ValuesForm<V>;
export function createForm<V extends object>(
  options: { readonly values: V } & NoInfer<CreateFormOptions<V>>,
): ValuesForm<V>;
export function createForm(given: object): unknown {
  const options: AnyOptions = given;
  const { values = {}, schema, lists = {}, locked = [], onSubmit } = options;
  if (!isRecord(values)) throw new RowboundError("invalid-values", "`values` must be an object of named properties");
  const locale = resolveLocale(options);
  const { parts, leftOut } = partsOf(options, locale);
  const rules = options.table ? withDeclaredComputed(options.rules, options.table) : options.rules;
  const listOptions = (path: string) => (Object.hasOwn(lists, path) ? lists[path] : undefined);
  const naming: Naming = {
    label: options.label,
    locale,
    settings: (table) => (table === ROOT ? { ...options, rules } : listOptions(table)),
    hasDefaults: (table) => schema !== undefined || listOptions(table)?.item !== undefined,
  };
  const tables = tablesOf(parts, naming);
  const names = tables.slice(1).map((table) => table.schema.name);
  const stray = Object.keys(lists).find((path) => !names.includes(path));
  if (stray !== undefined)
    throw new RowboundError("unknown-list", `the values have no list \`${stray}\`${suggest(stray, names)}`);

  const converter = new Converter(parts);
  const submitter = new Submitter({
    converter,
    schema: isStandard(schema) ? schema : schema && checkerOf(schema, leftOut, locale),
    defaults: options.mode === "create" ? values : undefined,
    local: () => local,
    submit: (result) => onSubmit?.(result as never),
  });
  const modelOf = (table: LocalTable): Model => {
    const bySchema = (row: RowReader) => (row instanceof LiveRow ? submitter.check(row) : undefined);
    const counts = table.lists.some(([, list]) => list.min || list.max)
      ? [(row: RowReader) => countsOf(table, row, local)]
      : [];
    return {
      ...table.model,
      validate: [table.model.validate ?? [], isStandard(schema) ? bySchema : [], counts].flat(),
    };
  };
  const local: LocalUnit = new LocalUnit(
    { defaultSchema: SCHEMA, tables: tables.map((table) => table.schema) },
    { ...options, models: tables.map(modelOf) },
    converter.toTables(values),
    (next) => submitter.accept(next),
  );
  const { source } = local;
  for (const { schema, fields } of tables.slice(1)) registerForm(source.db, { table: schema.name, fields });

  const fields = tables[0]?.fields ?? {};
  const computed = source.table.columns.filter(({ cell }) => cell < 0).map(({ name }) => name);
  const { form, start } = assembleForm({
    source,
    options,
    submission: submitter,
    presentation: {
      ...options,
      fields: { ...fields, ...Object.fromEntries(locked.map((path) => [path, { ...fields[path], readOnly: true }])) },
      layout: options.layout ?? [...layoutOf(parts, naming), ...computed],
      actions: options.actions ?? ["reset", "save"],
    },
  });
  rootOf(form).onClose(() => source.close());
  start();
  const load = (next: Partial<PlainValues<AnyRow>>) => {
    submitter.load(next);
    rootOf(form).session.attempted.value = false;
  };
  return Object.defineProperties(form, { values: { get: () => converter.fromRows(local) }, load: { value: load } });
}

function isStandard(schema: unknown): schema is StandardSchemaV1 {
  return Object(schema) === schema && "~standard" in Object(schema);
}

function partsOf({ values, schema, table, lists = {}, include, exclude = [] }: AnyOptions, locale: Locale) {
  const described = isStandard(schema) ? describeSchema(schema) : schema;
  const item = (path: string) => (Object.hasOwn(lists, path) ? lists[path]?.item : undefined);
  const all = described
    ? partsOfJsonSchema(described, isStandard(schema) ? undefined : locale)
    : table
      ? partsOfTable(table)
      : partsOfObject(values ?? {}, item);
  const parts = select(all, include, exclude);
  const missing = include?.find(
    (path) => typeof path === "string" && !pathsOf(select(all, undefined, exclude)).includes(path),
  );
  if (typeof missing === "string") {
    const hint = suggest(missing, pathsOf(select(all, undefined, exclude)));
    throw new RowboundError("unknown-column", `\`include\` names \`${missing}\`, which the values do not have${hint}`);
  }
  const shown = new Set(pathsOf(parts));
  if (parts.length > 0) return { parts, leftOut: pathsOf(described ? all : []).filter((path) => !shown.has(path)) };
  throw new RowboundError(
    "no-fields",
    "the form would have no fields; give `values`, a `table`, or the `schema` of an object",
  );
}

/** The limits that a JSON Schema sets on the length of a row's lists. */
function countsOf({ lists, schema }: LocalTable, row: RowReader, local: LocalUnit): Verdict {
  if (!(row instanceof LiveRow) || row.checks.scrutiny === "none") return undefined;
  const { db } = local.source;
  return lists.flatMap(([path, { min, max }]) => {
    const table = tableOf(schema.name, path);
    const problem = countProblem(local.items(row, table).length, min, max);
    const params = problem && { field: db.table(table).label, issue: say(problem, db.locale) };
    return params ? say(message("form.issue-at", "{field}: {issue}", params), db.locale) : [];
  });
}
