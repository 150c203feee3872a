import { formFromJson } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import type { Location } from "../databases.ts";
import { tellLine } from "../terminal/output.ts";
import { designFileOf, fileStore } from "./file-store.ts";
import { type DesignList, NAME } from "./page-store.ts";

const refuse = (status: number, why: string) => new Response(why, { status });

/** Serves a database's designs to the page. A file that cannot be used is reported at once, and stops nothing. */
export async function designRoute(
  location: Location,
  readOnly: boolean,
): Promise<(request: Request) => Promise<Response>> {
  const store = fileStore(designFileOf(location));
  await store.readAll().catch((error) => tellLine(`rowbound: ${reasonOf(error)}`));

  async function answer(request: Request): Promise<Response> {
    if (request.method === "GET") {
      const list: DesignList = { version: 1, designs: [...(await store.readAll())] };
      return Response.json(list, { headers: { "cache-control": "no-store" } });
    }
    const name = new URL(request.url).searchParams.get(NAME);
    if (request.method !== "PUT" && request.method !== "DELETE") return refuse(405, "use GET, PUT or DELETE");
    if (readOnly) return refuse(403, "the server is read-only");
    if (name === null) return refuse(400, "the design has no name");
    if (request.method === "DELETE") await store.remove(name);
    else {
      const json = await request.text();
      try {
        formFromJson(json);
      } catch (error) {
        return refuse(400, reasonOf(error));
      }
      await store.write(name, json);
    }
    return new Response(null, { status: 204 });
  }
  return (request) => answer(request).catch((error) => refuse(500, reasonOf(error)));
}
