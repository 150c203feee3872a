import { detail, group, tabs } from "@rowbound/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";
import * as edits from "../../src/app/design/definition/edits.ts";
import { childrenAt, entriesOf, isHolder, isTabs, nodesIn, rangeOf } from "../../src/app/design/definition/tree.ts";

const details = tabs([group("Lines", [detail("lines")]), group("Notes", [detail("notes")])]);
const START = { table: "orders", layout: [group("", ["a", "b", "c", "d"], { columns: 2 }), details] };

const leaves = ({ form }: Pick<edits.Selection, "form">) =>
  entriesOf(form.layout)
    .flatMap(({ node }) => (node.type === "field" ? node.column : node.type === "detail" ? String(node.table) : []))
    .sort();

/** Each takes a number with which to choose where it goes. */
const EDITS: ((selection: edits.Selection, choice: number) => edits.Selection)[] = [
  (selection) => edits.putInGroup(selection, "Group"),
  (selection) => edits.putInTab(selection, "Tab"),
  (selection) => edits.ungroup(selection),
  (selection) => edits.setOptions(selection, { visible: false }),
  (selection) => (selection.range.count === 1 ? edits.relabel(selection, "") : selection),
  (selection, choice) => {
    const slot = edits.nextSlot(selection, choice % 2 ? 1 : -1);
    return slot ? edits.move(selection, slot) : selection;
  },
  (selection, choice) => {
    const entries = entriesOf(selection.form.layout);
    const { node, path } = entries[choice % entries.length] ?? { node: "", path: [] };
    return edits.move(selection, isHolder(node) && choice % 3 ? { parent: path, index: 0 } : rangeOf(path));
  },
];

test("no run of edits loses or repeats a field, leaves a tab unnamed, or changes what it was given", async () => {
  const step = fc.record({ edit: fc.constantFrom(...EDITS), at: fc.nat(99), count: fc.nat(2), choice: fc.nat(99) });
  const holds = fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
    let form: edits.Selection["form"] = START;
    for (const { edit, at, count, choice } of steps) {
      const entries = entriesOf(form.layout);
      const range = rangeOf(entries[at % entries.length]?.path ?? []);
      const room = childrenAt(form.layout, range.parent).length - range.index;
      const before = JSON.stringify(form);
      const next = edit({ form, range: { ...range, count: Math.min(count + 1, room) } }, choice);
      expect(JSON.stringify(form)).toBe(before);
      expect(leaves(next)).toEqual(["a", "b", "c", "d", "lines", "notes"]);
      expect(nodesIn(next.form.layout, next.range)).toHaveLength(next.range.count);
      form = next.form;
    }
    for (const { node, holder } of entriesOf(edits.finish(form, String).layout)) {
      if (isTabs(node)) expect(node.children).not.toEqual([]);
      if (isTabs(holder)) expect(node.label).toMatch(/./);
    }
  });
  await fc.assert(holds, runs(150));
});

test("a field that steps down passes every place once, and a group passes over other groups", () => {
  const walk = (path: number[]) => {
    const places: string[] = [];
    let selection: edits.Selection = { form: START, range: rangeOf(path) };
    for (let slot = edits.nextSlot(selection, 1); slot; slot = edits.nextSlot(selection, 1)) {
      selection = edits.move(selection, slot);
      places.push([...selection.range.parent, selection.range.index].join("."));
    }
    return places;
  };
  expect(walk([0, 2])).toEqual(["0.3", "1", "1.0.0", "1.0.1", "1.1.0", "1.1.1", "2"]);
  expect(walk([0])).toEqual(["1"]);
});

test("a field called __proto__ takes a label, and an empty label takes it away", () => {
  const selection = { form: { table: "t", layout: ["__proto__"] }, range: rangeOf([0]) };
  const labelled = edits.relabel(selection, " Origin ");
  expect(Object.entries(labelled.form.fields ?? {})).toEqual([["__proto__", { label: "Origin" }]]);
  expect(edits.finish(edits.relabel(labelled, " ").form, String)).toStrictEqual(selection.form);
});
