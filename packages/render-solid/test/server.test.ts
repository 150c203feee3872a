import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

/** Runs the built package in Node itself, where Solid resolves to its server build. */
function onServer(entry: string, web: string, before = ""): string {
  const program = `${before}
    const { createComponent, renderToString } = await import("${web}");
    const { createForm } = await import("@rowbound/core");
    const { createLive, Form } = await import("${entry}");
    const form = createForm({ values: { name: "Ada" } });
    console.log(renderToString(() => [createComponent(Form, { form }), createLive(form.field("name"))().text]));`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" });
}

const withoutMarkers = (html: string) => html.replace(/<!--.*?-->/g, "").trim();

test("on a Solid 2 server, a form shows nothing and its state can be read", () => {
  expect(withoutMarkers(onServer("@rowbound/render-solid", "@solidjs/web"))).toBe("Ada");
});

test("on a Solid 1.9 server too, where nothing of Solid 2 is installed", () => {
  const asSolid1 = `(await import("node:module")).registerHooks({
    resolve(name, context, next) {
      if (name.startsWith("@solidjs/")) throw new Error(name + " is of Solid 2");
      return next(context.parentURL?.includes("node_modules") ? name : name.replace(/^solid-js/, "solid-js-v1"), context);
    },
  });`;
  expect(withoutMarkers(onServer("@rowbound/render-solid/v1", "solid-js/web", asSolid1))).toBe("Ada");
});
