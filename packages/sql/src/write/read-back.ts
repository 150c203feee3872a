import type { Cells, ReadBack } from "@rowbound/core/driver";
import type { Job } from "../driver/job.ts";
import { select } from "../read/select.ts";
import { idOfCells, type Trail } from "./trail.ts";

/** Reads the written rows once the last step has run, so that they show what triggers did. Gives them by step. */
export function* readBack(trail: Trail, requests: readonly ReadBack[]): Job<(Cells | undefined)[]> {
  const rows = new Array<Cells | undefined>(trail.steps.length);
  for (const { table, columns } of requests) {
    const written: number[] = [];
    trail.steps.forEach((step, index) => {
      if (step.table.name === table.name && step.table.schema === table.schema) written.push(index);
    });
    for (const group of trail.groups(written)) {
      const selected = [...columns, ...group.columns.filter((name) => !columns.includes(name))];
      const places = group.columns.map((name) => selected.indexOf(name));
      const find = (keys: readonly Cells[]): Job<Cells[]> =>
        select(trail.context, { from: table, columns: selected, where: { op: "keys", columns: group.columns, keys } });

      const found = new Map<string | number, Cells>();
      for (const row of yield* find(group.keys)) found.set(idOfCells(places.map((place) => row[place])), row);
      for (let at = 0; at < group.indexes.length; at++) {
        const key = group.keys[at] ?? [];
        // A key can match in the database and yet be spelled otherwise: under a collation that ignores case, say.
        const row = found.get(idOfCells(key)) ?? (yield* find([key]))[0];
        rows[group.indexes[at] ?? 0] = selected.length > columns.length ? row?.slice(0, columns.length) : row;
      }
    }
  }
  return rows;
}
