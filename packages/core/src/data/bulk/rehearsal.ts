import { or } from "../../query/filter.ts";
import { OK } from "../../rules/issue.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import type { Datasource, OpenOptions } from "../api/datasource.ts";
import { Connection } from "../database.ts";
import type { Shape } from "../shape/shape.ts";
import { openFilters } from "../source/opening.ts";
import { Source, sourceOf } from "../source/source.ts";
import type { UnitOptions } from "../unit/unit.ts";
import type { Bulk } from "./bulk.ts";
import { withoutSaveHooks } from "./save-hooks.ts";

/** A datasource in a new unit of work, which has read nothing and keeps no history. */
export async function emptySource(
  db: Connection,
  table: TableRef,
  options: OpenOptions & Pick<UnitOptions, "commit"> = {},
  fixed?: object,
): Promise<Source> {
  const unit = db.begin({ historyLimit: 0, commit: options.commit });
  const source = new Source(unit.store(table), options, undefined, fixed);
  source.fixed = [...source.fixed, ...(await openFilters(source))];
  source.attach().list.seed(undefined, []);
  return source;
}

/** Batches whose saves make every check and stop short of the database. `owned` is what their master gives them. */
export function rehearsalOn(db: Connection, table: Shape, options: OpenOptions = {}, owned?: AnyRow): Bulk {
  const models = withoutSaveHooks(db.options.models);
  const inner = new Connection(db.driver, db.schema, { ...db.options, models, live: false });
  const keyed = Object.values(owned ?? {}).every((value) => value !== undefined);
  const defaults = (): AnyRow => ({
    ...(typeof options.defaults === "function" ? options.defaults() : options.defaults),
    ...owned,
  });
  let reached = false;
  const commit: UnitOptions["commit"] = async () => {
    reached = true;
    return { ok: false, reason: "unavailable", message: "" };
  };
  return {
    table,
    commits: "none",
    begin: () =>
      emptySource(inner, table.tableName, { defaults, commit, permissions: options.permissions }, keyed ? owned : or()),
    async save(batch, saveOptions) {
      reached = false;
      const result = await batch.save(saveOptions);
      if (result.ok || reached) return OK;
      // A master that is not stored has no key to hand down yet.
      const issues = result.issues.filter(({ column }) => keyed || !Object.hasOwn(owned ?? {}, column ?? ""));
      const passes = result.reason === "invalid" && issues.every((issue) => issue.severity !== "error");
      return passes ? OK : { ...result, issues };
    },
  };
}

/** Tries rows out against a datasource's rules, and changes neither it nor the database. */
export function rehearse<R, S>(datasource: Datasource<R, S>): Bulk & { readonly fromMaster: readonly string[] } {
  const { master, store, table, options, state } = sourceOf(datasource);
  const permissions = { insert: state.canInsert, update: state.canUpdate };
  const { columns = [], references = [] } = master?.foreignKey ?? {};
  const key = references.map((name) => master?.source.cursor.row?.get(name));
  const owned = master && Object.fromEntries(columns.map((name, index) => [name, key[index]]));
  return { ...rehearsalOn(store.unit.db, table, { ...options, permissions }, owned), fromMaster: columns };
}
