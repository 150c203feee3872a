const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function adopt(element: Element, styles: readonly string[]): void {
  const page = element.ownerDocument;
  const root = element.isConnected ? (element.getRootNode() as Document | ShadowRoot) : page;
  // Simulated DOMs, such as jsdom, have no adopted sheets.
  if (!root.adoptedStyleSheets || !page.defaultView) return;
  const known = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  sheets.set(page, known);
  for (const css of styles) {
    let sheet = known.get(css);
    if (!sheet) {
      sheet = new page.defaultView.CSSStyleSheet();
      sheet.replaceSync(css);
      known.set(css, sheet);
    }
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/**
 * Adds CSS to the document or shadow root of an element, as constructed sheets: a strict Content-Security-Policy
 * allows these, where it refuses `<style>`. They stay for the next form.
 */
export function adoptStyles(element: Element, styles: readonly string[]): (() => void) | undefined {
  adopt(element, styles);
  if (element.isConnected || typeof ResizeObserver === "undefined") return undefined;
  // Its root is not known yet. It gets a size once it has one, before it is painted.
  const observer = new ResizeObserver(() => {
    if (!element.isConnected) return;
    observer.disconnect();
    adopt(element, styles);
  });
  observer.observe(element);
  return () => observer.disconnect();
}
