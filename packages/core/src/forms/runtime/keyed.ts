import { batch, signal, snapshot, watch } from "../../rules/live.ts";
import type { ViewContext } from "../api/plugin.ts";
import type { View } from "../api/view.ts";

/** Keeps a view for each key on show. A view lasts while its key is listed, and is closed after that. */
export function keyedViews<Key, V extends View>(
  context: ViewContext,
  readKeys: () => Key[],
  make: (key: Key) => readonly [place: ViewContext, view: V],
): () => readonly V[] {
  const keys = snapshot(readKeys);
  const views = signal<readonly V[]>([]);
  let made = new Map<Key, readonly [ViewContext, V]>();
  const update = (wanted: readonly Key[]) => {
    const before = made;
    made = new Map(wanted.map((key) => [key, before.get(key) ?? make(key)]));
    views.value = [...made.values()].map(([, view]) => view);
    for (const [key, [place]] of before) if (!made.has(key)) place.close();
  };
  context.onClose(
    watch(
      () => keys.value,
      (wanted) => batch(() => update(wanted)),
    ),
  );
  return () => views.value;
}
