import { suggest } from "../schema/names.ts";
import { RowboundError } from "../values/error.ts";
import type { Model } from "./model.ts";

const MODEL = "table label primaryKey foreignKeys describe search columns validate permissions version audit hooks";
const HOOKS = "open change choose insert duplicate delete beforeSave afterSave";
const COLUMN = `label help type storage default carryOver required readOnly allowBlank sensitive validate compute lookup
  length precision scale bits choices element format integerAs`;

/** Without the compiler's help, a misspelt key would be a rule that silently never runs. */
export function checkModelKeys(model: Model): void {
  const table = typeof model.table === "string" ? model.table : model.table?.name;
  const check = (given: object | undefined, keys: string, owner: string): void => {
    const known = keys.split(/\s+/);
    const wrong = Object.keys(given ?? {}).find((key) => !known.includes(key));
    if (wrong !== undefined)
      throw new RowboundError("invalid-model", `no \`${wrong}\` in ${owner}${suggest(wrong, known)}`);
  };
  check(model, MODEL, `the model of ${table}`);
  check(model.hooks, HOOKS, `the hooks of ${table}`);
  for (const [name, rules] of Object.entries(model.columns ?? {}))
    check(rules, COLUMN, `the rules of ${table}.${name}`);
}
