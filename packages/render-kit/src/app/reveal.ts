/** Scrolls one list, and not the page around it as `scrollIntoView` would. */
export function reveal(item: Element, list: Element | null): void {
  if (!list) return;
  const [inner, outer] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
  const beyond = (before: number, after: number) => Math.min(before, 0) || Math.max(after, 0);
  list.scrollTop += beyond(inner.top - outer.top, inner.bottom - outer.bottom);
  list.scrollLeft += beyond(inner.left - outer.left, inner.right - outer.right);
}
