import { derive, type Live, live } from "../../rules/live.ts";
import type { Column, DatasourceState } from "../api/datasource.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Source } from "./source.ts";

export function stateOf(source: Source): Live<DatasourceState> {
  const { list, cursor, store } = source;
  const { editor, saver, anyDirty, locked, report } = store.unit;
  let revisions = 0;
  const revision = derive(() => {
    void list.count;
    return ++revisions;
  });
  return live(() => {
    editor.historyChanged.track();
    const master = source.master?.source.cursor.row;
    master?.trackStatus();
    return {
      count: list.count,
      counting: list.window.counting,
      current: cursor.row,
      position: cursor.position,
      revision: revision.value,
      loading: list.loading.value,
      error: list.error.value,
      where: source.where.value,
      orderBy: source.orderBy.value,
      canInsert: source.allows("insert") && (!source.master || !!master?.present),
      canUpdate: source.allows("update"),
      canDelete: source.allows("delete"),
      readOnlyReason: source.table.readOnlyReason ?? locked.value,
      dirty: anyDirty.value || saver.unsettled.value,
      canUndo: locked.value === undefined && editor.history.done.length > 0,
      canRedo: locked.value === undefined && editor.history.undone.length > 0,
      saving: saver.saving.value,
      conflicts: saver.conflicts.all,
    };
  }, report);
}

export function columnOf(source: Source, info: ColumnDef): Column {
  const own = live(
    () => ({
      label: info.label,
      readOnly: info.readOnly || !(source.allows("update") || source.allows("insert")),
      sort: source.orderBy.value.find((sort) => sort.column === info.name)?.direction,
    }),
    source.store.unit.report,
  );
  return {
    name: info.name,
    info,
    get state() {
      return own.state;
    },
    state$: own.state$,
  };
}
