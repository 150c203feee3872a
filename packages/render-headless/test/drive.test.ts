import { createForm, field, group, tabs } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { scenarios } from "@rowbound/render-headless/scenarios";
import { expect, test } from "vitest";

function mounted() {
  const values = {
    name: "",
    code: "",
    secret: "",
    city: "",
    open: false,
    size: "S",
    a: { note: "" },
    b: { note: "" },
    rows: [{ cell: 1 }],
  };
  const main = [
    "name",
    field("code", { readOnly: true }),
    field("secret", { visible: false }),
    "open",
    field("size", { options: ["S"] }),
  ];
  const layout = [
    tabs([group("Main", main), group("Address", ["city"])]),
    group("A", ["a.note"]),
    group("B", ["b.note"]),
    { type: "detail", table: "rows" },
  ];
  const form = createForm({ locale: "en-US", values, layout, rules: { city: { required: true } } });
  return { form, ui: drive(form) };
}

test.each([
  ["fill", ["Code", "x"], '"Code" is read-only'],
  ["fill", ["Secret", "x"], '"Secret" is hidden'],
  ["fill", ["City", "x"], '"City" is in the tab "Address"; press that first'],
  ["fill", ["Cell", "1"], '"Cell" is in the rows of "Rows"; use `row`'],
  ["fill", ["Note", "x"], "narrow it down with `within`"],
  ["fill", ["Nmae", "x"], 'On show: "Name", "Code"'],
  ["fill", ["Open", "x"], "use `toggle`"],
  ["fill", ["Name", "a\nb"], "takes no line break"],
  ["choose", ["Size", "L"], 'has no option "L"'],
  ["press", ["Reset"], '"Reset" is disabled'],
])("%s%j is refused: %s", async (step, args, why) => {
  const { ui, form } = mounted();
  await expect(ui[step](...args)).rejects.toMatchObject({
    code: "not-possible",
    message: expect.stringContaining(why),
  });
  expect(form.state.dirty).toBe(false);
});

test("a closed or unmounted form cannot be driven", async () => {
  const [first, second] = [mounted(), mounted()];
  first.form.close();
  second.ui.unmount();
  await expect(first.ui.press("Save")).rejects.toThrow("closed");
  await expect(second.ui.press("Save")).rejects.toThrow("unmounted");
});

test("a step waits for a debounced, slow check", async () => {
  const check = () => new Promise((resolve) => setTimeout(resolve, 20, "Taken."));
  const ui = drive(createForm({ values: { name: "" }, rules: { name: { validate: { check, debounce: 20 } } } }));
  await ui.type("Name", "ada");
  expect(ui.field("Name").issues).toEqual(["Taken."]);
});

test("the form prints with its issues, marks and dialog", async () => {
  const { ui, form } = mounted();
  await ui.within("B").fill("Note", "one\ntwo");
  await ui.row("Rows", 0).fill("Cell", "");
  await ui.press("Save");
  void form.dialogs.confirm("Sure?");
  expect(ui.print()).toMatchInlineSnapshot(`
    "Main | *Address (1 error)*
      City*:
        ! A value is required.
    A
      Note:
    B
      Note: one\\ntwo (changed)
    Rows
         Cell
      >~
          ! Cell: A value is required.
      [Add row]
    [Reset] [Save]
    Not saved. City: A value is required.
    Dialog: Please confirm
      Sure?
      [OK] [Cancel]"
  `);
});

test("every scenario fails on a renderer that does nothing and shows nothing right", async () => {
  const broken = (form) => {
    const ui = drive(form);
    const nothing = async () => {};
    return {
      ...ui,
      fill: nothing,
      type: nothing,
      press: nothing,
      toggle: nothing,
      attach: nothing,
      choose: nothing,
      key: nothing,
      title: () => "",
    };
  };
  const outcomes = await Promise.allSettled(scenarios.map(({ run }) => run(broken)));
  expect(scenarios.filter((_, index) => outcomes[index].status === "fulfilled").map(({ name }) => name)).toEqual([]);
});
