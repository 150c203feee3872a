import { createForm, type Form } from "@rowbound/core";
import { bindForm } from "@rowbound/render-dom";
import { expect, onTestFinished, test } from "vitest";
import { openGallery } from "../../../test/support/browser/gallery.ts";
import { click, pressKey, typeText } from "../../../test/support/browser/input.ts";
import { focused, one, stage } from "../../../test/support/browser/stage.ts";
import { settle } from "../../../test/support/browser/ui.ts";

function bind(form: Form, markup: string) {
  stage().innerHTML = `<form>${markup}</form>`;
  const unbind = bindForm(form, one("form"));
  onTestFinished(unbind);
  return unbind;
}

const control = (name: string) => one<HTMLInputElement>(`[name=${name}]`);

async function type(name: string, text: string): Promise<void> {
  control(name).focus();
  control(name).select();
  await typeText(text);
}

test("controls of every type edit the fields of their names, and follow undo", async () => {
  const { form } = await openGallery({ locale: "de-DE" });
  bind(
    form,
    `<input name="reference"><input name="total" type="number" step="0.01"><input name="placed" type="date">
     <input name="paid" type="checkbox"><textarea name="notes"></textarea>
     <select name="status"><option>Draft<option>Confirmed<option>Shipped</select>
     <input type="radio" name="carrier" value="Post"><input type="radio" name="carrier" value="Courier">
     <select name="customer_id"><option value="21">A<option value="22">B</select>
     <input name="id"><output name="total"></output><input type="hidden" name="csrf">`,
  );
  const shown = () => ["reference", "total", "placed", "status", "customer_id"].map((name) => control(name).value);
  const before = ["PO-20417", "1284.50", "2026-03-14", "Confirmed", "21"];
  expect([shown(), control("paid").checked, control("carrier").checked]).toEqual([before, true, true]);

  await type("reference", "R-1");
  await type("total", "2.03");
  await click(control("paid"));
  await click(one("[value=Courier]"));
  for (const name of ["status", "customer_id"]) {
    control(name).focus();
    await pressKey("ArrowDown");
  }
  Object.assign(control("placed"), { value: "2026-04-01" }).dispatchEvent(new Event("change"));
  await settle(form);
  expect(form.source.state.current?.values).toMatchObject({
    ...{ reference: "R-1", total: "2.03", placed: "2026-04-01", paid: false },
    ...{ status: "Shipped", carrier: "Courier", customer_id: 22 },
  });
  expect(one("output").textContent).toBe("2,03\u00a0€");

  one<HTMLFormElement>("form").reset();
  expect([shown(), control("paid").checked, control("carrier").checked]).toEqual([before, true, true]);
});

test("submit saves; a failed one shows the issue and focuses its control", async () => {
  const submitted: unknown[] = [];
  const form = createForm({ values: { name: "", age: 30 }, onSubmit: (values) => void submitted.push(values) });
  bind(form, '<input name="name"><input name="age"><p data-rb-issues="age"></p><button>Go</button>');
  await type("age", "abc");
  await click(one("button"));
  await settle(form);
  expect([submitted, focused().name, focused().ariaInvalid]).toEqual([[], "age", "true"]);
  expect(one("p").textContent).toBe(control("age").validationMessage);
  expect(one("p").textContent).not.toBe("");

  await type("age", "31");
  await pressKey("Enter");
  await settle(form);
  expect([submitted, one("p").textContent]).toEqual([[{ name: "", age: 31 }], ""]);
});

test("a control that is added later is bound, dialogs show, and unbinding ends it all", async () => {
  const form = createForm({ values: { name: "Ada" } });
  const unbind = bind(form, "");
  one("form").insertAdjacentHTML("afterbegin", '<input name="name">');
  const answer = form.dialogs.confirm("Sure?");
  await settle(form);
  await pressKey("Enter");
  expect([await answer, control("name").value]).toEqual([true, "Ada"]);

  unbind();
  await type("name", "Grace");
  expect(form.state.dirty).toBe(false);
  expect(one("form").outerHTML).toBe('<form><input name="name"></form>');
});

test("a name that is no column throws, unless the control opts out", () => {
  const form = createForm({ values: { name: "" } });
  stage().innerHTML = '<form><input name="nmae"></form>';
  expect(() => bindForm(form, one("form"))).toThrow(/did you mean `name`/);
  control("nmae").dataset.rbIgnore = "";
  bindForm(form, one("form"))();
});

test("a select of several edits a list, and keeps the items that it does not offer", async () => {
  const form = createForm({ values: { sizes: [40, 7, 38], name: "" } });
  const unbind = bind(form, '<select name="sizes" multiple><option>38<option>39<option>40</select>');
  const select = one<HTMLSelectElement>("select");
  const selected = () => [...select.selectedOptions].map(({ value }) => value);
  expect(selected()).toEqual(["38", "40"]);
  await click(one("option:nth-child(2)"));
  await settle(form);
  expect(form.values.sizes).toEqual([7, 39]);
  form.source.undo();
  expect(selected()).toEqual(["38", "40"]);
  unbind();
  select.name = "name";
  expect(() => bindForm(form, one("form"))).toThrow(/"select-multiple" cannot edit `name`/);
});
