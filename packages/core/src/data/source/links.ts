import { errorIssue, type Outcome } from "../../rules/issue.ts";
import { live } from "../../rules/live.ts";
import type { TableRef } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { Links } from "../api/datasource.ts";
import type { Row } from "../api/row.ts";
import { ownRow } from "../editing/field-edits.ts";
import { insertRow } from "../editing/insertion.ts";
import { link } from "../editing/linking.ts";
import { vetoable } from "../editing/veto.ts";
import { labelOfRow } from "../rows/label.ts";
import { searchChoices } from "../rows/lookup.ts";
import { NOT_LOADED } from "../rows/related.ts";
import { LiveRow } from "../rows/row.ts";
import { foreignKeyTo } from "../shape/relations.ts";
import { refersTo } from "./following.ts";
import type { Source } from "./source.ts";

/** A many-to-many relation is the junction's rows under the current row, shown as the rows that they refer to. */
export async function openLinks(source: Source, junction: TableRef, via: string | undefined): Promise<Links> {
  const { unit } = source.store;
  const { editor, related } = unit;
  const store = unit.store(junction);
  const near = foreignKeyTo(source.table, store.shape, via);
  const others = store.shape.foreignKeys.filter((key) => key !== near);
  const inKey = others.filter((key) => key.columns.every((name) => store.shape.primaryKey.includes(name)));
  const [far, ...more] = inKey.length > 0 ? inKey : others;
  if (!far || more.length > 0) {
    const problem = `${store.shape.name} is no junction: it needs one other foreign key beside that to ${source.table.name}`;
    throw new RowboundError("not-a-junction", problem);
  }
  const target = unit.store(far.table);

  const junctionRows = (): LiveRow[] | undefined => {
    const master = source.cursor.row;
    const rows = master ? related.children(master, store, near) : [];
    return rows === NOT_LOADED ? undefined : rows;
  };
  const own = live(() => {
    const master = source.cursor.row;
    master?.trackStatus();
    const rows = junctionRows();
    const linked = (rows ?? []).map((row) => related.parent(row, far));
    return {
      items: linked.flatMap((row) => (row && row !== NOT_LOADED ? [{ row, label: labelOfRow(row) }] : [])),
      loading: !rows || linked.includes(NOT_LOADED),
      readOnly:
        !master?.present ||
        !source.allows(master.exists ? "update" : "insert") ||
        !store.allows("insert") ||
        !store.allows("delete"),
    };
  }, unit.report);

  const edit = (given: Row, change: (master: LiveRow, row: LiveRow, links: LiveRow[]) => void): Outcome => {
    const master = source.cursor.row;
    if (!master || own.state.readOnly)
      return unit.refuse(errorIssue(message("read-only", "This field is read-only."), unit.locale));
    const row = ownRow(master, given, far);
    const work = (): void => {
      const current = master.details(store.shape, { via: near.name }) as readonly LiveRow[];
      change(
        master,
        row,
        current.filter((other) => refersTo(other, far, row)),
      );
    };
    return vetoable(unit, () => editor.edit(() => editor.followUp(work)));
  };
  const add = (master: LiveRow, row: LiveRow, links: LiveRow[]): void => {
    if (links.length > 0) return;
    const removed = [...store.dirty].find(
      (other) => !other.present && refersTo(other, near, master) && refersTo(other, far, row),
    );
    if (removed) {
      editor.setPresent(removed, true);
      return;
    }
    const added = new LiveRow(store, undefined);
    insertRow(added, { owner: { row: master, foreignKey: near } });
    link(added, far, row);
  };

  const prepare = (): Promise<void> => unit.whenLoaded(() => own.state);
  const close = (): void => void source.followers.delete(prepare);
  source.followers.add(prepare);
  await prepare();
  return {
    table: target.shape,
    get state() {
      return own.state;
    },
    state$: own.state$,
    search: (text, options = {}) => unit.reads.add(searchChoices(target, text, options)),
    add: (row) => edit(row, add),
    remove: (row) =>
      edit(row, (_master, _row, links) => {
        for (const other of links) other.delete();
      }),
    close,
    [Symbol.dispose]: close,
  };
}
