/** The catalogue, models and layout that a form's parts stand for. */
import { ROOT } from "../../data/local/local-unit.ts";
import { ID, OWNER } from "../../data/local/tables.ts";
import type { ColumnRules, Model, RowReader } from "../../rules/model.ts";
import type { ColumnSchema, TableSchema } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { RowboundError } from "../../values/error.ts";
import { type Locale, message, say } from "../../values/message.ts";
import type { FieldOptions, FieldsOptions, Layout, LayoutNode } from "../api/definition.ts";
import { cellOf, tableOf } from "./convert.ts";
import { flatten, join, type ListPart, type Part, type ValuePart } from "./parts.ts";

export const SCHEMA = "form";

type Labeller = (name: string, path: string) => string;

/** What the form's owner says about one table. */
interface TableSettings extends Pick<Model, "validate" | "hooks"> {
  readonly rules?: Readonly<Record<string, ColumnRules | undefined>>;
  readonly fields?: FieldsOptions;
}

export interface LocalTable {
  readonly schema: TableSchema;
  readonly model: Model;
  readonly fields: FieldsOptions;
  /** Its lists, by their paths in its rows. */
  readonly lists: readonly (readonly [path: string, part: ListPart])[];
}

export interface Naming {
  readonly label?: Labeller;
  readonly locale: Locale;
  settings(table: string): TableSettings | undefined;
  /** Whether a list's new rows start with the values that its parts were read from. */
  hasDefaults(table: string): boolean;
}

function labelFor(part: Part, path: string, { label }: Pick<Naming, "label">): string {
  return part.label ?? label?.(part.key, path) ?? labelOf(part.key);
}

/** A check box with two states always has a value, so to require it is to ask for the tick, as in HTML. */
function tickRules({ required }: ColumnRules, locale: Locale) {
  const check = (ticked: unknown, row: RowReader) =>
    !ticked &&
    (typeof required !== "function" || required(row)) && {
      code: "required",
      message: say(message("form.tick-required", "This must be checked."), locale),
    };
  return required ? [check] : [];
}

export function tablesOf(
  parts: readonly Part[],
  naming: Naming,
  name = ROOT,
  label = "",
  owner?: string,
): LocalTable[] {
  const { rules = {}, fields = {}, validate, hooks } = naming.settings(name) ?? {};
  const flat = flatten(parts);
  assertDistinct(
    flat.map(([path]) => path),
    name,
  );
  const values = flat.filter((entry): entry is [string, ValuePart] => entry[1].kind === "value");
  const lists = flat.filter((entry): entry is [string, ListPart] => entry[1].kind === "list");
  const own = <T>(record: Readonly<Record<string, T | undefined>>, path: string) =>
    Object.hasOwn(record, path) ? record[path] : undefined;

  const fieldOf = ([path, part]: [string, ValuePart]): [string, FieldOptions] => [
    path,
    { ...part.field, ...own(fields, path) },
  ];
  const rulesOf = ([path, part]: [string, ValuePart]): [string, ColumnRules] => {
    const given = own(rules, path) ?? {};
    const start = owner === undefined ? null : cellOf(part, naming.hasDefaults(name) ? part.initial : undefined);
    const isSecret =
      (fieldOf([path, part])[1].widget ?? (/pass(word|phrase)/i.test(part.key) ? "password" : "")) === "password";
    return [
      path,
      {
        label: labelFor(part, tableOf(name, path), naming),
        required: part.required,
        allowBlank: part.empty === "",
        sensitive: isSecret,
        ...(start !== null && { default: start }),
        ...part.rules,
        ...given,
        validate: [
          part.rules?.validate ?? [],
          part.empty === false ? tickRules(given, naming.locale) : [],
          given.validate ?? [],
        ].flat(),
      },
    ];
  };

  const key: ColumnSchema = { name: ID, type: "integer", nullable: false, hasDefault: true, generated: "identity" };
  const columns: ColumnSchema[] = [
    key,
    ...(owner === undefined ? [] : [{ name: OWNER, type: "integer", nullable: false } as const]),
    ...values.map(([path, { type, facets, empty }]) => ({
      name: path,
      type,
      ...facets,
      nullable: empty !== false,
      hasDefault: empty === false,
    })),
  ];
  const link = { name: OWNER, columns: [OWNER], references: [ID], onDelete: "cascade", onUpdate: "cascade" } as const;
  const foreignKeys = owner === undefined ? [] : [{ ...link, table: { schema: SCHEMA, name: owner } }];
  const table: LocalTable = {
    schema: { schema: SCHEMA, name, kind: "table", columns, primaryKey: [ID], foreignKeys, uniqueKeys: [] },
    model: {
      table: name,
      label,
      ...(owner === undefined && { describe: () => "" }),
      validate,
      hooks,
      columns: { ...rules, ...Object.fromEntries(values.map(rulesOf)) },
    },
    fields: { ...fields, ...Object.fromEntries(values.map(fieldOf)) },
    lists,
  };
  const inner = lists.flatMap(([path, list]) => {
    const listName = tableOf(name, path);
    return tablesOf(list.parts, naming, listName, labelFor(list, listName, naming), name);
  });
  return [table, ...inner];
}

/** A field for each value, a titled group for each object, and a table for each list. */
export function layoutOf(parts: readonly Part[], naming: Naming, table = ROOT, prefix = ""): Layout {
  return parts.map((part): LayoutNode => {
    const path = join(prefix, part.key);
    const name = tableOf(table, path);
    if (part.kind === "value") return path;
    if (part.kind === "list") return { type: "detail", name, table: name, layout: listsIn(part, naming, name) };
    return {
      type: "group",
      name,
      label: labelFor(part, name, naming),
      children: layoutOf(part.parts, naming, table, path),
    };
  });
}

function listsIn({ parts }: ListPart, naming: Naming, table: string): Layout {
  const lists = flatten(parts).flatMap(([key, part]) => (part.kind === "list" ? { ...part, key } : []));
  return layoutOf(lists, naming, table);
}

/** Two values under one column's name would overwrite each other. */
function assertDistinct(paths: readonly string[], table: string): void {
  const taken = new Set([ID, OWNER]);
  for (const path of paths) {
    if (taken.has(path)) {
      const why =
        path === ID || path === OWNER ? "is a name that a form keeps for itself" : "is the path of two values";
      throw new RowboundError(
        "invalid-values",
        `\`${tableOf(table, path)}\` ${why}; name it in \`exclude\`, or rename it`,
      );
    }
    taken.add(path);
  }
}
