/** Follows the pointer until it is released. `end` is told whether that was a drop, or a cancelled drag. */
export function drag(
  start: MouseEvent,
  move: (event: MouseEvent) => void,
  end?: (dropped: boolean) => void,
): () => void {
  const page = (start.target as Element).ownerDocument;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const finish = (dropped: boolean) => {
    if (listening.signal.aborted) return;
    listening.abort();
    end?.(dropped);
  };
  page.addEventListener("pointermove", (event) => (event.buttons === 0 ? finish(false) : move(event)), options);
  page.addEventListener("pointerup", () => finish(true), options);
  page.addEventListener("pointercancel", () => finish(false), options);
  // A tap sends its mouse events after the pointer has gone.
  page.addEventListener("mouseup", () => finish(true), options);
  return () => finish(false);
}
