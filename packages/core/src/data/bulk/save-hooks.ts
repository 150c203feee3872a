import type { Report } from "../../rules/live.ts";
import type { Model, ModelHooks } from "../../rules/model.ts";
import { isNotLoaded } from "../../rules/observe.ts";
import { LiveRow } from "../rows/row.ts";

type AfterSave = NonNullable<ModelHooks["afterSave"]>;

/** A row that is saved inside a transaction is not stored yet, and nobody may be told that it is. */
export class AfterSaves {
  readonly models: readonly Model[];
  readonly #due: [AfterSave, ...Parameters<AfterSave>][] = [];

  constructor(models: readonly Model[] | undefined, when: "now" | "later" | "never") {
    this.models = (models ?? []).map((model) => {
      const hook = model.hooks?.afterSave;
      if (!hook || when === "now") return model;
      const hold: AfterSave = (row, context) => void this.#due.push([hook, row, context]);
      return { ...model, hooks: { ...model.hooks, afterSave: when === "later" ? hold : undefined } };
    });
  }

  /** Calls the hooks that were held back, each again once the related rows that it asks for have loaded. */
  async run(report: Report): Promise<void> {
    for (const [hook, row, context] of this.#due.splice(0)) {
      const loads = row instanceof LiveRow ? row.store.unit.loads : undefined;
      const call = async (): Promise<void> => hook(row, context);
      const retry = (error: unknown): Promise<void> | void =>
        isNotLoaded(error) && loads?.busy ? loads.idle().then(call).catch(retry) : report(error);
      await call().catch(retry);
    }
  }
}

/** The models, for work that saves nothing. */
export function withoutSaveHooks(models: readonly Model[] = []): Model[] {
  return models.map((model) => ({ ...model, hooks: { ...model.hooks, beforeSave: undefined, afterSave: undefined } }));
}
