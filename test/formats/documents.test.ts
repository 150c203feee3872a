import {
  action,
  and,
  canvas,
  changesFromJson,
  changesToJson,
  compose,
  contains,
  custom,
  detail,
  field,
  formFromJson,
  group,
  gt,
  invert,
  isNull,
  JSON_NULL,
  JsonNumber,
  list,
  menu,
  not,
  oneOf,
  openGrid,
  or,
  splitter,
  statusLine,
  tabs,
  tags,
  text,
  toolbar,
} from "@rowbound/core";
import { decodeValue, ENCODING_VERSION } from "@rowbound/core/driver";
import { drive } from "@rowbound/render-headless";
import { grids } from "@rowbound/render-headless/grid";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, test } from "vitest";
import { fern, fernEdits, later, open, sample, sampleSqlite } from "./samples.ts";

const unknownVersion = expect.objectContaining({
  code: "unknown-version",
  message: expect.stringMatching(/ 2\b.* 1\b/),
});

describe("the value encoding", () => {
  test("version 1 is read", async () => {
    const { bytes, proto, ...rest } = decodeValue(JSON.parse(sample("values.json")));
    expect(ENCODING_VERSION).toBe(1);
    expect(rest).toStrictEqual({
      text: "“名” \u0000",
      number: 1.5,
      truth: true,
      nothing: null,
      untouched: undefined,
      odd: [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, -0],
      big: -(2n ** 70n),
      binary: new Uint8Array([0, 255, 16]),
      jsonNull: JSON_NULL,
      jsonNumber: new JsonNumber("0.12345678901234567890"),
      marked: { $: "bigint", v: "1" },
      nested: [{ list: [1n] }],
    });
    expect([bytes.size, ...(await bytes.read())]).toEqual([2, 1, 2]);
    expect(Object.entries(proto)).toEqual([["__proto__", { a: 1 }]]);
  });

  test("a tag of a later version is refused", () => {
    expect(() => decodeValue([{ $: "vector", v: "1" }])).toThrow("damaged or too new: a value tagged `vector`");
  });
});

describe("a change set", () => {
  const specimens = { schema: "main", name: "specimens" };
  const notes = { schema: "main", name: "notes" };

  test("version 1 is read", async () => {
    const [update, ...others] = changesFromJson(sample("changes.json")).rows;
    const side = (name) => Object.fromEntries(update.fields.map((each) => [each.column, each[name].value]));
    const cells = Object.fromEntries(update.fields.map(({ column, before }) => [column, before.cell]));
    const { id: _, ...stored } = fern;
    expect(update).toMatchObject({ id: "r7", table: specimens, kind: "update" });
    expect(side("before")).toEqual({ ...stored, photo: { size: 3 } });
    expect(cells).toEqual({
      ...stored,
      price: 12.5,
      rare: 1,
      logged: "2026-01-31 12:00:00",
      seen: "2026-01-31 11:00:00.123456",
      photo: { size: 3, digest: "3:LaRfLNH5yOaaZ6v3prJsKC" },
      facts: '{"leaves":3}',
      labels: '["a",null]',
    });
    expect({ ...side("after"), photo: [...(await side("after").photo.read())] }).toEqual({
      ...fernEdits,
      secret: "new",
    });
    await expect(side("before").photo.read()).rejects.toThrow("keeps only the size");
    const was = (column, value) => ({ column, before: { value, cell: value } });
    expect(others).toStrictEqual([
      { id: "r10", table: notes, kind: "delete", fields: [was("id", 2), was("specimen_id", 1), was("text", "Torn")] },
      {
        id: "r11",
        table: specimens,
        kind: "insert",
        fields: [
          { column: "name", after: { value: "Lichen" } },
          { column: "price", after: { text: "a lot" } },
        ],
      },
      {
        id: "r12",
        table: notes,
        kind: "insert",
        fields: [
          { column: "text", after: { value: "Grey" } },
          { column: "specimen_id", after: { row: "r11", column: "id" } },
        ],
      },
    ]);
  });

  test("one that was read is frozen, can be inverted, and is written as it was", async () => {
    const changes = changesFromJson(sample("changes.json"));
    expect(Object.isFrozen(changes.rows[0].fields.find(({ column }) => column === "labels").after.value)).toBe(true);
    expect(compose(changes, invert(changes)).rows).toEqual([]);
    expect(await changesToJson(changes)).toBe(sample("changes.json").trim());
  });

  test("a Blob that no one has read yet is written whole", async () => {
    const source = await (await open(sqlite(sampleSqlite()))).open("specimens");
    source.state.current.set("photo", new Blob([new Uint8Array([7, 8])]));
    const [{ before, after }] = changesFromJson(await changesToJson(source.changes)).rows[0].fields;
    expect([before.value.size, ...(await after.value.read())]).toEqual([3, 7, 8]);
  });

  test.each(["version", "encoding"])("a later %s is refused", (mark) => {
    expect(() => changesFromJson(later(sample("changes.json"), mark))).toThrow(unknownVersion);
  });

  test.each([
    ['"rowbound-changes"', '"rowbound-draft"', "`format`"],
    ['"rows":[', '"lines":[', "no `rows`"],
    ['"kind":"delete"', '"kind":"erase"', "rows[1] is damaged"],
    ['{"text":"a lot"}', '{"text":1}', "rows[2] is damaged"],
  ])("with %s spelt %s it is refused", (from, to, reason) => {
    expect(() => changesFromJson(sample("changes.json").replace(from, to))).toThrow(reason);
  });
});

