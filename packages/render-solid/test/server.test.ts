/** The built package, in an application that is rendered on a server and hydrated. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { transformAsync } from "@babel/core";
import { chromium } from "playwright";
import { build, type Plugin } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import type { SolidMajor } from "../compile.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const entry = `${root}application.js`;

const application = (major: SolidMajor) => `
  import { createForm } from "@rowbound/core";
  import { createField, createLive, Form } from "@rowbound/render-solid${major === 1 ? "/v1" : ""}";
  import * as web from "${major === 1 ? "solid-js/web" : "@solidjs/web"}";
  const Echo = (props) => <p>{props.text}</p>;
  function App() {
    const form = createForm({ values: { name: "Ada" } });
    const name = createLive(form.field("name"));
    const own = createField(form, "name");
    return <main><Form form={form} /><Echo text={name().text} /><input id="own" ref={own.ref} /></main>;
  }`;

const START = {
  ssr: 'console.log(web.generateHydrationScript() + "<div>" + web.renderToString(() => <App />) + "</div>");',
  dom: 'window.served = document.querySelector("p"); web.hydrate(() => <App />, document.querySelector("div"));',
};

async function bundle(major: SolidMajor, generate: keyof typeof START): Promise<string> {
  const jsx = { generate, hydratable: true };
  const compiled = await transformAsync(application(major) + START[generate], {
    cwd: root,
    filename: entry,
    ...(major === 1 ? { presets: [["solid", jsx]] } : { plugins: [["module:@solidjs/babel-plugin", jsx]] }),
  });
  const plugin: Plugin = {
    name: "application",
    enforce: "pre",
    resolveId(id) {
      if (major === 1 && id.startsWith("@solidjs/")) throw new Error(`${id} is of Solid 2.`);
      if (major === 1 && /^solid-js(\/|$)/.test(id)) return this.resolve(id.replace("solid-js", "solid-js-v1"), entry);
      return id === entry ? id : undefined;
    },
    load: (id) => (id === entry ? compiled?.code : undefined),
  };
  const result = await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [plugin],
    ssr: { noExternal: true },
    build: { write: false, minify: false, ssr: generate === "ssr", rolldownOptions: { input: entry } },
  });
  return "output" in result ? result.output[0].code : "";
}

test.for([2, 1] as const)(
  "with Solid %i, a server shows state but no form, which appears on hydration",
  async (major) => {
    const input = await bundle(major, "ssr");
    const html = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
    expect(html).toMatch(/<p[^>]*>Ada<\/p>/);
    expect(html).not.toContain("rb-");

    const browser = await chromium.launch(await chromiumLaunchOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.setContent(html);
    await page.addScriptTag({ type: "module", content: await bundle(major, "dom") });
    await page.getByLabel("Name").fill("Grace");
    expect(await page.evaluate("[served.isConnected, served.textContent, own.value]")).toEqual([
      true,
      "Grace",
      "Grace",
    ]);
  },
);
