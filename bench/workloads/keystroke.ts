import assert from "node:assert/strict";
import { connect, defineModel, memory } from "@rowbound/core";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { createForm } from "final-form";
import { createCheckpoints, createStore } from "tinybase";
import type { Trial, Workload } from "../harness/workload.ts";

interface Counts {
  validated: number;
  notified: number;
}

interface Fields {
  readonly names: readonly string[];
  readonly values: Record<string, string>;
  validate(value: unknown): string | undefined;
  listen(): void;
}

/** Types into one field after another, ten keys each, as a person does. */
function contestant(operations: number, open: (fields: Fields) => Promise<(name: string, text: string) => void>) {
  return async (size: number): Promise<Trial> => {
    const names = Array.from({ length: size }, (_, index) => `f${index}`);
    const counts: Counts = { validated: 0, notified: 0 };
    const type = await open({
      names,
      values: Object.fromEntries(names.map((name) => [name, "x"])),
      validate(value) {
        counts.validated++;
        return String(value).length > 50 ? "Too long." : undefined;
      },
      listen: () => void counts.notified++,
    });
    let keys = 0;
    return {
      operations,
      before: () => Object.assign(counts, { validated: 0, notified: 0 }),
      run() {
        for (let done = 0; done < operations; done++, keys++)
          type(names[Math.floor(keys / 10) % size] ?? "", `text ${keys}`);
      },
      check: () => assert(counts.validated >= operations && counts.notified >= operations),
    };
  };
}

export default {
  title: "A keystroke, by the number of fields, each with a validator and a subscriber",
  sizes: [200, 20, 1000, 2000],
  samples: 9,
  contestants: {
    Rowbound: contestant(20_000, async ({ names, values, validate, listen }) => {
      const model = defineModel({ table: "t", columns: Object.fromEntries(names.map((name) => [name, { validate }])) });
      const source = await (await connect(memory({ t: [{ id: 1, ...values }] }), { models: [model] })).open("t");
      const fields = new Map(names.map((name) => [name, source.state.current?.field(name)]));
      for (const field of fields.values()) field?.state$.subscribe(listen);
      return (name, text) => fields.get(name)?.input(text);
    }),
    TinyBase: contestant(20_000, async ({ names, values, validate, listen }) => {
      const store = createStore().setRow("t", "1", values);
      const checkpoints = createCheckpoints(store);
      for (const name of names) store.addCellListener("t", "1", name, listen);
      return (name, text) => {
        validate(text);
        store.setCell("t", "1", name, text);
        checkpoints.addCheckpoint();
      };
    }),
    "TanStack Form": contestant(100, async ({ names, values, validate, listen }) => {
      const form = new FormApi({ defaultValues: values });
      form.mount();
      const fields = new Map(
        names.map((name) => [
          name,
          new FieldApi({ form, name, validators: { onChange: ({ value }) => validate(value) } }),
        ]),
      );
      for (const field of fields.values()) {
        field.mount();
        field.store.subscribe(listen);
      }
      return (name, text) => fields.get(name)?.handleChange(text);
    }),
    "Final Form": contestant(100, async ({ names, values, validate, listen }) => {
      const form = createForm({ onSubmit() {}, initialValues: values });
      // With no `validateFields`, it would validate every field on each change.
      for (const name of names)
        form.registerField(
          name,
          listen,
          { value: true, error: true },
          { getValidator: () => validate, validateFields: [] },
        );
      return (name, text) => form.change(name, text);
    }),
  },
} satisfies Workload;
