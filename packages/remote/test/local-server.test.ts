import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { serveLocally } from "@rowbound/remote/node";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { expect, onTestFinished, test } from "vitest";
import { insert, openOffice, plan } from "./support/office.ts";
import { runScript } from "./support/process.ts";

const addFolder = () => plan(insert("folders", { owner: "me" }));

async function serve() {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-page-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = join(folder, "page");
  mkdirSync(files);
  writeFileSync(join(files, "index.html"), "<h1>Page</h1>");
  writeFileSync(join(files, "app.js"), "start()");
  writeFileSync(join(folder, "beside.txt"), "private");
  const handler = createHandler({
    driver: (await openOffice()).database.driver,
    policy: allowAll(),
    limits: { bodyBytes: 10_000 },
  });
  const server = await serveLocally({
    handler,
    files,
    routes: { "/settings": () => Response.json({ theme: "dark" }) },
  });
  onTestFinished(server.close);
  const { origin, port, search } = new URL(server.url);
  /** Unlike `fetch`, this sends the path and the Host as they are given. */
  const status = (path: string, headers = {}) =>
    new Promise((resolve, reject) => {
      request({ host: "127.0.0.1", port, path, headers }, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });
  return { ...server, origin, port, search, status, handler };
}

test("the printed address opens the page in a browser and the database in `remote`", async () => {
  const { url, origin, search } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const page = await fetch(url);
  expect([await page.text(), page.headers.get("x-frame-options")]).toEqual(["<h1>Page</h1>", "DENY"]);
  const script = await fetch(`${origin}/app.js`, {
    headers: { cookie: page.headers.get("set-cookie")?.split(";")[0] ?? "" },
  });
  expect([await script.text(), script.headers.get("content-type")]).toEqual([
    "start()",
    expect.stringMatching(/javascript/),
  ]);
  expect(await (await fetch(`${origin}/settings${search}`)).json()).toEqual({ theme: "dark" });
  await using db = await connect(remote(`${url}#/customers`));
  expect((await db.open("customers")).state.count).toBe(3);
});

test("nothing is served without the token, and the page's cookie reaches only files", async () => {
  const { url, origin, status } = await serve();
  const cookie = (await fetch(url)).headers.get("set-cookie")?.split(";")[0] ?? "";
  for (const path of ["/", "/?token=wrong", "/app.js", "/settings"]) expect(await status(path)).toBe(403);
  for (const path of ["/", "/settings"]) expect(await status(path, { cookie })).toBe(403);
  await expect(remote(origin, { headers: { cookie } }).catalogue()).rejects.toThrow(/whole address that was printed/);
  expect((await serve()).search).not.toBe(new URL(url).search);
});

test("another Host or Origin is refused even with the token, as is a file outside the page's folder", async () => {
  const { url, port, search, status } = await serve();
  expect(await status(`/${search}`, { host: `localhost:${port}` })).toBe(200);
  expect(await status(`/${search}`, { host: `rebound.test:${port}` })).toBe(403);
  expect(await status(`/${search}`, { origin: "http://other.test" })).toBe(403);
  expect(await remote(url, { headers: { origin: "http://other.test" } }).commit(addFolder())).toMatchObject({
    reason: "unavailable",
  });
  for (const path of ["/../beside.txt", "/%2e%2e/beside.txt", "/..%2fbeside.txt"])
    expect(await status(path + search)).toBeOneOf([400, 404]);
});

test("a port that is taken is named", async () => {
  const { port, handler } = await serve();
  await expect(serveLocally({ handler, port: Number(port) })).rejects.toThrow(`port ${port}: it is in use`);
});

test("a save that is too large is rejected with the limit, and one to a stopped server is unavailable", async () => {
  const { url, close } = await serve();
  const driver = remote(url);
  const large = await driver.commit(plan(insert("folders", { owner: "x".repeat(200_000) })));
  expect(large).toMatchObject({ reason: "rejected", violations: [{ message: expect.stringMatching(/bodyBytes/) }] });
  await close();
  await expect(driver.catalogue()).rejects.toMatchObject({ code: "unavailable" });
  expect(await driver.commit(addFolder())).toMatchObject({ reason: "unavailable" });
});

test("an open live stream does not keep a finished Node program alive", async () => {
  const { url } = await serve();
  const { child, exited, nextLine } = runScript("watching-client.ts", url);
  expect(await nextLine()).toBe("changed");
  await remote(url).commit(addFolder());
  expect(await nextLine()).toBe("changed");
  child.stdin.end();
  expect(await exited).toEqual([0, null]);
});
