import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium } from "playwright";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../../../test/support/bundle.ts";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

const APP = `
  import { createForm, mount } from "./rowbound.js";
  window.violations = [];
  addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
  const form = createForm({
    values: { name: "", tags: ["a"], photo: new Uint8Array() },
    fields: { name: { style: { color: "rgb(1, 2, 3)" } }, photo: { widget: "image" } },
    onSubmit: ({ name }) => form.dialogs.message("Hello " + name),
  });
  mount(form, document.body);`;

test("the single-file build runs with no bundler, under a strict Content-Security-Policy", async () => {
  const scripts = new Map([
    ["/app.js", APP],
    ["/rowbound.js", await readFile(new URL("../dist/standalone.js", import.meta.url), "utf8")],
  ]);
  const server = createServer(({ url = "" }, response) => {
    const script = scripts.get(url);
    response.writeHead(200, {
      "content-type": script ? "text/javascript" : "text/html",
      "content-security-policy": POLICY,
    });
    response.end(script ?? '<!doctype html><meta charset="utf-8"><script type="module" src="app.js"></script>');
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch(await chromiumLaunchOptions());
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);

  const name = page.getByRole("textbox", { name: "Name" });
  await name.fill("Ada");
  expect(await name.evaluate((input) => getComputedStyle(input).color)).toBe("rgb(1, 2, 3)");
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "a.png", mimeType: "image/png", buffer: await name.screenshot() });
  await page.getByRole("img").waitFor();
  await page.getByRole("button", { name: "Save" }).click();
  await page.getByRole("alertdialog").getByText("Hello Ada").waitFor();
  expect([await page.evaluate("violations"), errors]).toEqual([[], []]);
});

test("a renderer made of listed plugins leaves the other widgets and their styles out of the bundle", async () => {
  const others = /combobox|tablist|\.rb-menu-item|separator|createImageBitmap|\.rb-table|\.rb-combo|\.rb-tab\b/g;
  const whole = await bundle('import { mount } from "@rowbound/render-dom"; window.mount = mount;');
  const small = await bundle(
    'import { createRenderer, inputs } from "@rowbound/render-dom"; window.mount = createRenderer([inputs]);',
  );
  expect(new Set(whole.match(others)).size).toBe(8);
  expect(small).toContain("rb-picker");
  expect(small.match(others)).toBeNull();
});
