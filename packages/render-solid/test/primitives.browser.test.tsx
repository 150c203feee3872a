import { createForm } from "@rowbound/core";
import { createField, createLive, Draw, Form } from "@rowbound/render-solid";
import { createSignal } from "solid-js";
import { expect, onTestFinished, test } from "vitest";
import { openGallery } from "../../../test/support/browser/gallery.ts";
import { pressKey, typeText } from "../../../test/support/browser/input.ts";
import { focused, one, show, stage } from "../../../test/support/browser/stage.ts";
import { starRating } from "../../../test/support/browser/stars/solid.tsx";
import { starSuite } from "../../../test/support/browser/suite/stars.ts";
import { settle } from "../../../test/support/browser/ui.ts";
import { render } from "./render.tsx";

starSuite((form, container) => render(() => <Form form={form} plugins={[starRating]} />, container));

test("createLive follows whichever object its function gives, and runs only what read it", async () => {
  const { form } = await openGallery();
  let runs = 0;
  function Summary() {
    const orders = createLive(form.source);
    const row = () => orders().current ?? form.source.insert();
    const reference = createLive(() => row().field("reference"));
    const total = createLive(() => row().field("total"));
    const counted = () => ++runs && total().text;
    return (
      <p>
        <b>{reference().text}</b> <i>{counted()}</i>
      </p>
    );
  }
  onTestFinished(render(() => <Summary />, stage()));
  const first = form.source.state.current;
  first?.set("reference", "One");
  await settle(form);
  expect([one("p").textContent, runs]).toEqual(["One €1,284.50", 1]);

  await form.source.moveTo(1);
  first?.set("reference", "Not shown");
  await settle(form);
  expect(one("p").textContent).toBe("PO-20418 -€42.00");
});

test("createField binds an input of one's own, with no <Form> around it", async () => {
  const form = createForm({ values: { age: 30 }, showIssues: "blur" });
  function Age() {
    const age = createField(form, "age");
    return (
      <label>
        <input ref={age.ref} /> {age.state().issues.length}
      </label>
    );
  }
  onTestFinished(render(() => <Age />, stage()));
  await settle(form);
  one<HTMLInputElement>("input").focus();
  await pressKey("End");
  await typeText("x");
  expect([focused().value, one("label").textContent]).toEqual(["30x", " 0"]);
  focused().blur();
  await settle(form);
  expect(one("label").textContent).toBe(" 1");
});

test("children of <Form> replace its layout, and keep its shortcuts, focus and dialogs", async () => {
  const form = createForm({ values: { name: "Ada", age: 30 } });
  const Age = () => <input id="age" ref={createField(form, "age").ref} />;
  const Page = () => (
    <Form form={form}>
      <Draw view={form.field("name")} />
      <Age />
    </Form>
  );
  const ui = await show((_, container) => render(() => <Page />, container), form);
  expect(await ui.has("Save")).toBe(false);
  one("#age").focus();
  await typeText("x");
  await ui.type("Name", "Grace");
  await ui.key("Control+s");
  expect(focused().id).toBe("age");
  void form.dialogs.message("Hello");
  await ui.idle();
  expect((await ui.dialog())?.text).toBe("Hello");
});

test("<Form> follows its form and its theme", async () => {
  const [first, second] = [createForm({ values: { one: "" } }), createForm({ values: { two: "" } })];
  const [form, setForm] = createSignal<typeof first | typeof second | undefined>(undefined);
  const [theme, setTheme] = createSignal<"light" | "dark">("light");
  const container = stage();
  onTestFinished(render(() => <Form form={form()} theme={theme()} />, container));
  expect(container.children).toHaveLength(0);
  for (const [next, label] of [
    [first, "One"],
    [second, "Two"],
  ] as const) {
    setForm(() => next);
    await settle(next);
    expect(one("label").textContent).toBe(label);
  }
  const input = one("input");
  setTheme("dark");
  await settle(second);
  expect([one(".rb").dataset.theme, one("input") === input]).toEqual(["dark", true]);
});
