import { block, connect, defineModel, findBlocks, memory, reportToHtml, runReport } from "@rowbound/core";
import { expect, test } from "vitest";

const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 1);

test("markup in values, labels, colours and CSS stays text", async () => {
  const nasty = '"><script>alert(1)</script></style>';
  const db = await connect(memory({ rows: [{ id: 1, name: nasty }] }));
  const style = () => ({ color: `red}${nasty}`, background: "url(/seen)", className: nasty });
  const layout = [
    block.table([{ column: "name", label: nasty, style }], { groups: ["name"] }),
    block.barChart("{name}", { by: "name", total: "count" }),
    block.image("{name}", PNG),
  ];
  const html = reportToHtml(await runReport(db, { table: "rows", title: "{name}", layout, css: "/*</style>*/" }));
  expect(html).not.toMatch(/<script|url\(|red\}| style=/);
  expect(html.match(/<\/style/g)).toHaveLength(1);
  expect(html).toContain("<title>&#34;&#62;&#60;script&#62;alert(1)");
});

test("pictures come from a column or from the file store, and other bytes are not shown", async () => {
  const script = new TextEncoder().encode("<svg onload=alert(1)>");
  const rows = [PNG, script, null].map((photo, id) => ({ id, photo, path: `${id}.png` }));
  const models = [defineModel({ table: "rows", columns: { photo: { type: "image" } } })];
  const db = await connect(memory({ rows }), { models });
  const files = { write: async () => "", read: async (path) => (path === "1.png" ? PNG : undefined) };
  const layout = [block.table(["photo", { column: "path", type: "image" }])];
  const report = await runReport(db, { table: "rows", layout }, { files });
  const types = findBlocks(report, "table")[0].rows.map(({ cells }) => cells.map(({ image }) => image?.type));
  expect(types).toEqual([
    ["image/png", undefined],
    [undefined, "image/png"],
    [undefined, undefined],
  ]);
  expect(reportToHtml(report)).toContain('alt="Photo" src="data:image/png;base64,iVBORwE="');
  expect(reportToHtml(report, { imageUrl: () => "/photo" })).toContain('src="/photo"');
  expect(structuredClone(report)).toEqual(report);
});

test("a picture can be computed, but not from a source that never settles", async () => {
  const db = await connect(memory({ rows: [{ id: 1 }] }));
  const run = (compute) => runReport(db, { table: "rows", layout: [block.image("Code", { compute })] });
  expect(findBlocks(await run(() => PNG.slice()), "image")).toHaveLength(1);
  await expect(run(() => ({ size: 5, read: async () => PNG }))).rejects.toThrow("another each time");
});

test("the paper, the direction and the words follow the locale; sensitive columns stay out", async () => {
  const models = [defineModel({ table: "rows", columns: { pin: { sensitive: true } } })];
  const reportIn = async (locale, messages) => {
    const db = await connect(memory({ rows: [{ id: 1, pin: "4711", password: "4711" }] }), {
      locale,
      messages,
      models,
    });
    return runReport(db, { table: "rows" });
  };
  expect((await reportIn("en-US")).page.width).toBe(215.9);
  const arabic = await reportIn("ar-EG", { "report.page": "{page}/{pages}" });
  expect([arabic.page.width, arabic.dir]).toEqual([210, "rtl"]);
  expect(reportToHtml(arabic)).toContain('@bottom-left{content:counter(page) "/" counter(pages)');
  expect(reportToHtml(arabic)).not.toContain("4711");
});

test.each([
  [undefined, ["b", "d"]],
  [false, []],
])("with `striped` %s, the shaded rows are %j", async (striped, expected) => {
  const db = await connect(memory({ rows: [..."abcd"].map((name, id) => ({ id, name })) }));
  const html = reportToHtml(await runReport(db, { table: "rows", layout: [block.table(["name"], { striped })] }));
  expect([...html.matchAll(/<tr class="shaded"><td[^>]*>(\w)/g)].map(([, name]) => name)).toEqual(expected);
});
