import type { Model } from "../../rules/model.ts";
import type { TableSchema } from "../../schema/catalogue.ts";

export const PLACEHOLDER = /\{([^{}]+)\}/g;

const BY_PREFERENCE = [/^(full|display)?name$/, /^(title|label|subject|company(name)?|username)$/];
const LAST_RESORT = [/(name|title)$/, /^(email|code|number|reference|sku|description)$/];

/** The columns that a model's `describe` names, if it is a format. */
export function describedBy(model: Model | undefined): string[] {
  const format = typeof model?.describe === "string" ? model.describe : "";
  return [...format.matchAll(PLACEHOLDER)].map((match) => match[1] ?? "");
}

/** The columns that a row is described, searched and sorted by. */
export function labelColumnsOf(table: TableSchema, model: Model | undefined): readonly string[] {
  const stored = new Set(table.columns.map((column) => column.name));
  const given = (model?.search ?? describedBy(model)).filter((name) => stored.has(name));
  return given.length > 0 ? given : guessLabelColumns(table, model);
}

/** A name or a title; a first and a last name; a column named after the table; else a short required text, or the key. */
export function guessLabelColumns(table: TableSchema, model: Model | undefined): readonly string[] {
  const bare = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const referring = new Set(table.foreignKeys.flatMap((key) => key.columns));
  const texts = table.columns.filter(
    ({ name, type }) =>
      (type === "text" || (type === "other" && table.kind === "view")) &&
      !referring.has(name) &&
      !model?.columns?.[name]?.sensitive &&
      !/password|secret|token/i.test(name),
  );
  const named = (pattern: RegExp): string | undefined => texts.find((column) => pattern.test(bare(column.name)))?.name;
  const [first, last] = [named(/^(first|given|fore)name$/), named(/^(last|family|sur)name$/)];
  const own = bare(table.name);
  const afterTable = texts.find(({ name }) => [own, `${own}name`, `${own.replace(/s$/, "")}name`].includes(bare(name)));
  if (first && last) return [first, last];
  const best =
    BY_PREFERENCE.map(named).find(Boolean) ??
    afterTable?.name ??
    LAST_RESORT.map(named).find(Boolean) ??
    texts.find((column) => !column.nullable)?.name;
  if (best !== undefined) return [best];
  return table.primaryKey.length > 0 ? table.primaryKey : table.columns.slice(0, 1).map((column) => column.name);
}
