import type { DefinitionStore } from "@rowbound/core";

export const DESIGNS_PATH = "/designs.json";
/** The query parameter that names the design to write or remove. */
export const NAME = "name";

export interface DesignList {
  readonly version: 1;
  readonly designs: readonly (readonly [name: string, json: string])[];
}

/** The server's designs, as its page reaches them. `search` is the page's query, which holds the token. */
export function pageStore(search: string): DefinitionStore {
  async function ask(method: string, name?: string, body?: string): Promise<Response> {
    const query = new URLSearchParams(search);
    if (name !== undefined) query.set(NAME, name);
    const answer = await fetch(`${DESIGNS_PATH}?${query}`, { method, body }).catch((cause) => {
      throw new Error("the server does not answer", { cause });
    });
    if (!answer.ok) throw new Error(await answer.text());
    return answer;
  }
  return {
    readAll: async () => new Map(((await (await ask("GET")).json()) as DesignList).designs),
    write: async (name, json) => void (await ask("PUT", name, json)),
    remove: async (name) => void (await ask("DELETE", name)),
  };
}
