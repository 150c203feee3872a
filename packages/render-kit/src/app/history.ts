import type { AddressHistory } from "@rowbound/core";

/** Keeps the address after the `#` of the page's location, so that it needs nothing of the server. */
export function hashHistory(): AddressHistory {
  const write = (method: "pushState" | "replaceState") => (address: string) => {
    try {
      history[method](history.state, "", `${location.pathname}${location.search}#${address}`);
    } catch {
      // Safari refuses more than 100 writes in 10 seconds, as a held arrow key makes. The next one catches up.
    }
  };
  return {
    read: () => location.hash.slice(1),
    push: write("pushState"),
    replace: write("replaceState"),
    listen(listener) {
      addEventListener("popstate", listener);
      return () => removeEventListener("popstate", listener);
    },
  };
}