describe("a form definition", () => {
  const functions = { isRare: () => true, paint: () => {}, press: () => {} };

  test("version 1 is read", () => {
    expect(formFromJson(sample("form.json"), functions)).toEqual({
      table: { schema: "main", name: "specimens" },
      name: "herbarium",
      title: "{name}",
      where: and(
        gt("count", 2n ** 53n),
        not(isNull("name")),
        or(oneOf("state", ["fresh"]), contains("name", "e", { matchCase: true })),
      ),
      orderBy: ["-found", { column: "name", direction: "asc" }],
      showIssues: "blur",
      focus: "name",
      tabOrder: ["name", "price"],
      fields: { price: { label: "Cost", help: "With tax", readOnly: functions.isRare } },
      layout: [
        splitter(
          list({ columns: ["name"], search: true }),
          group("Facts", ["name", field("price", { span: 2, props: { $bigint: "as it is" } })], { columns: 2 }),
          { position: 30 },
        ),
        tabs([group("Notes", [detail("notes", { via: "specimen_id", columns: ["text"], pageSize: 5 })])]),
        text("Found on {found}", { widget: "heading" }),
        canvas("Map", functions.paint, { width: 80 }),
        tags("keywords", { visible: false }),
        custom("stars", { props: { most: 5 } }),
        toolbar(["undo", menu("More", ["redo"])]),
        statusLine(),
      ],
      actions: ["save", action("Press", functions.press, { shortcut: "Control+P" })],
    });
  });

  test("a later version is refused", () => {
    expect(() => formFromJson(later(sample("form.json")), functions)).toThrow(unknownVersion);
  });
});

describe("a grid's arrangement", () => {
  const columns = ["name", "state", "code", "price"];
  const arranged = async (json: string) =>
    openGrid(await open(sqlite(sampleSqlite())), "specimens", { columns, arrangement: JSON.parse(json) });

  test("version 1 is read", async () => {
    using form = await arranged(sample("arrangement.json"));
    const ui = drive(form, { plugins: [grids] });
    await ui.idle();
    expect(form.grid.state.columns).toMatchObject([
      { key: "name", width: 180, pinned: true, sort: "asc", sortRank: 2 },
      { key: "price", totalLabel: "Sum", sort: "desc", sortRank: 1 },
      { key: "state", pinned: false },
    ]);
    expect(
      ui
        .grid()
        .read()
        .gutter.filter((line) => line.includes("(")),
    ).toEqual(["dried (1)", "fresh (1)"]);
    expect(form.grid.arrangement()).toEqual(JSON.parse(sample("arrangement.json")));
  });

  test("a later version is refused", async () => {
    await expect(arranged(later(sample("arrangement.json")))).rejects.toEqual(unknownVersion);
  });
});
