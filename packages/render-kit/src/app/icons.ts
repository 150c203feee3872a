const ICONS: ReadonlyMap<string, string> = new Map([
  ["app", "M2.5 4h7M6.5 8h7M2.5 12h7M12.5 4h1M2.5 8h1M12.5 12h1"],
  ["table", "M2 3h12v10H2zM2 6.5h12M6.5 6.5V13"],
  ["view", "M2 5.5h9.5V13H2zM2 8.3h9.5M4.5 3H14v7.5"],
  ["form", "M3 2h10v12H3zM5.5 5.5h5M5.5 8h5M5.5 10.5h2.5"],
  ["report", "M2.5 2.5v11h11M5.5 11V8M8.5 11V4.5M11.5 11V6.5"],
  ["action", "M9 1.8 3.5 9H8l-1 5.2L12.5 7H8z"],
  ["settings", "M2 5h6M11.5 5H14M2 11h2.5M8 11h6M8 3.3h3.5v3.4H8zM4.5 9.3H8v3.4H4.5z"],
  ["menu", "M2.5 4h11M2.5 8h11M2.5 12h11"],
]);

/** What to give a renderer's icon: one of the application's own outlines, or else the name as it is. */
export function appIcon(name: string | undefined): string {
  return ICONS.get(name ?? "form") ?? name ?? "";
}
