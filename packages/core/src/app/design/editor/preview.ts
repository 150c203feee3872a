import { sameData } from "../../../changes/same.ts";
import type { Datasource } from "../../../data/api/datasource.ts";
import type { Layout } from "../../../forms/api/definition.ts";
import type { View } from "../../../forms/api/view.ts";
import type { Context } from "../../../forms/runtime/context.ts";
import { keyedViews } from "../../../forms/runtime/keyed.ts";
import { findView, pathTo } from "../../../forms/runtime/tree.ts";
import { derive, watch } from "../../../rules/live.ts";
import { keyOf, moveToKey } from "../../runtime/address.ts";
import { isHolder, isWithin, mapNodes, nodesIn, type Path, patched, rangeOf } from "../definition/tree.ts";
import { layOver } from "../stored.ts";
import type { Workbench } from "./workbench.ts";

const SELECTED = { className: "rb-designed" };

/** The form's current row in a unit of work of its own, which is never saved: the preview can be tried out safely. */
export async function openSample({ db, table, state }: Datasource): Promise<Datasource> {
  const sample: Datasource = await db.open(table, { where: state.where, count: "later" });
  try {
    const key = keyOf(state.current);
    if (key) await moveToKey(sample, key);
    if (!sample.state.current && sample.state.canInsert) sample.insert();
    return sample;
  } catch (error) {
    sample.close();
    throw error;
  }
}

/** The design as a form. What is selected is marked and brought into view, and a field that gets the focus is selected. */
export function previewViews(context: Context, bench: Workbench, sample: Datasource): () => readonly View[] {
  const nameOf = (path: Path) => `$preview/${path}`;
  const hasRow = derive(() => sample.state.current !== undefined);

  /** Labels follow by themselves where there is a row, so that typing one does not build the form, and read it, anew. */
  let last: unknown;
  let builds = 0;
  const build = derive(() => {
    const { result } = bench;
    const shape = hasRow.value ? mapNodes(result.layout, ({ node }) => patched(node, { label: undefined })) : result;
    if (!sameData(shape, last)) builds++;
    last = shape;
    return builds;
  });

  const followed = (): Layout =>
    mapNodes(bench.result.layout, ({ node, path }) => {
      const label = () => {
        const [now] = nodesIn(bench.result.layout, rangeOf(path));
        if (now?.type === "field") return bench.nameAt(path);
        return now ? bench.ownLabel(now) : "";
      };
      const style = () => {
        const { range } = bench.selection;
        return path.length === range.parent.length + 1 && isWithin(path, range) ? SELECTED : undefined;
      };
      const own = isHolder(node) ? { name: nameOf(path) } : { on: { focus: () => bench.select(rangeOf(path)) } };
      return { ...node, ...own, ...(hasRow.value && { label, style }) };
    });

  const views = keyedViews(
    context,
    () => [build.value],
    () => {
      const place = context.within({ source: sample, fields: layOver(bench.setup.base, bench.result).fields });
      return [place, place.show({ type: "group", children: followed() })];
    },
  );

  const reveal = ({ root, parent, index }: { root: View | undefined; parent: Path; index: number }) => {
    const named = (path: Path) => root && findView(root, ({ name }) => name === nameOf(path));
    const target = named([...parent, index]) ?? named(parent);
    const way = (root && target && pathTo(root, target)) ?? [];
    for (const [depth, child] of way.entries()) way[depth - 1]?.reveal?.(child);
  };
  context.onClose(watch(() => ({ root: views()[0], ...bench.selection.range }), reveal));
  return views;
}
