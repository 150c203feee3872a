/** The page's choices are kept in its query, beside the local server's token, so that a reload or a link keeps them. */

export interface Choices {
  readonly page: "shop" | "side-by-side";
  readonly renderer: "solid" | "dom";
  readonly storage: "sqlite" | "pglite";
}

const query = new URLSearchParams(location.search);

/** A static site has no server, and so no token. */
export const hasServer = query.has("token");

export const chosen: Choices = {
  page: query.get("page") === "side-by-side" ? "side-by-side" : "shop",
  renderer: query.get("renderer") === "dom" ? "dom" : "solid",
  storage: query.get("storage") === "pglite" || !hasServer ? "pglite" : "sqlite",
};

/** The page's address with one choice changed. */
export function addressWith<Name extends keyof Choices>(name: Name, value: Choices[Name]): URL {
  const address = new URL(location.href);
  address.searchParams.set(name, value);
  return address;
}
