const MOST_ENTRIES = 2000;

/** Remembers what `make` gives for each key. Bounded, because a server meets whatever locales its clients name. */
export function cached<K, V>(make: (key: K) => V): (key: K) => V {
  const entries = new Map<K, V>();
  return (key) => {
    let value = entries.get(key);
    if (value === undefined) {
      if (entries.size >= MOST_ENTRIES) entries.clear();
      value = make(key);
      entries.set(key, value);
    }
    return value;
  };
}
